"""The calculations of a review. A rule set chooses among them, and none asks what type the ship is."""
