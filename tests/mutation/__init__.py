"""What mutmut needs to run here. docs/test-strength.md gives the method and the score."""
