"""One function for each command, with its result. They print nothing, and write nothing until asked.

Scripts take them from `hullproof` itself, and so does the command line.
"""
