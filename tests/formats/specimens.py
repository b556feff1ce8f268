"""Small files in other programs' formats, and the functions that write them."""

import io
import re
from datetime import datetime
from math import pi

import numpy as np
import openpyxl

L, B, T, G = 200.0, 30.0, 10.0, 9.81
W = np.round(np.arange(0.1, 2.01, 0.05), 2)
HEADINGS = range(0, 360, 30)
NUMBER, TIME = re.compile(r"-?[\d.]+"), re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d")
NDBC = """
#YY  MM DD hh mm WVHT   DPD   APD
#yr  mo dy hr mn    m   sec   sec
2019 08 01 00 00 99.00 99.00 99.00
2019 08 01 01 00  1.07  8.30  6.10
2019 08 01 02 00  1.20  9.10    MM
2019 08 01 01 00  1.07  8.30  6.10
"""
RAO = """
#            Forward speed :   2.5000  m/s
#     Waterdepth           :  Inf.
#   AMP/PHASE
#UNIT       :  N.m/m
#HEADING          0.00   180.00  360.00
#---w(r/s)-------
  0.5  1.0E+06  2.0E+06  1.0E+06  10  20  10
  0.6  3.0E+06  4.0E+06  3.0E+06  30  40  30
#ENDFILE
"""
TWO_BLOCKS = RAO.replace("  0.5 ", "#LINPARVALUE 0.02\n 0.5 9 9 9 0 0 0\n 0.6 9 9 9 0 0 0\n#LINPARVALUE 0.04\n  0.5 ")
MGF = "A barge\n\n\n\n100.0\n1\n-50\n2\n4 6\n3 0\n2\n50\n2\n5 6\n5 0\n"
HYDROSTATICS = """DATA-CHECK PROPERTIES
Length between perpendiculars    (m)    100.000
Breadth                          (m)     20.000
Draught, midship                 (m)      5.000
Displacement                (tonnes)    7000.00       7380.00*
Longitudinal center of bouyancy, LCB                   49.000*
Longitudinal center of gravity,  LCG     49.100        49.000*
Block coefficient,               Cb       0.700         0.720
Prismatic coefficient,           Cp                     0.800
Mid section area coefficient,    Cm       0.900         0.900*
Transverse metacentric height,   GMt                    1.500*
"""


def moment(w, heading):
    """A hump of a 200 m box's size, in N m/m, that peaks in a wave as long as the ship."""
    x = w**2 / G * L / (2 * pi)
    return 2.2e8 * (2 * x / (1 + x**2)) ** 2 * (0.2 + 0.8 * np.cos(np.radians(heading)) ** 2)


def motions(w, heading):
    """Six motions that follow the water in long waves, with the rotations per wave slope."""
    c, s = np.cos(np.radians(heading)), np.sin(np.radians(heading))
    return np.array([c, s, 1, s, c, 0.3 * s * c]) / (1 + (w / 0.6) ** 6)


def hydrostar(value=moment, what="INTERNALLOAD", component=5, unit="N.m/m", x=100, depth="Inf.", blocks=(W,)):
    lines = [f"# Waterdepth : {depth}", "# Ref.pt incident wave : ( 100.0 0.0)", "# Forward speed : 0.0 m/s"]
    lines += [f"# Reference point of body 1: ( {x} 0.0 0.0)", "# AMP/PHASE", f"#RAOTYPE : {what}"]
    lines += [f"#COMPONENT : {component}", f"#UNIT : {unit}", "#HEADING " + " ".join(map(str, HEADINGS)), "#--w(r/s)--"]
    for block in blocks:
        lines += ["#LINPARVALUE 1"]
        lines += [f"{w} " + " ".join(f"{abs(value(w, h)):E}" for h in HEADINGS) + " 0" * 12 for w in block]
    return "\n".join([*lines, "#ENDFILE"])


def veres(scale=(1, 1, 1, 1, 1, 1), w=W, headings=(0, 45, 90, 180)):
    lines = [" MOTION TRANSFER FUNCTIONS  - VERES", "run", "ship", "load", "", "data", "1025.0 9.81", f"{L} {B} {T}"]
    lines += ["0.0 9.0", f"1 {len(headings)} {len(w)} 6", "0.0 0.0 0.0 0.0 9.0"]
    for heading in headings:
        lines.append(f"{heading:.2f}")
        for x in w:
            values = motions(x, heading) * scale * np.repeat([1, x**2 / G], 3)
            lines += [f"{x}", *(f"{i} {0.6 * v:.7E} {-0.8 * v:.7E}" for i, v in enumerate(values, start=1))]
    return "\n".join([*lines, ""])


def pdstrip(w=W, rho=1.025, gap=" ", open_end=0.0, speed=0.0, end_breadth=3.0, cuts=20, tables=True):
    sections = np.linspace(-L / 2, L / 2, 21)
    lines = [" Gravity acceleration 9.810", f" Water density {rho}", " z of still waterline 10.000"]
    lines += [" z of water bottom -0.100E+07", *(f" Section no. {i} at x= {x:.3f}" for i, x in enumerate(sections, 1))]
    if tables:
        lines += [" Mass data of total ship:", " Inter- mass", " Section x", f" 0 {rho * L * B * T:.3f} 0.000"]
        lines += [" Section breadth draft CD horizontal CD vertical"]
        lines += [f" {i} {end_breadth if i in (1, 21) else B:.3f} {T:.3f} 0.000 0.000" for i in range(1, 22)]

    def row(name, values):
        return f" {name} " + " ".join(f"{0.6 * v:.3f} {0.8 * v:.3f} {abs(v):.3f}" for v in values)

    for x, heading in ((x, heading) for x in w for heading in (0, 90, 180)):
        head = [f"Wave circ. frequency {x:.3f}", f"wave length {2 * pi * G / x**2:.2f}", f"wave angle {heading:.1f}"]
        lines += [" " + gap.join(head), f" speed {speed:.2f}"]
        lines += [row("Translation", motions(x, heading)[:3]), row("Rotation/k", motions(x, heading)[3:])]
        M = moment(x, heading) * rho / 1025
        for cut in (sections[:-1] + 5)[:cuts]:
            shear = M * pi / L * (np.sin(2 * pi * cut / L) + open_end * (cut / L + 0.5))
            lines += [row(f"Force {cut:.2f}", [0, 0, shear]), row("Moment", [0, M * np.cos(pi * cut / L) ** 2, 0])]
    return "\n".join([*lines, ""])


def workbook(*sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def changed(rows, pattern, change):
    return [[change(cell) if pattern.fullmatch(cell) else cell for cell in row] for row in rows]


def typed(rows):
    return changed(rows, re.compile(f"{NUMBER.pattern}|{TIME.pattern}"), _value)


def _value(cell):
    return datetime.fromisoformat(cell) if ":" in cell else float(cell)
