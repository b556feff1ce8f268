"""Second calculations of UR S11 and UR S11A for a whole ship, each with a made-up ship.

They were written from the IACS originals, without sight of the reference, and share no code with it.
"""
