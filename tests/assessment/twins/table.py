"""Which ship breaks which check.

Each row has a ship that passes everything, and the one figure that is moved towards `to` until the check is just met
or just missed.
"""

from dataclasses import replace
from typing import NamedTuple

from tests.assessment.twins.ships import Limits, Section, Ship, Stated, Tee


class Twins(NamedTuple):
    """The finding's note `says` that, and the finding is `at` that x/L, where these are given."""

    check: str
    ship: Ship
    figure: str
    to: float
    says: str = ""
    at: float | None = None


SEA, HARBOUR = Limits(hogging=600, sagging=420, shear=17), Limits(hogging=750, sagging=520, shear=19)
OTHER = Ship("other", SEA)
CONTAINERSHIP = Ship("containership", replace(SEA, sagging=50))
TANKER = Ship("tanker", SEA, HARBOUR, full_load=280)
BULK_CARRIER = Ship("bulk_carrier", SEA, HARBOUR)
BC_A = replace(BULK_CARRIER, empty_hold=(0.25, 0.35))
KR_FPSO = Ship("fpso", SEA, site=1.1)
DNV_FPSO = replace(KR_FPSO, society="dnv")

# Ships with stated capacities
STATED = {"stated": Stated()}
MORE_SAGGING = {**STATED, "sea": replace(SEA, sagging=540)}
HIGH_MODULUS = {"stated": Stated(modulus=20)}
LOW_ULTIMATE = {"stated": Stated(hogging=2500, sagging=2500)}
DEEP_FULL_LOAD = {**STATED, "full_load": 400}
LIGHTLY_LOADED = {**STATED, "sea": replace(SEA, hogging=350, sagging=300)}
# Under the CSR's own least still-water moments, a ship with just the least modulus fails in yield too.
WAIVED_MINIMA = {**LIGHTLY_LOADED, "least_still_water": 0.6}

# Ships with sections. They are few, since each takes a second to collapse.
THIN_DECK = {"section": Section(steel=355, bottom=28, side=22, deck=18, bulkhead=22)}
THIN_WEBS = {"section": Section(steel=355, bottom=36, side=16, deck=36, bulkhead=17)}
THICK_WEBS = {"section": Section(steel=390, bottom=28, side=24, deck=28, bulkhead=26)}
MILD_STEEL = {"section": Section(steel=235, bottom=20, side=17, deck=20, bulkhead=19)}
MILD_STEEL_AFT = {**THIN_DECK, "aft": Section(steel=235, bottom=23, side=17, deck=15, bulkhead=18)}
THIN_BULKHEAD = {"section": Section(bulkhead=16)}
THINNER_BULKHEAD = {"section": Section(bottom=36, side=26, deck=36, bulkhead=13)}
LONG_SPAN = {"section": Section(span=5, tee=Tee(150, 12, 80, 14))}
NARROW_FLANGE = {"section": Section(span=4, tee=Tee(400, 12, 60, 12))}
DEEP_WEB = {"section": Section(tee=Tee(600, 11, 250, 20))}

