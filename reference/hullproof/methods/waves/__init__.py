"""Methods for the sea: spectra, statistics, contours and scenarios."""
