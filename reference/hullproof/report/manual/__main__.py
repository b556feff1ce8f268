"""``python -m hullproof.report.manual docs`` writes the generated pages into that folder."""

import sys
from pathlib import Path

from hullproof.report.manual.pages import PAGES

for name, page in PAGES.items():
    Path(sys.argv[1], name).write_text(page(), encoding="utf-8", newline="\n")
