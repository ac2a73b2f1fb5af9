"""The default method: what it chooses, what it says, and what a hand-over keeps."""

import threading
from contextlib import suppress
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
import tuning
from conftest import ROOT
from reference import agrees, assert_duals_prove, by_highs

from scipbenders import InputError, Problem, read, solve
from scipbenders.benchmarks import generators, textbook
from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.findings import Conclusion
from scipbenders.driver.phases import hand_over, search
from scipbenders.driver.sources.problem_search import ProblemSearch
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.monolithic import choice, race, referee
from scipbenders.monolithic.highs import HIPO, INTERIOR_POINT, SIMPLEX, HighsMip
from scipbenders.monolithic.protocol import Job
from scipbenders.monolithic.race import RaceParameters
from scipbenders.monolithic.referee import RefereeParameters
from scipbenders.monolithic.runner import RunnerParameters
from scipbenders.monolithic.scip import Scip
from scipbenders.solvers.highs_mip import solve_by_highs
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress

NETWORK = ROOT / "instances" / "network.mps"


NO_TIME_FOR_THE_TREE = (RefereeParameters(opening=0, trailing=0), RaceParameters(small_model=0))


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


@pytest.mark.parametrize(
    ("steps_of_ipx", "pivots", "next_up"), [(3, 1, HIPO), (9, 1, INTERIOR_POINT), (9, 100, SIMPLEX)]
)
def test_the_lp_method_that_is_nearest_to_its_end_goes_on(steps_of_ipx, pivots, next_up, monkeypatch):
    """HiPO has 20 of 40 steps after 10 s. The others have had 2 s, and the LP has 100 rows."""
    turns, progress = [], Progress(Clock(60), 1e-6, 1.0, 0.0)
    monkeypatch.setattr(race.Runner, "begin_turn", lambda runner, *_: turns.append(runner.solver))
    contest = race.Race(lambda: Job(dense_lp(), choice.Options("auto")), None, progress, print, RaceParameters())
    job = contest._job_with_runners()
    for runner, (seconds, *counts) in zip(contest._runners, [(10, 20, 0), (2, steps_of_ipx, 0), (2, 0, pivots)]):  # noqa: B905
        runner.seconds, runner._job = seconds, job
        runner._steps.add(seconds, counts[0])
        runner._pivots.add(seconds, counts[1])
    contest.take_turn(may_try_here=False)
    assert turns == [next_up]


def refereed(monkeypatch, tree_bound, rival_bound, is_doubted):
    """Plays two courses of the bound towards a plan of 100. Returns the seconds until it is proved, and the winner."""

    def take_turn(may_try_here):
        rival.seconds += rival.seconds_of_turn
        now[0] += rival.seconds_of_turn
        rival.bound = rival_bound(rival.seconds)
        rival.is_over = rival.bound >= 100

    now, progress = [0.0], Progress(Clock(60), 1e-6, 1.0, 0.0)
    progress.incumbent = Incumbent(np.zeros(1), 100.0, 100.0)
    rival = SimpleNamespace(seconds=0.0, bound=-np.inf, gain=0.0, is_in_turn=False, seconds_of_turn=0.25)
    rival.has_failed = False
    rival.take_turn, rival.hand_in_bound, rival.allow_first_look = take_turn, lambda: None, lambda: None
    monkeypatch.setattr("time.perf_counter", lambda: now[0])
    settings = {"is_doubted": is_doubted, "is_lp": False, "first_turn": 0.25, "parameters": RefereeParameters()}
    judge = referee.Referee(rival, progress, 50_000, **settings)
    for seconds in np.arange(1, 10_000) / 10:
        now[0] += 0.1
        progress.own_bound = tree_bound(seconds)
        if progress.own_bound >= 100:
            return now[0], "tree"
        try:
            judge()
        except referee.RivalHasEnded:
            return now[0], "rival"
    return now[0], "neither"


def proves_in(seconds, first=50, after=0):
    """A bound that appears after some time, and then rises evenly to 100."""
    return lambda t: first + (100 - first) * (t - after) / (seconds - after) if t >= after else -np.inf


@pytest.mark.parametrize("is_doubted", [False, True])
@pytest.mark.parametrize(
    ("tree_bound", "rival_bound", "winner"),
    [
        (proves_in(30), lambda _: 40, "tree"),
        (proves_in(30), lambda _: -np.inf, "tree"),
        (lambda _: 40, proves_in(30), "rival"),
        (lambda _: 40, proves_in(30, after=5), "rival"),
        (proves_in(30, first=60), lambda _: 65, "tree"),
    ],
    ids=["tree ahead", "no rival bound", "rival ahead", "late rival bound", "tree comes back"],
)
def test_the_referee_beats_an_even_split_of_the_time(tree_bound, rival_bound, winner, is_doubted, monkeypatch):
    """The winner needs 30 s alone, and so 60 s under an even split."""
    seconds, found = refereed(monkeypatch, tree_bound, rival_bound, is_doubted)
    assert found == winner and seconds < 50


