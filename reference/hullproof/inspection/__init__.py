"""Inspecting a data file: what it holds, and whether that is physically plausible. Internal."""
