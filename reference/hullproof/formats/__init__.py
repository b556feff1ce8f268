"""Files in, plain tables and domain objects out. Internal."""