def test_a_tree_that_is_doubted_still_gets_its_opening(monkeypatch):
    assert refereed(monkeypatch, proves_in(2, after=1.9), lambda _: 99, True) == (pytest.approx(4, abs=0.3), "tree")


def test_highs_is_given_the_plans_that_are_found_elsewhere():
    problem, offered, alone = generators.facility_location().normalised(), [], []
    _, best, x = by_highs(problem)
    solve_by_highs(problem, Clock(60), offered.append, fetch=lambda: x)
    solve_by_highs(problem, Clock(60), alone.append)
    assert problem.objective(alone[0]) > problem.objective(offered[0]) == pytest.approx(best)


def generous_turns(seconds):
    return [
        RaceParameters(turn=seconds),
        RunnerParameters(nonzeros_per_second=1e12),
        RefereeParameters(trailing=1e4, nonzeros_per_second=1e12),
    ]


def test_an_engine_that_gets_further_takes_over_with_the_bound_and_the_incumbent(monkeypatch):
    monkeypatch.setattr(referee.Referee, "_is_rivals_turn", lambda _: True)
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


def test_a_limit_that_strikes_before_any_solver_has_started_is_reported(monkeypatch):
    def runs_out(*_):
        raise Stop(Status.TIME_LIMIT)

    monkeypatch.setattr(hand_over, "conditioned", runs_out)
    result = solve(dense_lp(), time_limit=5)
    assert (result.status, result.method) == ("time_limit", "direct")


def test_a_bad_start_for_the_whole_model_is_named():
    with pytest.raises(InputError, match="no column 'nope'"):
        solve(read(NETWORK), method="direct", start={"nope": 1}, time_limit=5)


def with_tree(monkeypatch, tree):
    """Solves a small MIP, with a stand-in for the tree and with SCIP in a child as a rival that always leads."""
    monkeypatch.setattr(search.SearchPhase, "_by_benders", lambda phase, *_: tree(phase._progress))
    monkeypatch.setattr(race, "solvers_for", lambda *_: [Scip()])
    monkeypatch.setattr(referee.Referee, "rival_leads", True)
    monkeypatch.setattr(referee.Referee, "_is_rivals_turn", lambda _: True)
    problem = generators.facility_location(sites=4, customers=5)
    parameters = [RaceParameters(turn=1e-4), RunnerParameters(nonzeros_per_second=0)]
    return problem, tuning.solve(problem, time_limit=4, workers=1, parameters=parameters)


def test_a_solver_whose_plan_refutes_the_tree_finishes_and_the_cuts_are_dropped(monkeypatch):
    def overrates(progress):
        progress.raise_bound(1e12)
        while True:
            progress.clock.check()

    dropped = []
    monkeypatch.setattr(WarmStart, "distrust", lambda _: dropped.append(True))
    problem, result = with_tree(monkeypatch, overrates)
    assert agrees(result, *by_highs(problem))
    assert dropped


def test_the_end_of_the_rival_is_not_lost_on_a_tree_that_suppresses_its_error(monkeypatch, forks):
    def finds_no_bound(*_):
        raise NoFiniteBound

    def samples(progress):
        while True:
            with suppress(NoFiniteBound):  # as the coarse start does
                progress.clock.check()

    monkeypatch.setattr(Scip, "solve", finds_no_bound)
    monkeypatch.setattr(ProblemSearch, "_unbounded_unless_infeasible", lambda *_: Conclusion(Status.UNBOUNDED))
    assert with_tree(monkeypatch, samples)[1].status == "unbounded"


def test_the_tree_goes_on_when_its_rival_fails(monkeypatch):
    def fails(*_):
        raise NumericalTrouble("an LP failed")

    monkeypatch.setattr(Scip, "solve", fails)
    monkeypatch.setattr(race, "solvers_for", lambda *_: [Scip()])
    monkeypatch.setattr(referee.Referee, "_is_rivals_turn", lambda _: True)
    monkeypatch.setattr(search, "objection", lambda _: "this test says so")
    problem = generators.facility_location()
    result = tuning.solve(problem, time_limit=60, workers=1, parameters=generous_turns(0.0))
    assert "whole model" in result.statistics.seconds_by_phase or "scip" in result.statistics.seconds_by_phase
    assert (result.method, result.notes) == ("tree", []) and agrees(result, *by_highs(problem))
