"""AMPL's solver protocol, through Pyomo's `asl:` interface."""

import os
import sys
from pathlib import Path

import pyomo.environ as pyo
import pytest
from doors import Pyomo
from test_interfaces import PROBLEMS
from test_nl import FILES, PLAIN, nl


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


def test_a_time_limit_without_a_solution_has_a_code_of_its_own(asl):
    results = asl.solve(Pyomo(PROBLEMS["milp"]).model, load_solutions=False, options={"timelim": 0})
    assert (results.solver.id, results.solver.termination_condition) == (472, "maxIterations")
    assert "time_limit" in results.solver.message


def test_options_come_from_the_environment_and_the_command_line(cli, monkeypatch):
    Pyomo(PROBLEMS["milp"]).model.write("stub.nl")
    monkeypatch.setenv("scipbenders_options", "method = direct seed 3")
    assert "method direct" in cli("stub", "-AMPL").stdout
    assert "method classic" in cli("stub.nl", "-AMPL", "method=classic").stdout
    assert Path("stub.sol").read_text().endswith("objno 0 0\n")
    done = cli("stub", "-AMPL", "speed=9")
    assert done.returncode == 2 and "no option 'speed'" in done.stderr


def answer_to(cli, *words, body=PLAIN, **header):
    """The lines of the solution file."""
    done = cli(nl(body, **header), "-AMPL", *words)
    assert (done.returncode, done.stderr) == (0, "")
    return Path("model.sol").read_text().splitlines()


def test_the_answer_has_the_files_own_options_the_duals_and_the_values(cli):
    assert " ".join(answer_to(cli, nonlinear="0 1")[2:]) == "Options 3 0 1 0 1 1 2 2 2.0 1.0 2.0 objno 0 0"


@pytest.mark.parametrize(
    "word", ['method="direct"', "method='direct'", "wantsol=1", "version", "lim:nodes=9", "timing=1"]
)
def test_the_usual_words_are_taken(cli, word):
    assert answer_to(cli, word)[-1] == "objno 0 0"


@pytest.mark.parametrize("name", [r".\run.log", "a = b.log", "7"])
def test_a_path_in_the_environment_stays_as_it_is(cli, monkeypatch, name):
    monkeypatch.setenv("scipbenders_options", f"logfile = '{name}'" if " " in name else f"log_file={name}")
    answer_to(cli)
    assert "optimal" in Path(name).read_text()


def test_objno_chooses_the_objective(cli):
    _, body, header = FILES["several objectives"]
    lines = answer_to(cli, "objno=2", body=body, **header)
    assert ("objective 1.0" in lines[0], lines[-1]) == (True, "objno 1 0")
    assert "has 2 objectives" in cli("model", "-AMPL", "objno=3").stderr


def test_the_bound_and_the_gap_come_back_as_suffixes(asl):
    model = Pyomo(PROBLEMS["maximised milp"]).model
    model.bestbound, model.relmipgap = (pyo.Suffix(direction=pyo.Suffix.IMPORT) for _ in range(2))
    asl.solve(model, options={"bestbound": 1, "return_mipgap": 1, "mipstart": 1})
    assert [*model.bestbound.values()][:1] + [*model.relmipgap.values()][:1] == pytest.approx([402.5, 0], abs=1e-3)
