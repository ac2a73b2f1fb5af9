"""Inputs that are easy to get wrong. `reports/expected.tsv` says why, and where a note is as good as the value."""

import csv
import json
import logging
import multiprocessing
import re
from pathlib import Path

import numpy as np
import pyscipopt
import pytest
from conftest import ROOT
from reference import optimum_of_file
from trees import solve

from scipbenders import InputError, Problem, Scenario, SolveError, StochasticProblem, inspect, read, write
from scipbenders.base.clock import Clock, Stop
from scipbenders.experiments import generators
from scipbenders.files.reading import read_source
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.oracles.linear.duality import Duality
from scipbenders.search import tree

REPORTS = Path(__file__).parent / "reports"
EXPECTED = list(csv.DictReader((REPORTS / "expected.tsv").read_text().splitlines(), delimiter="\t"))
INF = np.inf


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_report(row, cli, monkeypatch):
    monkeypatch.chdir(REPORTS)
    result = json.loads(cli("solve", row["file"], "--json", "--time-limit", 20, *row["flags"].split()).stdout)
    assert row["or_says"] == "marker" or re.search(row["or_says"], " ".join(result["notes"]), re.IGNORECASE)
    if row["value"] == "infeasible" or row["or_says"] == "negative":
        assert result["status"] == "infeasible"
    else:
        assert result["status"] == "optimal"
        assert [result["objective"], result["bound"]] == pytest.approx([float(row["value"])] * 2, rel=2e-6)
        assert not any("safer" in note for note in result["notes"])


def kilns(names=("kiln1", "kiln2")):
    """One kiln of each kind makes 6 + 9 pots: 8 + 13 + 6 + 36 = 63."""
    model = pyscipopt.Model()
    built = [model.addVar(name, vtype="I", ub=3, obj=cost) for name, cost in zip(names, (8, 13), strict=True)]
    pots = [model.addVar("pots1", ub=6, obj=1), model.addVar("pots2", obj=4)]
    model.addConss([pots[0] <= 7 * built[0], pots[1] <= 10 * built[1], pots[0] + pots[1] >= 15])
    return model


def test_plug_ins_that_change_the_feasible_set_are_refused_by_name():
    with_handler, with_pricer, with_heuristic = kilns(), kilns(), kilns()
    with_handler.includeConshdlr(pyscipopt.Conshdlr(), "subtours", "", needscons=False)
    with_pricer.includePricer(pyscipopt.Pricer(), "patterns", "")
    with_heuristic.includeHeur(pyscipopt.Heur(), "greedy", "", "g")
    for model, name in ((with_handler, "constraint handler 'subtours'"), (with_pricer, "pricer 'patterns'")):
        with pytest.raises(InputError, match=name):
            solve(model)
    assert solve(with_heuristic).objective == 63


def test_a_matrix_variable_as_master():
    model = pyscipopt.Model()
    built = model.addMatrixVar((2,), vtype="I", ub=3, obj=np.array([8, 13]))
    pots = model.addMatrixVar((2,), ub=np.array([6, 30]), obj=np.array([1, 4]))
    model.addMatrixCons(pots <= np.array([7, 10]) * built)
    model.addCons(pots.sum() >= 15)
    assert solve(model, master=built).objective == solve(model, master=[built]).objective == 63


def test_numpy_numbers_as_options():
    numbers = {"samples": 10, "seed": 1, "workers": 1, "node_limit": 99, "time_limit": 20.0, "gap": 0.0, "big_m": 9.0}
    given = {name: np.array([value], type(value))[0] for name, value in numbers.items()} | {"gap": np.float32(0)}
    result = solve(REPORTS / "tanks.sto", scip_params={"separating/maxrounds": np.int64(2)}, **given)
    assert json.loads(json.dumps(result.to_dict()))["objective"] == pytest.approx(40)


