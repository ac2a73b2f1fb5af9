"""Blocks that are made on demand, and the studies of Antares-Xpansion."""

import json
import os
import signal
import sys
import time
from contextlib import suppress
from pathlib import Path

import cvxpy as cp
import numpy as np
import pytest
from block_models import Costs, Drawn, draw, fault_of
from conftest import MPIEXEC, ROOT, children
from reference import agrees, by_highs
from test_parallel import needs_mpi, run

import scipbenders
from scipbenders import BlockModel, InputError, Interrupted, Problem, solve
from scipbenders.driver.sources.block_model.made_blocks import MadeBlocks

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 8))
DEMANDS = np.arange(1, 13) * 1.5


def day(k, most_bought=np.inf):
    """Make up to the capacity at 1, and buy the rest at 6."""
    rows = [[-1, 1, 0], [0, 1, 1]], [-np.inf, DEMANDS[k]], [0, np.inf]
    bounds, names = (0, [np.inf, np.inf, most_bought]), ["capacity", "made", "bought"]
    return Problem([0, 1, 6], constraints=rows, bounds=bounds, names=names, row_names=["limit", "demand"]), 1 / 12


def plant(make=day, most=100):
    return BlockModel(Problem([2.2], integrality=1, bounds=(0, most), names=["capacity"]), 12, make)


def day_costs(capacity):
    return np.minimum(DEMANDS, capacity) + 6 * np.maximum(DEMANDS - capacity, 0)


BEST, CAPACITY = min((2.2 * capacity + day_costs(capacity).mean(), capacity) for capacity in range(20))


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
@pytest.mark.parametrize("workers", [1, 2])
def test_seeded_models_give_the_optimum_of_their_joined_form(seed, workers):
    assert fault_of(seed, workers=workers) is None


@needs_mpi
def test_seeded_models_on_three_ranks():
    last = FIRST + (EXAMPLES if "EXAMPLES" in os.environ else 3)
    done = run(MPIEXEC, "-n", "3", sys.executable, ROOT / "tests/block_models.py", str(FIRST), str(last), seconds=3600)
    assert (done.stdout, done.stderr) == ("{}\n", "")


@pytest.mark.parametrize("seed", [252, 788])
def test_a_flattened_cut_does_not_misplace_a_continuous_column(seed):
    whole = draw(seed).joined()
    assert fault_of(seed, Costs()) is None
    assert agrees(solve(whole, method="tree", master="x*", time_limit=30), *by_highs(whole))


def test_an_unused_penalty_in_the_master_does_not_stall_the_level_method():
    assert fault_of(169) is None


@pytest.mark.usefixtures("forks")
def test_each_block_is_made_once_by_the_process_that_solves_it(here):
    def make(k):
        with Path("made").open("a") as log:
            log.write(f"{k} {os.getpid()}\n")
        return day(k)

    result = solve(plant(make), workers=2, block_solutions="blocks")
    blocks, processes = np.loadtxt("made", int).T
    assert (sorted(blocks), len(set(processes))) == (list(range(12)), 2)
    assert (result.objective, result.values) == (pytest.approx(BEST), {"capacity": CAPACITY})
    assert result.to_dict()["block_costs"] == pytest.approx(day_costs(CAPACITY))
    assert result.block_values(11) == pytest.approx({"capacity": CAPACITY, "made": CAPACITY, "bought": 18 - CAPACITY})
    assert f"bought {18.0 - CAPACITY}" in Path("blocks/block-11.sol").read_text()
    assert len(list(Path("blocks").iterdir())) == 12


@pytest.mark.parametrize("workers", [1, 2])
def test_a_block_solution_that_cannot_be_written_does_not_cost_the_result(workers, here):
    Path("blocks/block-7.sol").mkdir(parents=True)
    result = solve(plant(), workers=workers, block_solutions="blocks")
    assert (result.status, result.objective) == ("optimal", pytest.approx(BEST))
    assert "block_solutions is incomplete" in result.notes[0] and "block-7.sol" in result.notes[0]


