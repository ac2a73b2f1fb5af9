"""`.nl` files as AMPL, JuMP and Pyomo write them, as text and binary. The optima are worked out by hand."""

import struct
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
import pytest
from doors import Pyomo
from random_models import random_model
from test_interfaces import PROBLEMS

from scipbenders import InputError, read, solve


def nl(body, columns=2, rows=1, objectives=1, nonlinear="0 0", in_trees="0 0 0", discrete="0 0 0 0 0", order=None):
    """A file from segments, in which a line is a letter and a few numbers. With a byte `order` it is binary."""
    arithmetic = {None: 0, "<": 1, ">": 2}[order]
    header = [f"{'b' if order else 'g'}3 0 1 0 # problem", f"{columns} {rows} {objectives} 0 0", nonlinear, "0 0"]
    header += [in_trees, f"0 0 {arithmetic} 1", discrete, "0 0", "0 0", "0 0 0 0 0", ""]

    def packed(item):
        if isinstance(item, str):
            return item.encode() if len(item) == 1 else struct.pack(f"{order}i", len(item)) + item.encode()
        return struct.pack(order + ("i" if isinstance(item, int) else "d"), item)

    def spelled(first, *rest):
        return f"{first}{'' if str(first).isalpha() else ' '}{' '.join(map(str, rest))}\t# comment\n".encode()

    lines = (b"".join(map(packed, line)) if order else spelled(*line) for line in body)
    Path("model.nl").write_bytes("\n".join(header).encode() + b"".join(lines))
    return "model.nl"


# Minimise x + 2 y with x + y >= 3 and x <= 1.
ROW, OBJECTIVE = [["C", 0], ["n", 0.0]], [["O", 0, 0], ["n", 0.0]]
RANGES = [["r"], ["2", 3.0], ["b"], ["0", 0.0, 1.0], ["2", 0.0], ["k", 1], [1]]
ENTRIES, COSTS = [["J", 0, 2], [0, 1.0], [1, 1.0]], [["G", 0, 2], [0, 1.0], [1, 2.0]]
PLAIN = ROW + OBJECTIVE + RANGES + ENTRIES + COSTS

# Maximise 5 x + y + 5 z within [0, 1].
TRIPLE = [["O", 0, 1], ["n", 0.0], ["b"], *[["0", 0.0, 1.0]] * 3, ["G", 0, 3], [0, 5.0], [1, 1.0], [2, 5.0]]
THREE = {"columns": 3, "rows": 0}


def suffix(name, *values):
    return [["S", 4 * isinstance(values[0], float), len(values), name], *map(list, enumerate(values))]


FILES = {
    "plain": (5, PLAIN, {}),
    "JuMP's header and starts": (5, [*PLAIN, ["x", 2], [0, 0.0], [1, 0.0]], {"nonlinear": "0 1"}),
    "a constant in a row": (1, [["C", 0], ["n", 2.0], *PLAIN[2:]], {}),
    "several objectives": (5, [*PLAIN, ["O", 1, 1], ["n", 0.0], ["G", 1, 1], [0, 1.0]], {"objectives": 2}),
    "no objective": (0, ROW + RANGES + ENTRIES, {"objectives": 0}),
    "a binary without bounds": (
        2,
        [*ROW, *OBJECTIVE, ["r"], ["2", 3.0], ["b"], ["2", 0.0], ["3"], *ENTRIES, ["G", 0, 1], [0, 1.0]],
        {"discrete": "1 0 0 0 0"},
    ),
    "a tiny entry": (
        2e9,
        [
            *ROW,
            ["O", 0, 1],
            ["n", 0.0],
            ["r"],
            ["1", 1.0],
            ["b"],
            ["0", 0.0, 1e12],
            ["0", 0.0, 5.0],
            ["J", 0, 2],
            [0, 5e-10],
            [1, 1.0],
            ["G", 0, 1],
            [0, 1.0],
        ],
        {},
    ),
    "a linear expression": (  # x + (y * 4 - -6) / 2
        8,
        [
            *ROW,
            ["O", 0, 0],
            ["o", 0],
            ["v", 0],
            ["o", 3],
            ["o", 1],
            ["o", 2],
            ["v", 1],
            ["n", 4.0],
            ["o", 16],
            ["l", 6],
            ["n", 2.0],
            *RANGES,
            *ENTRIES,
        ],
        {"nonlinear": "0 1", "in_trees": "0 2 0"},
    ),
    "a defined variable": (  # twice w + w + 1, where w is y + 0.5
        5 + 2 * 2.5 + 1,
        [
            ["V", 2, 1, 0],
            [1, 1.0],
            ["n", 0.5],
            *ROW,
            ["O", 0, 0],
            ["o", 54],
            [3],
            ["v", 2],
            ["v", 2],
            ["n", 1.0],
            *RANGES,
            *ENTRIES,
            *COSTS,
        ],
        {},
    ),
    "an integer in an expression": (  # y is whole, and x + y >= 2.5 + 0.3
        4.8,
        [["C", 0], ["o", 0], ["v", 1], ["n", 0.2], *OBJECTIVE, *RANGES, ["J", 0, 1], [0, 1.0], *COSTS],
        {"nonlinear": "1 1", "in_trees": "2 0 0", "discrete": "0 0 0 1 0"},
    ),
    "an SOS1": (5, suffix("sosno", 1, 1, 1) + suffix("ref", 1, 2, 3) + TRIPLE, THREE),
    "an SOS2": (6, suffix("sosno", -1, -1, -1) + suffix("ref", 1, 2, 3) + TRIPLE, THREE),
    "an SOS2 with real weights": (10, suffix("sosno", -1, -1, -1) + suffix("ref", 1.1, 1.9, 1.5) + TRIPLE, THREE),
    "AMPL's own SOS2": (6, suffix("sos", 17, 17, 17) + suffix("sosref", 0.0, 1.0, 2.0) + TRIPLE, THREE),
    "other suffixes": (11, [*suffix("priority", 3, 2, 1), ["S", 7, 1, "scale"], [0, 2.0], *TRIPLE], THREE),
}


