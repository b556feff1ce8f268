"""The inputs that describe a hull and its mass."""
