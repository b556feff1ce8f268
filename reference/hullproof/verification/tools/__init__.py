"""The ways in which a tool is asked, and answers: as a Python adapter, as a program, or on an answer sheet."""
