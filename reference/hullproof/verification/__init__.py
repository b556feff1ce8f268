"""Cases put to the reference or to someone else's tool. Internal."""
