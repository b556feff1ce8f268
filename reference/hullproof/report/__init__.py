"""Results in, documents out. Internal."""
