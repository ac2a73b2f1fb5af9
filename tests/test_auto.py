"""The default method: what it chooses, what it says, and what a hand-over keeps."""

import threading
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
import tuning
from conftest import ROOT
from reference import agrees, assert_duals_prove, by_highs

from scipbenders import Problem, read, solve
from scipbenders.benchmarks import generators, textbook
from scipbenders.driver.phases import search
from scipbenders.driver.phases.search import ChoiceParameters
from scipbenders.monolithic import choice, race, referee
from scipbenders.monolithic.highs import HIPO, INTERIOR_POINT, SIMPLEX, HighsMip
from scipbenders.monolithic.protocol import Job
from scipbenders.monolithic.race import RaceParameters
from scipbenders.monolithic.referee import RefereeParameters
from scipbenders.monolithic.runner import RunnerParameters
from scipbenders.monolithic.scip import Scip
from scipbenders.util.clock import Clock
from scipbenders.util.progress import Progress

NETWORK = ROOT / "instances" / "network.mps"


NO_TIME_FOR_THE_TREE = (ChoiceParameters(small_model=0), RaceParameters(small_model=0))


def dense_lp():
    rng = np.random.default_rng(0)
    return Problem(rng.uniform(1, 2, 150), constraints=(rng.random((100, 150)), 1, np.inf))


def test_a_structure_that_pays_runs_the_very_tree():
    problem = generators.facility_location(uncapacitated=True)
    auto, tree = solve(problem), solve(problem, method="tree")
    assert (auto.method, auto.notes, auto.optimality_cuts) == ("tree", [], tree.optimality_cuts)


def test_one_that_does_not_is_solved_whole_and_says_why(here):
    result = tuning.solve(NETWORK, duals=True, parameters=NO_TIME_FOR_THE_TREE)
    assert (result.method, result.blocks) == ("direct", 0)
    assert result.notes[0].startswith(f"{result.solver} was chosen, because the master keeps")
    assert f"{result.solver}, no Benders cuts" in result.summary()
    assert agrees(result, *by_highs(read(NETWORK)))
    assert_duals_prove(read(NETWORK), result.x, np.array(list(result.duals.values())))
    assert [line.get_ydata()[-1] for line in result.plot().axes[0].lines] == [result.objective, result.bound]
    result.write_solution("found.sol")


@pytest.mark.parametrize(
    "argument",
    [
        {"master": "x*"},
        {"callback": lambda _: None},
        {"checkpoint": "run.npz"},
        {"cut_rule": "standard"},
        {"disable": ["diving"]},
        {"big_m": 50},
        {"lp_engine": "highs"},
        {"method": "tree"},
    ],
    ids=lambda argument: next(iter(argument)),
)
def test_an_argument_of_benders_implies_the_tree(argument, here):
    problem = generators.facility_location(sites=4, customers=5)
    auto = partial(tuning.solve, problem, parameters=NO_TIME_FOR_THE_TREE)
    assert (auto().method, auto(**argument).method) == ("direct", "tree")


@pytest.mark.parametrize("solver", [Scip(), HighsMip(), SIMPLEX, INTERIOR_POINT], ids=lambda solver: solver.name)
def test_each_engine_is_certified_and_leaves_infeasibility_to_scip(solver, monkeypatch):
    monkeypatch.setattr(race, "solvers_for", lambda *_: [solver, Scip()])
    parameters = [*NO_TIME_FOR_THE_TREE, RaceParameters(first_look=0, turn=60)]
    problem = dense_lp() if solver in (SIMPLEX, INTERIOR_POINT) else read(NETWORK)
    problem = problem.replace(cost=-problem.cost, offset=7.0, sense="maximize")
    result = tuning.solve(problem, time_limit=60, parameters=parameters)
    assert result.solver == solver.name
    assert agrees(result, *by_highs(problem))
    result = tuning.solve(problem.replace(upper=np.full(len(problem.cost), 1e-4)), time_limit=60, parameters=parameters)
    assert (result.status, result.solver) == ("infeasible", "plain SCIP")


def test_a_big_m_keeps_highs_out():
    problem, options = Problem([1, 1], constraints=([1e9, -1], 0, np.inf), integrality=[1, 0]), choice.Options("auto")
    assert [solver.name for solver in choice.solvers_for(problem, options)] == ["plain SCIP"]


