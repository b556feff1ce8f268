"""Methods for the strength of a midship section."""
