"""Methods for the class rules."""
