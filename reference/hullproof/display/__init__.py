"""How results show themselves: as plots, as DataFrames and as text. Internal."""
