"""Validation suite and reference implementation for hull-girder wave loads and reliability.

The public Python interface is what the ``__all__`` lists of ``hullproof.units``, ``hullproof.errors`` and
the engineering packages name. Everything else may change between releases.
"""

__version__ = "0.1.0"
