"""Holds the manual's table of features and sources against the code, with one small model in five forms."""

import re
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from conftest import ROOT
from reference import agrees, by_highs

import scipbenders
from scipbenders import BlockModel, InputError, MultiStageProblem, Problem, Scenario, Stage, StochasticProblem, solve

DEMANDS = np.array([2.0, 5.0])
MASTER = Problem([2.0], integrality=1, bounds=(0, 9), names=["capacity"])
PLAN = {"capacity": 3}
DAYS = [Scenario(0.5, lower=[-np.inf, demand]) for demand in DEMANDS]
DAY = {"d": [1, 6], "T": [[-1], [0]], "W": [[1, 0], [1, 1]], "upper": [0, np.inf]}


def block(k):
    rows = np.c_[DAY["T"], DAY["W"]], [-np.inf, DEMANDS[k]], DAY["upper"]
    return Problem([0, *DAY["d"]], constraints=rows, names=["capacity", "made", "bought"]), 0.5


def mean_cost(x):
    bought = np.maximum(DEMANDS - x[0], 0)
    return (DEMANDS + 5 * bought).mean(), [-5 * (bought > 0).mean()]


def three_stages():
    """The last costs nothing."""
    idle = Stage([Scenario(0.5, lower=[0]), Scenario(0.5, lower=[-1])], d=[1, 1], T=[[0, 0]], W=[[1, 1]])
    return MultiStageProblem(MASTER, [Stage(DAYS, **DAY), idle])


def whole():
    matrix = np.c_[np.tile(DAY["T"], (2, 1)), np.kron(np.eye(2), DAY["W"])]
    rows = matrix, [-np.inf, DEMANDS[0], -np.inf, DEMANDS[1]], [0, np.inf, 0, np.inf]
    names = ["capacity", "made0", "bought0", "made1", "bought1"]
    return Problem([2, 0.5, 3, 0.5, 3], constraints=rows, integrality=[1, 0, 0, 0, 0], bounds=(0, 9), names=names)


SOURCES = {
    "`Problem`": lambda: (whole(), {}),
    "`StochasticProblem`": lambda: (StochasticProblem(MASTER, DAYS, **DAY), {}),
    "`BlockModel`": lambda: (BlockModel(MASTER, 2, block), {}),
    "`MultiStageProblem`": lambda: (three_stages(), {}),
    "Your functions": lambda: (MASTER, {"subproblem": mean_cost}),
}


def solving(shows=lambda result: True, **options):
    """Returns a trial of some options, which says whether the result shows what they promise."""

    def trial(source, **given):
        result = solve(source, time_limit=60, **options, **given)
        return result.status == "optimal" and bool(shows(result))

    return trial


def calling(function, shows):
    """The same for another function than `solve`. None of those takes a subproblem."""

    def trial(source, subproblem=None, method=None):
        return subproblem is None and method is None and bool(shows(function(source)))

    return trial


def with_own_rule(source, **given):
    def rule(blocks):
        calls.append(blocks)
        return blocks.duals

    calls = []
    return solving(cut_rule=rule)(source, **given) and bool(calls)


def solving_twice(source, **given):
    solver = scipbenders.Solver(time_limit=60, **given)
    solver.solve(source)
    return any(note.startswith("reused") for note in solver.solve(source).notes)


def explaining(source, subproblem=None, method=None):
    """Nested Benders is for a tree that cannot be listed. A sample of its paths cannot prove it feasible."""
    if method == "nested":
        return scipbenders.explain(source, max_scenarios=1, time_limit=60).status == "gap_open"
    return subproblem is None and scipbenders.explain(source, time_limit=60).status == "feasible"


TRIALS = {
    "duals": solving(lambda result: result.duals, duals=True),
    "alternatives": solving(lambda result: len(result.alternatives) == 2, alternatives=2),
    "check_cuts": solving(check_cuts=PLAN),
    "start": solving(start=PLAN),
    "node_limit": solving(node_limit=1000),
    "cut_rule": with_own_rule,
    "heuristic": solving(heuristic=lambda search, point: []),
    "callback": solving(callback=lambda event: False),
    "checkpoint": solving(lambda _: Path("run.npz").exists(), checkpoint="run.npz"),
    "cvar": solving(lambda result: result.risk, cvar=(0.5, 0.5)),
    "samples": solving(lambda result: result.estimate, samples=4),
    "master": solving(master="capacity"),
    "direct": lambda source, **given: "method" not in given and solving(method="direct")(source, **given),
    "Solver": solving_twice,
    "explain": explaining,
    "evaluate": calling(partial(scipbenders.evaluate, x=PLAN), lambda result: result["capacity"] == 3),
    "value": calling(scipbenders.value, lambda worth: worth.evpi),
    "inspect": calling(scipbenders.inspect, lambda structure: structure.blocks),
    "write": calling(partial(scipbenders.write, path="model.mps"), lambda _: Path("model.mps").exists()),
}


def works(trial, source, **given):
    try:
        return trial(source, **given)
    except InputError:
        return False


def found_for(feature, kind):
    source, given = SOURCES[kind]()
    trial = TRIALS[feature]
    if not isinstance(source, MultiStageProblem):
        return "Yes" if works(trial, source, **given) else "No"
    if works(trial, source, method="nested"):
        return "Yes"
    return "Listed" if works(trial, source, **({"method": "tree"} if feature == "Solver" else {})) else "No"


def test_the_extensive_form_is_solved_once_nested_benders_has_failed(monkeypatch):
    def fail(_):
        raise scipbenders.SolveError("an LP failed")

    monkeypatch.setattr("scipbenders.multistage.rounds.Rounds.prove", fail)
    result = solve(three_stages())
    assert result.notes[0] == "nested Benders failed (an LP failed), so the extensive form was solved"
    assert agrees(result, *by_highs(whole())) and (result["capacity"], result.policy) == (5, None)
    with pytest.raises(scipbenders.SolveError, match="an LP failed"):
        solve(three_stages(), method="nested")


def table():
    section = (ROOT / "docs/reference.md").read_text().split("## What works with which source")[1].split("\n## ")[0]
    head, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"(?m)^\|.*", section))
    assert head[1:-1] == list(SOURCES)
    return {re.search(r"`(\w+)`", feature)[1]: cells for feature, *cells in rows}


@pytest.mark.parametrize("feature", TRIALS)
def test_the_table_says_what_works_and_why_the_rest_does_not(feature, tmp_path, monkeypatch):
    assert list(table()) == list(TRIALS)
    *cells, reason = table()[feature]
    found = []
    for number, kind in enumerate(SOURCES):
        (folder := tmp_path / str(number)).mkdir()
        monkeypatch.chdir(folder)
        found.append(found_for(feature, kind))
    assert found == cells
    assert bool(reason) == (set(cells) != {"Yes"})
