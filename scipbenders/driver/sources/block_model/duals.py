"""The duals of a `BlockModel`, from the multipliers of its cuts.

Each cut is a sum of its blocks' rows, with the multipliers that made it. So a dual solution of the master's LP gives
one of the whole LP, with the same objective: weigh each cut's multipliers by that cut's dual, and add them up. Fixing x
and solving the blocks alone would give wrong duals, because the blocks are degenerate exactly at the optimum.

The cuts of the search cannot serve, since they rest on integrality and on rows that the user has not written. So the
LP with the integer columns fixed is searched once more, from the incumbent. Each process keeps its own multipliers.
"""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from scipbenders.benders.master import SCALED_MAGNITUDE
from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.findings import Conclusion
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check
from scipbenders.driver.questions.duals import take_priced_point, with_discrete_columns_at
from scipbenders.driver.retries import Remedies, Retry, solve_with_retries
from scipbenders.driver.sources.block_model.block import BlockPrices
from scipbenders.driver.sources.block_model.check import BlockCheck, CheckedBlocks
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.joining import joined, weighted
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.report.prices import Prices
from scipbenders.solvers.whole import guarded, solve_lp
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array, running_total
from scipbenders.util.clock import Status, until_optimal
from scipbenders.util.errors import NumericalTrouble, SolveError
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress

_FINER = 1e-3  # times the user's gap: the duals are only as exact as the LP's optimum
_FAILURES = FarLimitReached, NoFiniteBound, SolveError
_CHANGING_ROWS = Technique.PRESOLVE, Technique.VARIABLE_BOUNDS, Technique.CLOSED_FORM


def find_duals(master: Problem, distributed: DistributedBlocks, options: Options, progress: Progress) -> Prices | None:
    """Returns the duals at the incumbent, or None if their LP fails, also with safer settings."""
    assert progress.incumbent
    x = progress.incumbent.point[: len(master.cost)]
    lp = with_discrete_columns_at(master, x)
    prices = None

    def search(options: Options) -> Conclusion:
        nonlocal prices
        optimum = _search_lp(lp, x, distributed, options, progress.on_the_side(options.gap))
        prices = _from_cuts(lp, optimum, distributed, progress) if optimum else None
        if not (optimum and prices):
            raise NumericalTrouble("the cuts do not prove the optimum of the LP")
        take_priced_point(optimum, progress)
        return Conclusion(Status.OPTIMAL)

    options = options.without_own_rules().without(*_CHANGING_ROWS)
    options = replace(options, method="tree", cut_rule="standard", gap=_FINER * options.gap, node_limit=None)
    remedies: Remedies = dict.fromkeys(_FAILURES, _with_safest_settings)
    try:
        solve_with_retries(search, options, remedies)
    except _FAILURES:
        return None
    return prices


def _with_safest_settings(options: Options, failure: Exception) -> Retry:
    if options.careful:
        raise failure
    return Retry(replace(options.safer(), keeps_far_limits=True))


def _search_lp(
    lp: Problem, x: Array, distributed: DistributedBlocks, options: Options, progress: Progress
) -> Incumbent | None:
    """Returns the best point that is found. The blocks hold their integer columns where they are at x."""
    progress.clock.check()
    setup = distributed.decomposed(lp, options, plan=x)
    cold = WarmStart()
    check = BlockCheck(lp, distributed, options, progress)
    blocks = CheckedBlocks(distributed.oracle_that_keeps_cuts, check, setup.reformulation, cold)
    instance = Instance(lp, options, progress.clock)
    with until_optimal(), suppress(NumericalTrouble):  # the cuts so far may suffice, which their LP will show
        BendersSolve(setup, Check(setup.reformulation), instance, progress, cold, held=blocks).run(x)
    return progress.incumbent


def _from_cuts(lp: Problem, optimum: Incumbent, distributed: DistributedBlocks, progress: Progress) -> Prices | None:
    """Solves the master with the cuts of all processes. Returns None unless that bound proves the point optimal."""
    unit = max(optimum.magnitude, progress.unit) / SCALED_MAGNITUDE
    pieces = distributed.ask("kept_cuts_as_piece", unit)
    relaxation = weighted(joined(lp.normalised(), pieces)[0], 1 / unit)
    scaled = Reformulation(relaxation).then(find_scaling(relaxation, np.arange(len(relaxation.cost)), progress.clock))
    solution = guarded(solve_lp, scaled.problem, progress.clock)
    if solution is None:
        return None
    gap = optimum.value - unit * scaled.problem.objective(solution.point)
    if abs(gap) > max(progress.allowed_gap_at(optimum), progress.precision_at(optimum)):
        return None
    heights = [len(lp.row_lower), *(len(piece.problem.row_lower) for piece in pieces)]
    own, *of_pieces = np.split(unit * scaled.undo_duals(solution.duals), running_total(np.array(heights))[1:-1])
    x = optimum.point[: len(lp.cost)]
    blocks = distributed.prices(of_pieces, unit, x)
    return _gathered(lp, lp.sign * own, sorted(blocks, key=lambda block: block.number))


def _gathered(master: Problem, duals: Array, blocks: list[BlockPrices]) -> Prices:
    """Puts the master's rows and columns first. A shared column has the sum of its reduced costs in all of them."""
    reduced_costs = master.reduced_costs(duals)
    for block in blocks:
        reduced_costs[block.shared] += block.of_shared
    rows = [(block.number, block.own.row_names) for block in blocks]
    columns = [(block.number, block.own.column_names) for block in blocks]
    return Prices(
        master.row_names + _with_numbers(rows),
        np.concatenate([duals, *(block.own.duals for block in blocks)]) + 0.0,
        master.names + _with_numbers(columns),
        np.concatenate([reduced_costs, *(block.own.reduced_costs for block in blocks)]) + 0.0,
    )


def _with_numbers(parts: list[tuple[int, Names]]) -> Names:
    count = sum(len(names) for _, names in parts)
    return Names(count, lambda: [f"{name}@{k}" for k, names in parts for name in names])
