"""Whatever a parser is given, only an InputError may come out."""

from contextlib import suppress

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from hullproof import reliability
from hullproof.errors import InputError
from hullproof.formats import read_mass, read_offsets, read_record, read_scatter, read_transfer_function
from hullproof.formats.tables import read_table
from hullproof.units import Quantity, quantity


def soup(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=14).map("".join)


@settings(max_examples=300)
@given(
    soup(
        *[
            "1",
            "9",
            "0",
            ".",
            ",",
            "e",
            "-",
            "−",
            "^",
            "**",
            "/",
            "*",
            "(",
            ")",
            "m",
            "kN",
            "s",
            "deg",
            "%",
            "²",
            "ton",
        ],
        " ",
    )
)
def test_quantities(text):
    with suppress(InputError):
        assert isinstance(quantity(text), Quantity)


@settings(max_examples=300)
@given(
    soup(
        *[
            "x",
            "x",
            "0",
            "1",
            "9e99",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            ",",
            "sqrt(",
            "min(",
            "<",
            "if",
            "else",
            ".",
            "[",
            "'",
            "lambda",
        ],
        " ",
    )
)
def test_limit_states(text):
    with suppress(InputError):
        limit_state = reliability.LimitState(expression=text, variables={"x": reliability.normal(mean=1, std=1)})
        assert limit_state.at(np.zeros((2, 1))).shape == (2,)


@settings(max_examples=200)
@given(
    st.sampled_from(
        [
            "x [m],y\n",
            "hs [m],tz [s]\n",
            "x [m],mass_per_length [t/m]\n",
            "#YY MM DD hh WVHT APD\n",
            "Hs [m] / Tz [s];5;6\n",
            "",
        ]
    ),
    soup(*["1", "2.5", "1,234", ",", ";", '"', "-", "x", "total", "[m]"], "\n", "\t"),
)
def test_tables(write, header, body):
    path = write("table.csv", (header + body).encode(errors="replace"))
    with suppress(InputError):
        assert np.isfinite(read_table(path, ["x"]).quantity("x").magnitude).all()
    for read in (read_record, read_transfer_function, read_offsets, read_mass):
        with suppress(InputError):
            read(path)
    with suppress(InputError):
        assert read_scatter(path).occurrences.min() >= 0
