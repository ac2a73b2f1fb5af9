"""AMPL's solver protocol, through Pyomo's `asl:` interface, and `.nl` files."""

import os
import struct
import sys
from pathlib import Path

import pyomo.environ as pyo
import pytest
from doors import Pyomo
from test_interfaces import PROBLEMS

from scipbenders import InputError, read, solve


@pytest.fixture
def asl(monkeypatch):
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    return pyo.SolverFactory("asl:scipbenders")


@pytest.mark.parametrize("name", ["maximised milp", "maximised lp", "infeasible", "unbounded"])
def test_pyomo_gets_what_it_gets_from_highs(asl, name):
    built, theirs = Pyomo(PROBLEMS[name]), Pyomo(PROBLEMS[name]).solve(False)
    results = asl.solve(built.model, load_solutions=False, options={"time_limit": 20})
    assert results.solver.termination_condition == theirs.status[1]
    if theirs.values:
        built.model.solutions.load_from(results)
        assert [x.value for x in built.variables] == pytest.approx(theirs.values)
        assert [built.model.dual[row] for row in built.model.rows.values() if built.is_lp] == pytest.approx(
            theirs.duals or []
        )


def test_a_time_limit_is_reported(asl):
    results = asl.solve(Pyomo(PROBLEMS["milp"]).model, load_solutions=False, options={"timelim": 0})
    assert (results.solver.id, results.solver.termination_condition) == (400, "maxIterations")
    assert "time_limit" in results.solver.message


def test_options_come_from_the_environment_and_the_command_line(cli, monkeypatch):
    Pyomo(PROBLEMS["milp"]).model.write("stub.nl")
    monkeypatch.setenv("scipbenders_options", "method = direct seed 3")
    assert "method direct" in cli("stub", "-AMPL").stdout
    assert "method classic" in cli("stub.nl", "-AMPL", "method=classic").stdout
    assert Path("stub.sol").read_text().endswith("objno 0 0\n")
    done = cli("stub", "-AMPL", "speed=9")
    assert done.returncode == 2 and "no option 'speed'" in done.stderr


def test_a_file_keeps_its_names_its_constant_and_its_sets(here):
    built = Pyomo(PROBLEMS["maximised milp"])
    built.model.write("model.nl", io_options={"symbolic_solver_labels": True})
    result = solve("model.nl")
    assert (result.objective, result["x[0]"], len(result.x)) == (402.5, 1, 4)
    built.model.one = pyo.SOSConstraint(var=built.model.x, index=[2, 3], sos=1)
    built.model.write("model.nl", io_options={"symbolic_solver_labels": True})
    assert solve("model.nl").objective == 500 - 2 * 30 - 10 * 4


def test_a_binary_file(here):
    """Minimise 3 x with x in [2, 9]."""
    header = "b3 1 1 0\n 1 0 1 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 1 1\n 0 0 0 0 0\n 0 1\n 0 0\n 0 0 0 0 0\n"
    body = struct.pack("<ciicdccddciiid", b"O", 0, 0, b"n", 0, b"b", b"0", 2, 9, b"G", 0, 1, 0, 3)
    Path("model.nl").write_bytes(header.encode() + body)
    assert solve("model.nl").objective == 6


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
