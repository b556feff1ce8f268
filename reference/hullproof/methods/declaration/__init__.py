"""What a method is declared with: the types of its inputs, its outputs, and what a tool is held to."""
