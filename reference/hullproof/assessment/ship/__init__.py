"""The ship file: its keys, and reading it."""
