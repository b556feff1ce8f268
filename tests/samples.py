"""One small, clean table of each kind, and how to read each into plain values that do not depend on row order."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import numpy as np

from hullproof import formats
from hullproof.catalogue.case import load_case
from hullproof.catalogue.entries import Entry
from hullproof.catalogue.golden import read_golden
from hullproof.formats.validation import validate
from hullproof.methods.declaration.fields import Inputs
from hullproof.methods.declaration.files import CaseFiles
from hullproof.methods.declaration.tabular import Column, Rows, column_of
from hullproof.methods.strength.midship import PanelRow
from hullproof.verification.problems import pose
from hullproof.verification.tools.sheet import SheetTool
from tests.support import RULE_CASE


@dataclass(frozen=True)
class Sample:
    """`expected` is what `read` gives for `text`, written out by hand."""

    text: str
    read: Callable[[Path], object]
    expected: object

    @property
    def cells(self):
        return [line.split(",") for line in self.text.splitlines()]


class _Section(Inputs):
    panels: Annotated[list[PanelRow], Rows()]


class _Loads(Inputs):
    loads: Annotated[Column, column_of("MN*m")]


def _values(item, **units):
    return [np.asarray(getattr(item, name).m_as(unit)).tolist() for name, unit in units.items()]


def _scatter(path):
    diagram = formats.read_scatter(path)
    return diagram.period_kind, *_values(diagram, hs="m", period="s"), diagram.occurrences.tolist()


def _record(path):
    record = formats.read_record(path)
    return (
        record.period_kind,
        sorted(zip(*_values(record, hs="m", period="s"), strict=True)),
        record.dropped["repeated"],
    )


def _transfer_function(path):
    rao = formats.read_transfer_function(path)
    return _values(rao, frequency="rad/s", heading="deg", amplitude="MN*m/m", phase="deg")


def _section(path):
    panels = validate(_Section, {"panels": path.name}, CaseFiles(path.parent)).panels
    return {
        p.name.lower(): [p.profile, *_values(p, y1="m", z2="m", thickness="mm", yield_stress="MPa")] for p in panels
    }


def _loads(path):
    column = validate(_Loads, {"loads": {"file": path.name, "column": "moment"}}, CaseFiles(path.parent)).loads
    return dict(zip(map(str.lower, column.labels), column.values.m_as("kN*m").tolist(), strict=True))


@cache
def rule_problem():
    with TemporaryDirectory() as folder:
        (path := Path(folder, "rule.toml")).write_text(RULE_CASE, "utf-8")
        return pose(Entry(load_case(path), [], None), shipped=False)


def _answers(path):
    tool, problem = SheetTool(path), rule_problem()
    tool.read_answers([problem], [])
    answers = tool.ask(problem).answers.items()
    return {question.row.output: (given.value, given.unit.lower()) for question, given in answers if not given.fault}


def _golden(path):
    rows = (replace(row, output=row.output.lower(), unit=row.unit.lower()) for row in read_golden(path))
    return {row.output: (row.number, row.unit, row.tolerance, row.rule, row.basis) for row in rows}


TABLES = {
    "scatter diagram": Sample(
        "Hs [m] / Tz [s],5.5,6.5\n0.5,865.5,1186\n1.5,986,4976.25\n2.5,0,12\n",
        _scatter,
        ("tz", [0.5, 1.5, 2.5], [5.5, 6.5], [[865.5, 1186], [986, 4976.25], [0, 12]]),
    ),
    "record": Sample(
        "time,hs [m],tz [s]\n2019-08-01 00:00,1.5,6.25\n2019-08-01 15:00,1.5,6.25\n2019-08-13 03:00,3.25,8\n"
        "2019-08-13 03:00,3.25,8\n",
        _record,
        ("tz", [(1.5, 6.25), (1.5, 6.25), (3.25, 8)], 1),
    ),
    "transfer function": Sample(
        "frequency [rad/s],heading [deg],amplitude [MN*m/m],phase [deg]\n"
        "0.5,0,1.5,-10\n0.75,0,3,20\n0.5,180,2.25,-30.5\n0.75,180,4,40\n",
        _transfer_function,
        [[0.5, 0.75], [0, 180], [[1.5, 3], [2.25, 4]], [[-10, 20], [-30.5, 40]]],
    ),
    "offsets": Sample(
        "x [m],z [m],half_breadth [m]\n-2.5,0,1.5\n-2.5,6,4\n50,0,5\n50,3,5.25\n50,6,5.5\n",
        lambda path: _values(formats.read_offsets(path), x="m", z="m", half_breadth="m"),
        [[-2.5, -2.5, 50, 50, 50], [0, 6, 0, 3, 6], [1.5, 4, 5, 5.25, 5.5]],
    ),
    "masses": Sample(
        "x [m],mass_per_length [t/m]\n-2.5,0.5\n20,232.5\n50,10\n",
        lambda path: _values(formats.read_mass(path), x="m", mass_per_length="kg/m"),
        [[-2.5, 20, 50], [500, 232_500, 10_000]],
    ),
    "section": Sample(
        "name,y1 [m],z1 [m],y2 [m],z2 [m],thickness [mm],yield_stress [MPa],span [m],stiffeners,side,profile\n"
        "dæk,-4.5,6,4.5,6,13.5,315,3.6,9,left,flat\nbottom,-4,0,4,0,15,235,3.6,7,right,tee\n"
        "side,4,0,4.5,6,12,235,3,0,,\n",
        _section,
        {"dæk": ["flat", -4.5, 6, 13.5, 315], "bottom": ["tee", -4, 0, 15, 235], "side": [None, 4, 6, 12, 235]},
    ),
    "scenario loads": Sample(
        "scenario,moment [kN*m]\na,-885.5\nb,-1298.25\nc,-294\n",
        _loads,
        {"a": -885.5, "b": -1298.25, "c": -294},
    ),
    "answer sheet": Sample(
        "case,output,at,value,unit\nrule,hogging,,9438.5,MN*m\nrule,sagging,,-10003.25,MN*m\n"
        "rule,wave_coefficient,,10.75,\n",
        _answers,
        {"hogging": (9438.5, "mn*m"), "sagging": (-10003.25, "mn*m"), "wave_coefficient": (10.75, "")},
    ),
    "golden table": Sample(
        "output,at,value,unit,tolerance,rule,reason,basis,source,status,note\n"
        "hogging,,9438.5,MN*m,0.5,allowance,digits,analytic,Søren,,\n"
        "sagging,,-10003.25,MN*m,2,allowance,digits,analytic,Søren,,\n",
        _golden,
        {
            "hogging": (9438.5, "mn*m", 0.5, "allowance", "analytic"),
            "sagging": (-10003.25, "mn*m", 2, "allowance", "analytic"),
        },
    ),
}
