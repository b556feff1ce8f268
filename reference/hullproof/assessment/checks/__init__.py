"""The checks of the hull girder along its length. A rule set says which apply, by giving their `Criteria`."""
