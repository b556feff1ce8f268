"""Methods for structural reliability."""