@pytest.mark.parametrize("names", [("old kiln", "new kiln 2"), ("#1", " a\tb"), ("objective value: 1", "two\nlines")])
def test_our_own_solution_is_a_start_whatever_the_names(names, tmp_path):
    solve(kilns(names)).write_solution(tmp_path / "plan.sol")
    assert solve(kilns(names), start=tmp_path / "plan.sol", node_limit=0).objective == 63


def test_a_mip_evaluation_that_was_cut_short_is_not_final():
    rows = [[2, 2, 0, 0], [1, 0, 1, 0], [0, 0, 1, -1]], [1, 1, 0], [INF, INF, 0]
    first = Problem([30, 24, 5, 5], constraints=rows, integrality=1, bounds=(0, 1))
    model = StochasticProblem(
        first, [Scenario(0.25)] * 4, d=[20], T=[[8, 0, 0, 0]], W=[[10]], lower=[9], y_integrality=1
    )
    assert solve(model, start=[0, 1, 1, 1]).objective == 30 + 20


@pytest.mark.parametrize("method", ["tree", "direct"])
def test_a_big_m_inside_integer_recourse(method):
    days = [Scenario(0.5, lower=[5, -INF]), Scenario(0.5, lower=[6, -INF])]
    recourse = {"d": [1, 10], "T": [[1], [0]], "W": [[1, 0], [1, -1e8]], "upper": [INF, 0], "y_bounds": (0, [INF, 1])}
    model = StochasticProblem(Problem([1], integrality=1, bounds=(0, 1)), days, y_integrality=[0, 1], **recourse)
    assert solve(model, method=method).objective == pytest.approx(5.5 + 10)


def test_plain_scip_does_not_leak_through_a_side_that_holds_m():
    assert solve(REPORTS / "big-m-side-leak.lp", method="direct").objective == 50


def test_a_second_stage_without_rows():
    first = Problem([1], integrality=1, bounds=(0, 1))
    model = StochasticProblem(
        first, [Scenario(0.5)] * 2, d=[1], T=np.zeros((0, 1)), W=np.zeros((0, 1)), y_bounds=(2, 3)
    )
    assert solve(model).objective == solve(model, method="direct").objective == 2


def solve_with_workers(_):
    result = solve(REPORTS / "tanks.sto", workers=2, time_limit=20)
    return result.objective, result.notes


def test_workers_inside_a_pool():
    with multiprocessing.Pool(1) as pool:
        objective, notes = pool.map(solve_with_workers, [0])[0]
    assert objective == pytest.approx(40)
    assert notes == []


def expiring_clock(looks):
    """It runs out after so many looks, so that no test depends on the machine's speed."""
    clock, left = Clock(), iter(range(looks, -(10**9), -1))
    clock.heartbeat = lambda: next(left) > 0 or clock.limit_to(-9)
    return clock


@pytest.mark.parametrize("suffix", [".lp", ".cip"])
def test_the_time_limit_holds_while_a_file_is_read(suffix, tmp_path):
    rows = "".join(f" r{j}: y{j} + x >= 1\n" for j in range(20_000))
    (tmp_path / "big.lp").write_text(f"Minimize\n obj: x\nSubject To\n{rows}End\n")
    write(tmp_path / "big.lp", tmp_path / "big.cip")
    with pytest.raises(Stop):
        read_source(tmp_path / f"big{suffix}", 99, expiring_clock(4))


def test_the_time_limit_holds_while_scenarios_are_grouped():
    with pytest.raises(Stop):
        ScenarioSet(read(REPORTS / "random-w.cor"), expiring_clock(100))


@pytest.mark.parametrize(
    ("file", "warning"),
    [
        ("penalty-tree.lp", "costs range .* 'y20'"),
        ("big-m-side-leak.lp", "coefficients of row 'a'"),
        ("huge-bound-wrong-optimum.lp", "column 'y1' has a bound of 1e\\+18"),
    ],
)
def test_risky_ranges_are_named(file, warning, caplog):
    with caplog.at_level(logging.WARNING):
        solve(REPORTS / file)
    assert re.search(warning, caplog.text)
    assert re.search(warning, str(inspect(REPORTS / file)))
    assert inspect(REPORTS / "kilns.mps").warnings == []


