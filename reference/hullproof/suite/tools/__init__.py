"""Putting someone else's tool under test: what it is asked, the ways it answers, and why it is wrong."""
