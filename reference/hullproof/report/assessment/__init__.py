"""The report of a design review."""