@pytest.mark.parametrize("after", [0, 1, 3])
def test_a_killed_worker_loses_nothing(after, here):
    def kill_workers(event):
        events.append(event)
        for worker in children() if len(events) > after else ():
            with suppress(ChildProcessError):
                os.kill(worker, signal.SIGKILL)
                os.waitpid(worker, 0)

    events = []
    result = solve(plant(), workers=2, callback=kill_workers, block_solutions="blocks")
    assert (result.status, result.objective) == ("optimal", pytest.approx(BEST))
    assert "worker died" in result.notes[0] and len(list(Path("blocks").iterdir())) == 12


@pytest.mark.parametrize("workers", [1, 2])
def test_an_error_in_make_names_its_block(workers):
    with pytest.raises(InputError, match="block 7: make raised ZeroDivisionError"):
        solve(plant(lambda k: day(k + 0 // (k - 7))), workers=workers)
    assert children() == []


def test_a_checkpoint_resumes_with_another_number_of_processes(here):
    stopped = solve(plant(), workers=3, checkpoint="run.npz", callback=lambda event: event.cuts and event.objective)
    result = solve(plant(), workers=2, checkpoint="run.npz")
    assert stopped.status == "interrupted" and stopped.objective >= BEST - 1e-9
    assert (result.status, result.objective) == ("optimal", pytest.approx(BEST))
    assert len(result.notes) == 1 and "with 0 cuts" not in result.notes[0]
    with pytest.raises(InputError, match="another model"):
        solve(plant(lambda k: day(k // 2)), checkpoint="run.npz")


def test_the_time_limit_and_ctrl_c_stop_it():
    def press_ctrl_c(event):
        if event.kind == "incumbent":
            signal.raise_signal(signal.SIGINT)

    assert solve(plant(), time_limit=0).status == "time_limit"
    with pytest.raises(scipbenders.Interrupted) as stop:
        solve(plant(), workers=2, callback=press_ctrl_c)
    assert stop.value.result.block_costs == pytest.approx(day_costs(stop.value.result["capacity"]))
    assert children() == []


def test_an_infeasible_result_names_its_block_and_rows():
    result = solve(plant(lambda k: day(k, most_bought=0 if k == 9 else np.inf), most=10), workers=2)
    assert (result.status, result.conflict.blocks) == ("infeasible", [9])
    assert sorted(result.conflict.rows) == ["demand@9", "limit@9"]


def test_blocks_may_be_quadratic():
    def make(k):
        return day(k)[0].replace(quadratic=Problem([0] * 3, hessian=np.diag([0, 0, 2])).quadratic), 1 / 12

    def cost(capacity):
        return 2.2 * capacity + (day_costs(capacity) + np.maximum(DEMANDS - capacity, 0) ** 2).mean()

    assert solve(plant(make)).objective == pytest.approx(min(map(cost, range(20))), rel=2e-6)


def test_the_columns_of_cvxpy_match_by_name_and_not_by_place():
    def make(k):
        used, capacity = cp.Variable(2, name="used", nonneg=True), cp.Variable(name="capacity")
        return cp.Problem(cp.Minimize(used @ [1, 6]), [used[0] <= capacity, cp.sum(used) >= DEMANDS[k]]), 1 / 12

    result = solve(plant(make))
    assert (result.objective, result.block_values(11)["used[0]"]) == pytest.approx((BEST, CAPACITY))


@pytest.mark.parametrize(
    ("options", "weights"),
    [
        ({"SLAVE_WEIGHT": "UNIFORM"}, [1 / 2, 1 / 2]),
        ({"SLAVE_WEIGHT": "CONSTANT", "SLAVE_WEIGHT_VALUE": 4}, [1 / 4, 1 / 4]),
        ({"SLAVE_WEIGHT": "weights.txt"}, [3 / 10, 7 / 10]),
    ],
)
def test_a_study_of_antares_with_its_weights(options, weights, cli):
    """In the second block the candidate has another name, and is known only by its position."""
    Path("study").mkdir()
    scipbenders.write(plant().master, "study/master.mps")
    scipbenders.write(day(3)[0], "study/week1.mps")
    Path("study/week2.mps").write_text(Path("study/week1.mps").read_text().replace("capacity", "C0"))
    scipbenders.write(day(9)[0], "study/week1.mps")
    Path("study/structure.txt").write_text("master capacity 0\nweek1 capacity 0\nweek2 capacity 0\n")
    Path("study/weights.txt").write_text("week1 3\nweek2 7\nWEIGHT_SUM 10\n")
    Path("study/options.json").write_text(json.dumps(options))
    best = min(2.2 * capacity + day_costs(capacity)[[9, 3]] @ weights for capacity in range(20))
    for source in ("study", "study/options.json"):
        assert json.loads(cli("solve", source, "--json").stdout)["objective"] == pytest.approx(best)
    Path("study/structure.txt").write_text("master capacity 0\nweek1 capacity\n")
    assert "structure.txt, line 2" in cli("solve", "study").stderr


def workshops(count):
    """Each block has a matrix of its own. Some yields of the plants are tiny, and one row holds the plants alone."""
    rng, plants = np.random.default_rng(1), ["plant0", "plant1", "plant2"]
    yields = np.r_[rng.uniform(0, 1, (2, 3)) ** 12, -np.ones((1, 3))]
    blocks = [
        Problem(
            np.r_[np.zeros(3), -rng.uniform(1, 9, 2)],
            constraints=(np.c_[-yields, np.r_[rng.uniform(0.1, 1, (2, 2)), np.zeros((1, 2))]], -np.inf, [1, 1, 90]),
            bounds=(0, np.r_[np.full(3, np.inf), rng.uniform(0, 80, 2)]),
            names=[*plants, "first", "second"],
        )
        for _ in range(count)
    ]
    return Drawn(Problem(2 * yields[:2].mean(axis=0), names=plants), [(block, 1 / count) for block in blocks], None)


def test_small_blocks_are_bundled_and_resume_with_any_number_of_processes(here, monkeypatch):
    def begin(worker_blocks, recipe):
        families.append(worker_blocks.count_families())
        usual(worker_blocks, recipe)

    families, usual, drawn = [], MadeBlocks.begin, workshops(240)
    monkeypatch.setattr(MadeBlocks, "begin", begin)
    solve(drawn.model(), workers=1, checkpoint="run.npz", callback=lambda event: event.cuts and event.objective)
    assert len(families) == 1 and families[0] < 200
    result = solve(drawn.model(), workers=2, checkpoint="run.npz", time_limit=60)
    assert len(result.notes) == 1 and "with 0 cuts" not in result.notes[0]
    assert agrees(result, *by_highs(drawn.joined())[:2])
    last = drawn.blocks[-1][0]
    assert result.block_costs[-1] == pytest.approx(last.objective(np.array([*result.block_values(239).values()])))


def test_a_stop_while_a_chunk_moves_loses_no_block(here, forks, monkeypatch):
    def slow_remove(worker_blocks, keys):
        time.sleep(0.1)
        return usual(worker_blocks, keys)

    def stop_and_move(placements, *_):
        os.kill(os.getpid(), signal.SIGINT)
        return {key: 0 for key, placement in placements.items() if placement.worker}

    usual = MadeBlocks.remove
    monkeypatch.setattr(MadeBlocks, "remove", slow_remove)
    monkeypatch.setattr("scipbenders.subproblems.distributed.oracle.balancing_moves", stop_and_move)
    with pytest.raises(Interrupted):
        solve(plant(), workers=2, start=[3], block_solutions="blocks", time_limit=20)
    assert len(list(Path("blocks").iterdir())) == 12
