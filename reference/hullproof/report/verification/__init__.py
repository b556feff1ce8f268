"""The report of a verification, and the problems that are exported for a tool."""
