"""Adapters that put public programs under test, as in ``hullproof verify --tool virocon``. Internal.

An adapter only translates. What its program cannot compute is not offered.
"""
