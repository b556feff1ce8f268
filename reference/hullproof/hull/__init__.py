"""A hull's shape and its mass. The public names are in `hullproof.loads`."""