@pytest.mark.parametrize(("steps_of_ipx", "next_up"), [(1, HIPO), (9, INTERIOR_POINT)], ids=["slower", "quicker"])
def test_of_two_interior_point_methods_the_one_with_the_quicker_steps_goes_on(steps_of_ipx, next_up, monkeypatch):
    turns, progress = [], Progress(Clock(60), 1e-6, 1.0, 0.0)
    monkeypatch.setattr(race.Runner, "begin_turn", lambda runner, *_: turns.append(runner.solver))
    contest = race.Race(lambda: Job(dense_lp(), choice.Options("auto")), None, progress, print, RaceParameters())
    contest._job_with_runners()
    for runner, (seconds, steps) in zip(contest._runners, [(10, 20), (1, steps_of_ipx), (1, 0), (0, 0)], strict=True):
        runner.seconds, runner.progress.counts.newton_steps = seconds, steps
    contest.take_turn(may_try_here=False)
    assert turns == [next_up]


def test_a_rival_whose_first_bound_is_overdue_gets_less_time_than_a_tree_without_a_solution(monkeypatch):
    def take_turn(may_try_here):
        rival.seconds += rival.seconds_of_turn
        now[0] += rival.seconds_of_turn

    now, rival = (
        [0.0],
        SimpleNamespace(
            seconds=0.0, bound=-np.inf, is_over=False, is_in_turn=False, seconds_of_turn=0.25, take_turn=take_turn
        ),
    )
    monkeypatch.setattr("time.perf_counter", lambda: now[0])
    progress, had = Progress(Clock(60), 1e-6, 1.0, 0.0), {}
    judge = referee.Referee(rival, progress, 50_000, None, is_lp=False, first_turn=0.25, parameters=RefereeParameters())
    for own in range(1, 101):
        now[0] += 1
        judge()
        had[own] = rival.seconds
    assert (had[3], had[100]) == pytest.approx((9, 50), abs=0.5)


def generous_turns(seconds):
    return [
        RaceParameters(turn=seconds),
        RunnerParameters(nonzeros_per_second=1e12),
        RefereeParameters(usual=1e4, nonzeros_per_second=1e12),
    ]


def test_an_engine_that_gets_further_takes_over_with_the_bound_and_the_incumbent():
    problem, threads = textbook.lot_sizing(scenarios=8), threading.active_count()
    result = tuning.solve(problem, time_limit=60, workers=1, parameters=generous_turns(0.02))
    assert (result.method, result.blocks) == ("direct", 0)
    assert "got further than the tree" in result.notes[0]
    assert agrees(result, *by_highs(problem))
    for side, order in (("bound", 1), ("objective", -1)):
        values = [getattr(event, side) for event in result.history if getattr(event, side) is not None]
        assert values == sorted(values)[::order] and values[-1] == pytest.approx(getattr(result, side))
    assert threading.active_count() == threads


def test_the_tree_goes_on_after_turns_that_show_nothing(monkeypatch):
    """The first turn is due at once, however fast the tree is. It is over at once too, and no other follows."""
    monkeypatch.setattr(race.Race, "seconds", property(lambda self: 1e9 * bool(self._runners)))
    problem = textbook.lot_sizing()
    result = tuning.solve(problem, time_limit=60, workers=1, parameters=generous_turns(0.0))
    assert (result.method, result.notes) == ("tree", [])
    assert "whole model" in result.statistics.seconds_by_phase
    assert agrees(result, *by_highs(problem))


@pytest.mark.parametrize("workers", [1, 2])
def test_a_race_keeps_its_time_limit_and_its_incumbent(hard_problem, monkeypatch, workers):
    monkeypatch.setattr(search, "objection", lambda _: "this test says so")
    start = solve(hard_problem, method="tree", node_limit=1, time_limit=60)
    threads = threading.active_count()
    result = tuning.solve(hard_problem, start=start.x, time_limit=2, workers=workers, parameters=NO_TIME_FOR_THE_TREE)
    assert (result.status, result.method, threading.active_count()) == ("time_limit", "direct", threads)
    assert result.objective <= start.objective + 1e-6 and hard_problem.violation(result.x) is None


@pytest.mark.parametrize(("rows", "status"), [([([[1, 0]], 3, 3), ([[0, 1]], 0, 0)], "infeasible"), ([], "unbounded")])
def test_it_can_end_without_an_optimum(rows, status):
    problem = Problem([-1, 0], constraints=[([[1, -1]], -np.inf, 2), *rows], integrality=[1, 0])
    assert solve(problem, time_limit=60).status == status