# fmt: off
#    Check                                          Ship              Figure                   to, says, at
_UR_S11 = [  # Any other ship, and an FPSO
    ("Yield, hogging",                              THIN_DECK,        "sea.hogging",         3000),
    ("Yield, sagging",                              STATED,           "sea.sagging",         3000),
    ("Shear stress",                                THIN_WEBS,        "sea.shear",            200),
    ("Minimum modulus",                             LIGHTLY_LOADED,   "stated.modulus",         1),
    ("Minimum inertia",                             STATED,           "stated.inertia",        10),
    ("Buckling, plates in compression",             THIN_BULKHEAD,    "sea.hogging",         2000),
    ("Buckling, plates in shear",                   THINNER_BULKHEAD, "sea.shear",            200),
    ("Buckling, longitudinals",                     LONG_SPAN,        "sea.sagging",         2000, "column"),
]
_OTHER = [
    ("Shear stress",                                MILD_STEEL_AFT,   "sea.shear",            200, "'aft'"),
    ("Buckling, longitudinals",                     NARROW_FLANGE,    "sea.hogging",         2000, "torsional"),
    ("Buckling, longitudinals",                     DEEP_WEB,         "sea.hogging",         2000, "web"),
    ("Buckling, longitudinals",                     THIN_DECK,        "section.tee.flange_breadth", 600, "flange"),
    ("Ultimate, hogging",                           STATED,           "stated.hogging",      1000),
    ("Ultimate, sagging",                           STATED,           "stated.sagging",      1000),
]
_KR_FPSO = [  # The wave factor is 1.2 in the first two. In the third, still water is over half of the load: it is 1.3
    ("Ultimate, hogging",                           STATED,           "stated.hogging",      1000),
    ("Ultimate, sagging",                           MILD_STEEL,       "sea.sagging",         2000),
    ("Ultimate, hogging",                           LOW_ULTIMATE,     "sea.hogging",         3000),
]
_DNV_FPSO = [
    ("Ultimate, hogging",                           STATED,           "stated.hogging",      1000, "scenario B"),
    ("Ultimate, sagging",                           MILD_STEEL,       "sea.sagging",         2000, "scenario B"),
    ("Ultimate, hogging",                           HIGH_MODULUS,     "sea.hogging",         4000, "scenario A"),
]
_NET = [  # UR S11A and the CSR
    ("Yield, hogging",                              THIN_DECK,        "sea.hogging",         3000),
    ("Shear stress",                                THIN_WEBS,        "sea.shear",            200),
    ("Minimum inertia",                             STATED,           "stated.inertia",        10),
    ("Buckling, plates",                            THIN_BULKHEAD,    "sea.hogging",         2000),
    ("Buckling, longitudinals",                     LONG_SPAN,        "sea.sagging",         2000),
    ("Ultimate, hogging",                           MILD_STEEL,       "sea.hogging",         2000),
]
_UR_S11A = [
    ("Yield, sagging",                              STATED,           "stated.modulus",         1),
    ("Yield, hogging",                              MILD_STEEL_AFT,   "sea.aft_hogging",       20, "'aft'", 0.2),
    ("Ultimate, sagging",                           STATED,           "stated.sagging",      1000),
]
_CSR = [
    ("Yield, sagging",                              MORE_SAGGING,     "stated.modulus",         1),
    ("Minimum modulus",                             WAIVED_MINIMA,    "stated.modulus",         1),
    ("Minimum still water, hogging",                STATED,           "sea.hogging",          100),
    ("Minimum still water, sagging",                STATED,           "sea.aft_sagging",      0.5),
    ("Yield in harbour, hogging",                   STATED,           "harbour.hogging",     3000),
    ("Yield in harbour, sagging",                   STATED,           "harbour.sagging",     3000),
    ("Shear stress in harbour",                     THICK_WEBS,       "harbour.shear",        200),
    ("Buckling in harbour, plates",                 THIN_BULKHEAD,    "harbour.sagging",     3000),
    ("Buckling in harbour, longitudinals",          LONG_SPAN,        "harbour.hogging",     3000),
    ("Ultimate in harbour, hogging",                LOW_ULTIMATE,     "harbour.hogging",     3000),
    ("Ultimate in harbour, sagging",                LOW_ULTIMATE,     "harbour.sagging",     3000),
    ("Minimum still water in harbour, hogging",     STATED,           "harbour.aft_hogging",  0.5),
    ("Minimum still water in harbour, sagging",     STATED,           "harbour.sagging",      100),
]
_TANKER = [
    ("Yield, hogging",                              MILD_STEEL_AFT,   "sea.aft_hogging",       20, "'aft'", 0.2),
    ("Ultimate, sagging",                           STATED,           "stated.sagging",      1000, "scenario A"),
    ("Ultimate, sagging",                           DEEP_FULL_LOAD,   "stated.sagging",      1000, "scenario B"),
    ("Minimum still water, shear force",            STATED,           "sea.shear",              1),
    ("Minimum still water in harbour, shear force", STATED,           "harbour.shear",          1),
]
_BULK_CARRIER = [
    ("Yield in harbour, hogging",                   MILD_STEEL_AFT,   "harbour.aft_hogging",   20, "'aft'", 0.2),
    ("Ultimate, sagging",                           STATED,           "stated.sagging",      1000),
]
_BC_A = [
    ("Ultimate, hogging",                           STATED,           "stated.hogging",      1000, "empty hold", 0.35),
    ("Ultimate in harbour, hogging",                LOW_ULTIMATE,     "harbour.hogging",     3000, "empty hold", 0.35),
]
# fmt: on

TWINS = [
    Twins(check, replace(ship, **differences), *rest)
    for ship, rows in [
        (OTHER, _UR_S11 + _OTHER),
        (CONTAINERSHIP, _NET + _UR_S11A),
        (TANKER, _NET + _CSR + _TANKER),
        (BULK_CARRIER, _NET + _CSR + _BULK_CARRIER),
        (BC_A, _BC_A),
        (KR_FPSO, _UR_S11 + _KR_FPSO),
        (DNV_FPSO, _DNV_FPSO),
    ]
    for check, differences, *rest in rows
]
