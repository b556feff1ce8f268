"""Methods, cases, golden tables and their comparison. Internal."""
