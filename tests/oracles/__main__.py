import sys
from pathlib import Path

from tests.oracles import solve

for (output, at), value in solve(Path(sys.argv[1])).items():
    print(output, at, value, sep=",")