@pytest.mark.parametrize("order", [None, "<", ">"], ids=["text", "little-endian", "big-endian"])
@pytest.mark.parametrize("name", FILES)
def test_a_file_means_what_its_writer_means(here, name, order):
    optimum, body, header = FILES[name]
    assert solve(nl(body, order=order, **header), time_limit=20).objective == pytest.approx(optimum)


@pytest.mark.parametrize("seed", [0, 1, *range(4, 14)])  # the others have empty rows, which Pyomo refuses
def test_pyomo_writes_what_we_read(here, seed):
    built = Pyomo(random_model(seed))
    built.model.write("model.nl", io_options={"symbolic_solver_labels": True, "linear_presolve": False})
    ours, theirs = solve("model.nl", time_limit=20), solve(built.model, time_limit=20)
    assert (ours.status, ours.objective) == (theirs.status, pytest.approx(theirs.objective))


def test_a_file_keeps_its_names_its_constant_and_its_sets(here):
    built = Pyomo(PROBLEMS["maximised milp"])
    built.model.write("model.nl", io_options={"symbolic_solver_labels": True})
    result = solve("model.nl")
    assert (result.objective, result["x[0]"], len(result.x)) == (402.5, 1, 4)
    built.model.one = pyo.SOSConstraint(var=built.model.x, index=[2, 3], sos=1)
    built.model.write("model.nl", io_options={"symbolic_solver_labels": True})
    assert solve("model.nl").objective == 500 - 2 * 30 - 10 * 4


def test_what_is_not_a_linear_model_is_refused(here):
    model = Pyomo(PROBLEMS["lp"]).model
    model.write("good.nl")
    Path("short.nl").write_text(Path("good.nl").read_text()[:-30])
    Path("other.nl").write_text("NAME model\n")
    model.disc = pyo.Constraint(expr=model.x[0] ** 2 <= 9)
    model.write("curved.nl")
    for name, cause in (("short", r"line \d+"), ("other", "header"), ("curved", "nonlinear")):
        with pytest.raises(InputError, match=rf"{name}\.nl.*{cause}"):
            read(f"{name}.nl")


@pytest.mark.parametrize("order", [None, "<"], ids=["text", "binary"])
def test_a_damaged_file_is_read_or_refused_by_name(here, order):
    rng, refused = np.random.default_rng(0), 0
    for _, body, header in FILES.values():
        data = Path(nl(body, order=order, **header)).read_bytes()
        for place in rng.integers(len(data), size=25):
            damage = [b"", b"9", b"-", b"x", b"\n", b"9" * 25][rng.integers(6)]
            Path("bad.nl").write_bytes(data[:place] + damage + data[place + 1 :] * bool(damage))
            try:
                read("bad.nl")
            except InputError as error:
                refused += str(error).startswith("bad.nl")
    assert refused > 100
