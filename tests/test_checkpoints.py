"""A solve goes on from its checkpoint, whatever ended it."""

import shutil
import subprocess
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from conftest import COMMAND, ROOT
from integer_models import server_location
from planning_models import chain, loosely_tied
from reference import agrees, by_highs, optimum_of_file
from trees import solve, solve_tuned

from scipbenders import InputError, SolveError, read, write
from scipbenders.algorithms.layout import ThetaParameters
from scipbenders.benchmarks import generators, textbook
from scipbenders.benders.duality import Duality
from scipbenders.io.checkpoint import read_checkpoint, write_checkpoint
from scipbenders.structure.partition.finder import PartitionFinder
from scipbenders.util.errors import NumericalTrouble

FACILITY = ROOT / "instances" / "facility.mps"
MODELS = {
    "tree": (generators.facility_location(sites=25, customers=30, seed=1), {}),
    "classic": (generators.facility_location(sites=12, customers=20, seed=3), {"method": "classic"}),
    "direct": (generators.facility_location(sites=12, customers=20, seed=3), {"method": "direct"}),
    "planning": (generators.energy_planning(modular=True), {}),
    "cvar": (generators.capacity_expansion(scenarios=30), {"cvar": (0.8, 0.5)}),
}


@pytest.mark.parametrize("name", MODELS)
def test_a_stopped_solve_resumes_with_its_incumbent_bound_and_cuts(name, here):
    model, options = MODELS[name]
    best = solve(model, **options)
    first = solve(
        model, checkpoint="run.npz", callback=lambda event: event.gap is not None and event.gap < 0.2, **options
    )
    at_once = solve(model, checkpoint="run.npz", time_limit=0, **options)
    assert (at_once.objective, at_once.bound) == pytest.approx((first.objective, first.bound))
    rest = solve(model, checkpoint="run.npz", **options)
    assert (rest.status, rest.objective) == ("optimal", pytest.approx(best.objective, rel=2e-6))
    assert not any("another decomposition" in note or "safer" in note for note in rest.notes)
    assert solve(model, checkpoint="run.npz", **options).statistics.evaluations <= 1


def test_saved_cuts_spare_rounds(here):
    model = generators.energy_planning()
    rounds = solve(model).statistics.evaluations
    solve(model, checkpoint="run.npz", callback=lambda event: event.gap is not None and event.gap < 1e-4)
    assert solve(model, checkpoint="run.npz").statistics.evaluations < 0.8 * rounds


def test_a_killed_solve_resumes(hard_file, here):
    with subprocess.Popen(
        [*COMMAND, "solve", hard_file, "--checkpoint", "run.npz", "--time-limit", "60", "--quiet"]
    ) as process:
        while process.poll() is None and not (
            Path("run.npz").exists() and np.isfinite((saved := np.load("run.npz"))["bound"]) and len(saved["point"])
        ):
            time.sleep(0.05)
        process.kill()
    saved = dict(np.load("run.npz"))
    result = solve(hard_file, checkpoint="run.npz", time_limit=1)
    assert result.bound >= saved["bound"]
    assert result.objective <= read(hard_file).objective(saved["point"])


def test_a_stored_checkpoint_of_version_1_opens_whole(here):
    shutil.copy(ROOT / "tests" / "checkpoint-version-1.npz", "run.npz")
    saved, result = dict(np.load("run.npz")), solve(FACILITY, checkpoint="run.npz")
    assert (result.history[0].objective, result.history[0].bound) == pytest.approx(
        (read(FACILITY).objective(saved["point"]), float(saved["bound"]))
    )
    assert result.notes == [f"resumed from run.npz, with {len(saved['constants'])} cuts"]
    assert result.objective == optimum_of_file(FACILITY)


def test_a_checkpoint_of_version_1_finds_the_pieces_of_its_chain(here):
    """It was written by that version for this file, and today the chain is cut elsewhere."""
    write(problem := chain(np.random.default_rng(1)), "chain.mps")
    shutil.copy(ROOT / "tests" / "checkpoints" / "chain.npz", "run.npz")
    result = solve("chain.mps", checkpoint="run.npz", time_limit=60)
    assert (result.blocks, result.notes) == (12, ["resumed from run.npz, with 24 cuts"])
    assert agrees(result, *by_highs(problem))


def test_dear_rounds_get_more_thetas_and_version_1_keeps_its_own(here):
    problem = loosely_tied(np.random.default_rng(0), ties=2, blocks=40, height=5, width=12)
    ties = list(problem.names)[-2:]
    today = ThetaParameters(dense_work=1e3)
    as_released = ThetaParameters(dense_work=0.0)
    assert agrees(solve_tuned(problem, master=ties, checkpoint="new.npz", parameters=[today]), *by_highs(problem))
    solve_tuned(problem, master=ties, checkpoint="old.npz", parameters=[as_released])
    new, old = read_checkpoint(here / "new.npz"), read_checkpoint(here / "old.npz")
    assert (new.theta_of_block.max(), old.theta_of_block.max()) == (39, 31)
    write_checkpoint(here / "old.npz", replace(old, theta_of_block=old.theta_of_block[:0], bound=-np.inf))
    result = solve_tuned(problem, master=ties, checkpoint="old.npz", parameters=[today])
    assert result.notes == [f"resumed from old.npz, with {len(old.constants)} cuts"]


