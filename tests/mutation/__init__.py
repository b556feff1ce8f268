"""Mutation testing of the engineering packages. docs/test-strength.md gives the method and the score."""
