"""Cases and their golden tables: reading them, comparing values with them, and the linter. Internal."""
