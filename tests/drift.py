"""Compare the matrix's results with the first environment's, and audit a report of each on this one.

``python -m tests.drift FOLDER`` takes a folder that has a folder of reports for each environment.
"""

import subprocess
import sys
from pathlib import Path

first, *others = sorted(Path(sys.argv[1]).iterdir(), key=lambda folder: (folder.name != "wheel", folder.name))
commands = [("diff", report, other / report.name) for other in others for report in sorted(first.iterdir())]
commands += [("audit", other / "containership") for other in others]
statuses = [
    subprocess.run([sys.executable, "-m", "hullproof", *command], check=False).returncode for command in commands
]
sys.exit(any(statuses) if others else "There is only one environment's results. Run more of the matrix first.")
