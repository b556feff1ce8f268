"""Report folders as evidence: writing one, checking it again, and comparing two. Internal."""