def test_another_decomposition_keeps_the_solution_and_the_bound(here):
    solve(FACILITY, checkpoint="run.npz", node_limit=1)
    result = solve(FACILITY, checkpoint="run.npz", master=["x*", "y1*"])
    assert "another decomposition" in result.notes[-1]
    assert result.objective == optimum_of_file(FACILITY)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data, "another model"),
        (lambda data: b"", "damaged"),
        (lambda data: data[:-200], "damaged"),
        (lambda data: data[:-900] + bytes([data[-900] ^ 1]) + data[-899:], "damaged"),
        (lambda data: b"my notes", "no checkpoint"),
    ],
)
def test_a_foreign_or_damaged_file_is_refused_and_left_alone(spoil, cause, cli):
    problem = read(FACILITY)
    write(problem.replace(cost=problem.cost + (cause == "another model")), "model.mps")
    solve("model.mps", checkpoint="run.npz")
    Path("run.npz").write_bytes(data := spoil(Path("run.npz").read_bytes()))
    done = cli("solve", FACILITY, "--checkpoint", "run.npz", "--quiet")
    assert (done.returncode, Path("run.npz").read_bytes()) == (2, data)
    assert cause in done.stderr


def test_a_better_finder_does_not_orphan_the_cuts(here, monkeypatch):
    model = generators.energy_planning()
    best, first = solve(model), solve(model, checkpoint="run.npz", callback=lambda event: event.cuts > 30)
    monkeypatch.setattr(PartitionFinder, "best", lambda finder, **_: finder.plain)
    assert solve(model).method == "direct"
    rest = solve(model, checkpoint="run.npz")
    assert (rest.blocks, len(rest.notes), rest.objective) == (first.blocks, 1, pytest.approx(best.objective))


def test_the_cuts_of_a_tree_with_fewer_thetas_resume(here):
    model = textbook.cvar_portfolio(assets=10, held=3, scenarios=600)
    best, _ = solve(model), solve(model, checkpoint="run.npz", node_limit=2)
    assert np.load("run.npz")["theta_of_block"].max() < 40
    rest = solve(model, checkpoint="run.npz")
    assert (len(rest.notes), rest.objective) == (1, pytest.approx(best.objective))


def test_alternatives_give_up_the_integer_blocks_of_a_checkpoint(here):
    model = server_location(0, sites=3, clients=8, scenarios=8).replace(first_stage=None)
    first = solve(model, checkpoint="run.npz", time_limit=20)
    assert first.statistics.techniques["integer-blocks"]
    resumed = solve(model, checkpoint="run.npz", alternatives=3, node_limit=0, time_limit=20)
    assert "integer-blocks" not in resumed.statistics.techniques
    assert "another decomposition" in resumed.notes[-1]
    assert resumed.objective == pytest.approx(first.objective)


def test_a_later_version_is_named(here):
    np.savez("run.npz", format="scipbenders-checkpoint", version=3)
    with pytest.raises(InputError, match="version 3"):
        solve(FACILITY, checkpoint="run.npz")


@pytest.mark.parametrize("options", [{"method": "classic"}, {"disable": ["integer-blocks"]}], ids=str)
def test_a_checkpoint_brings_no_integer_blocks_where_the_options_forbid_them(options, here):
    model = server_location(0, sites=3, clients=8, scenarios=8).replace(first_stage=None)
    first = solve(model, checkpoint="run.npz", callback=lambda event: event.cuts > 3, time_limit=20)
    assert first.statistics.techniques["integer-blocks"]
    resumed = solve(model, checkpoint="run.npz", node_limit=0, time_limit=20, **options)
    assert "integer-blocks" not in resumed.statistics.techniques


def test_the_cuts_of_a_search_in_trouble_are_not_saved(here, monkeypatch):
    def too_high(self, duals, members, feasibility=False):
        cuts = honest(self, duals, members, feasibility)
        cuts.constant[:] += 0 if feasibility else 500
        return cuts

    honest = Duality.cuts
    with monkeypatch.context() as patch, pytest.raises(SolveError):
        patch.setattr(Duality, "cuts", too_high)
        solve(FACILITY, checkpoint="run.npz", time_limit=20)
    resumed = solve(FACILITY, checkpoint="run.npz", time_limit=20)
    assert resumed.notes == ["resumed from run.npz, with 0 cuts"]
    assert resumed.objective == optimum_of_file(FACILITY)


def test_the_bound_of_a_failed_solve_is_not_saved(here, monkeypatch):
    def close_the_gap_and_fail(root, _audit):
        progress = root.search.progress
        root.search.try_point(np.ones(root.search.master.width))
        progress.raise_bound(progress.value)
        raise NumericalTrouble("this test says so")

    with monkeypatch.context() as patch, pytest.raises(SolveError):
        patch.setattr("scipbenders.driver.phases.benders.solve_by_tree", close_the_gap_and_fail)
        solve(FACILITY, checkpoint="run.npz", time_limit=20)
    assert solve(FACILITY, checkpoint="run.npz", time_limit=20).objective == optimum_of_file(FACILITY)
