"""A design review of the user's own ship: a ship file in, findings out. Internal.

Each step runs one registered method. This package only chooses the steps and passes values between them.
"""
