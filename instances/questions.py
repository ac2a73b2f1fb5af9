"""Times the answers that follow a solve, each beside its peer. Run nothing else meanwhile.

python instances/questions.py edits SEED FILE...   re-solves by one Solver, beside cold solves
python instances/questions.py explain SCENARIOS    one impossible scenario among so many, beside HiGHS
"""

import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import highspy
import numpy as np
import scipy.sparse as sp

import scipbenders
from scipbenders import Problem, Scenario, StochasticProblem

LIMIT = 60.0  # seconds
OPTIONS: dict[str, Any] = {"time_limit": LIMIT, "workers": 1}
KINDS = ("master cost", "block cost", "sides") * 3


def timed(call: Callable[[], Any]) -> tuple[Any, float]:
    started = time.perf_counter()
    return call(), time.perf_counter() - started


def edit(problem: Problem, kind: str, in_master: np.ndarray, x: np.ndarray, random: np.random.Generator) -> None:
    """One cost, or three sides, by 5% up or down. A block's cost is that of a column in use, so that it matters."""
    factor, sides = random.choice([0.95, 1.05]), [problem.row_lower, problem.row_upper]
    if kind != "sides":
        may_change = in_master if kind == "master cost" else ~in_master & (x != 0)
        problem.cost[random.choice(np.flatnonzero(may_change & (problem.cost != 0)))] *= factor
        return
    if not any((np.isfinite(side) & (side != 0)).any() for side in sides):  # then the demands are bounds
        sides = [problem.upper]
    places = random.choice(np.flatnonzero(np.any([np.isfinite(side) & (side != 0) for side in sides], axis=0)), 3)
    for side in sides:
        side[places] *= factor


def time_edits(seed: int, file: str) -> None:
    problem, solver, totals = scipbenders.read(file), scipbenders.Solver(**OPTIONS), np.zeros(3)
    in_master, random = scipbenders.inspect(problem).column_blocks < 0, np.random.default_rng(seed)
    warm = solver.solve(problem)
    for kind in KINDS:
        edit(problem, kind, in_master, warm.x, random)
        warm, warm_seconds = timed(partial(solver.solve, problem))
        cold, cold_seconds = timed(partial(scipbenders.solve, problem, **OPTIONS))
        if warm.status != cold.status or not np.isclose(warm.objective, cold.objective, rtol=5e-6):
            sys.exit(f"{file}: after an edit of {kind}, the results differ:\n{warm}\n{cold}")
        totals += warm_seconds, cold_seconds, any("no search" in note for note in warm.notes)
    warm_seconds, cold_seconds, at_once = totals
    print(f"{file}: {warm_seconds:.1f} s over {cold_seconds:.1f} s is {warm_seconds / cold_seconds:.2f};", end=" ")
    print(f"{at_once:.0f} of {len(KINDS)} needed no search")


def time_explanation(scenarios: int, depots: int = 12, customers: int = 30) -> None:
    random = np.random.default_rng(0)
    demands = random.uniform(10, 50, (scenarios, customers))
    demands[scenarios // 2, 0] *= 1000
    program = StochasticProblem(
        Problem(random.uniform(500, 900, depots), integrality=1, bounds=(0, 1)),
        [Scenario(1 / scenarios, lower=np.r_[np.full(depots, -np.inf), demand]) for demand in demands],
        d=random.uniform(1, 9, depots * customers),
        T=-250 * sp.eye(depots + customers, depots),
        W=sp.vstack([sp.kron(sp.eye(depots), np.ones(customers)), sp.kron(np.ones(depots), sp.eye(customers))]),
        upper=np.r_[np.zeros(depots), np.full(customers, np.inf)],
    )
    with tempfile.TemporaryDirectory() as folder:
        scipbenders.write(program, file := Path(folder) / "model.mps")
        problem, highs = scipbenders.read(file), highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.readModel(str(file))
    explanation, seconds = timed(partial(scipbenders.explain, problem, time_limit=LIMIT))
    print(f"scipbenders: {seconds:.2f} s, {len(explanation.rows)} rows, minimal: {explanation.is_minimal}")
    highs.changeColsIntegrality(depots, np.flatnonzero(problem.integer), np.zeros(depots, np.uint8))
    for name, value in {"iis_strategy": 6, "time_limit": LIMIT, "iis_time_limit": LIMIT}.items():  # 6: irreducible
        highs.setOptionValue(name, value)
    (_, found), seconds = timed(highs.getIis)
    print(f"HiGHS: {seconds:.2f} s, {len(found.row_index_)} rows")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["edits", seed, *files]:
            for name in files:
                time_edits(int(seed), name)
        case ["explain", count]:
            time_explanation(int(count))
        case _:
            sys.exit(__doc__)