@pytest.mark.parametrize("as_row", [False, True])
def test_a_far_limit_that_binds_is_kept(as_row):
    rows = [([[1, 1, 0], [0, -1, 1]], [1.5, -INF], [INF, 0]), ([0, 1, 0], -INF, 1e10 if as_row else INF)]
    bounds = 0, [1, INF if as_row else 1e10, INF]
    problem = Problem([1, 1, -2], constraints=rows, integrality=[1, 0, 0], bounds=bounds)
    assert solve(problem).objective == pytest.approx(-1e10)


def test_a_contradiction_is_never_a_closed_gap(monkeypatch):
    """Cuts that are too high get past the first try, but not past the points that are priced."""
    honest, path = Duality.cuts, ROOT / "instances" / "facility.mps"

    def too_high(self, duals, members, feasibility=False):
        cuts = honest(self, duals, members, feasibility)
        cuts.constant[:] += 0 if feasibility else 500
        return cuts

    monkeypatch.setattr(Duality, "cuts", too_high)
    with pytest.raises(SolveError, match="safer settings") as caught:
        solve(path)
    result = caught.value.result
    assert result.status == "failed"
    assert read(path).violation(result.x) is None
    assert result.bound is None or result.bound <= optimum_of_file(path).expected <= result.objective + 1e-6


def test_check_cuts_names_the_node_that_loses_the_solution(monkeypatch):
    problem = generators.facility_location(sites=25, customers=30, seed=1)
    best, configure = solve(problem), tree.configure
    assert solve(problem, check_cuts=best.values).objective == pytest.approx(best.objective)

    def with_a_false_row(model, *arguments):
        configure(model, *arguments)
        sites = sorted(model.getVars(), key=lambda variable: variable.getIndex())[:25]
        opened = [site for site, value in zip(sites, best.x, strict=False) if value]
        model.addCons(pyscipopt.quicksum(opened) <= len(opened) - 1)

    monkeypatch.setattr(tree, "configure", with_a_false_row)
    with pytest.raises(SolveError, match=r"node \d+ at depth \d+ .* loses the known solution"):
        solve(problem, check_cuts=best.values, disable="local-search")


GUROBI = """\
\\ Model depots
Maximize
  - 3 open[a-b,1] + 2 + 2 ship[a-b,1] + 5 Constant + gen
Subject To
 cap[a-b,1]: ship[a-b,1] - 4 open[a-b,1] + 1 <= 1
 span: -1 <= gen - ship[a-b,1] <= 2.5D+00
User Cuts
 hint: open[a-b,1] <= 1
Bounds
 Constant = 1
Binaries
 open[a-b,1]
Generals
 gen
End
"""


def test_the_dialects_of_lp_files(tmp_path):
    (tmp_path / "model.lp").write_text(GUROBI)
    result = solve(tmp_path / "model.lp")
    assert result.values == {"open[a-b,1]": 1, "ship[a-b,1]": 4, "Constant": 1, "gen": 6}
    assert result.objective == -3 + 2 + 8 + 5 + 6
    (tmp_path / "model.lp").write_text(GUROBI.replace("End", "General Constraints\n g: gen = ABS ( Constant )\nEnd"))
    with pytest.raises(InputError, match="line 15: the section General Constraints is not supported"):
        read(tmp_path / "model.lp")


@pytest.mark.parametrize("name", ["special.lp", "special.mps"])
def test_special_constraints_mean_what_they_do_to_scip(name, tmp_path):
    path = REPORTS / name
    write(path, tmp_path / "again.cip")
    expected = pytest.approx(optimum_of_file(path).expected, abs=1e-4)
    assert solve(path).objective == expected
    assert solve(tmp_path / "again.cip").objective == expected
