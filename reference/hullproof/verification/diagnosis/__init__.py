"""The likely cause of wrong values."""
