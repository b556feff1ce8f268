"""Run every comparison. The exit status is 1 if any misses its target."""

import sys
from pathlib import Path

from benchmarks import commands, panel_method, reading, reliability, strip_theory, timing, wave_loads
from tests.oracles.reading import ROOT

record = Path(sys.argv[1]) if sys.argv[1:] else ROOT.parent / "shared/samples/metocean/ec-benchmark-A.txt"
races = [reliability.form(), reliability.importance_sampling(), wave_loads.long_term()]
if record.exists():
    races.append(wave_loads.contours(record))
else:
    print(f"contours: not run, since {record} is missing. Give the path of ec-benchmark's dataset A.")
results = [timing.run(race) for race in races] + [strip_theory.run(knots) for knots in (0, 15)]
results += [panel_method.run(), reading.run(), commands.run()]
sys.exit(0 if all(results) else 1)
