"""Speed beside other programs, measured in one run. ``python -m benchmarks [ec-benchmark-A.txt]``."""
