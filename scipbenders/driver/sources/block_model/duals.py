"""The duals of a `BlockModel`, from the multipliers of its cuts. Each process keeps its own multipliers.

The search of a continuous model keeps its cuts for this. Those of any other cannot serve, since they rest on
integrality. So the LP with the integer columns fixed is then searched once more, from the incumbent.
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
from scipbenders.driver.questions.dual_solution import solve_master
from scipbenders.driver.questions.duals import least_useful_bound, take_priced_point, with_discrete_columns_at
from scipbenders.driver.retries import Remedies, Retry, solve_with_retries
from scipbenders.driver.sources.block_model.block import BlockPrices
from scipbenders.driver.sources.block_model.check import BlockCheck, CheckedBlocks
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.joining import joined, weighted
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.report.prices import Prices
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.util.arrays import Array, running_total
from scipbenders.util.clock import Status, until_optimal
from scipbenders.util.errors import NumericalTrouble, SolveError
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress

_FINER = 1e-3  # times the user's gap: the duals are only as exact as the LP's optimum
_FAILURES = FarLimitReached, NoFiniteBound, SolveError


def for_duals(options: Options) -> Options:
    """The presolve of a block moves bounds to the master's columns, and cannot take their duals back."""
    return options.without(Technique.PRESOLVE)


def duals_of_last_search(master: Problem, distributed: DistributedBlocks, progress: Progress) -> Prices | None:
    """Returns the duals from the cuts that a search has kept, unless those prove less than the search has."""
    assert progress.incumbent
    with distributed.worker_pool.uninterrupted(), suppress(NumericalTrouble):
        return _from_cuts(master, progress.incumbent, least_useful_bound(progress), distributed, progress)
    return None


def find_duals(master: Problem, distributed: DistributedBlocks, options: Options, progress: Progress) -> Prices | None:
    """Returns the duals at the incumbent from a search of their own, or None if it fails, also with safer settings."""
    assert progress.incumbent
    x = progress.incumbent.point[: len(master.cost)]
    lp = with_discrete_columns_at(master, x)
    prices = None

    def search(options: Options) -> Conclusion:
        nonlocal prices
        optimum = _search_lp(lp, x, distributed, options, progress.on_the_side(options.gap))
        if optimum:
            least = optimum.value - max(progress.allowed_gap_at(optimum), progress.precision_at(optimum))
            prices = _from_cuts(lp, optimum, least, distributed, progress)
        if not (optimum and prices):
            raise NumericalTrouble("the cuts do not prove the optimum of the LP")
        take_priced_point(optimum, progress)
        return Conclusion(Status.OPTIMAL)

    options = for_duals(options.without_own_rules())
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


def _from_cuts(
    lp: Problem, optimum: Incumbent, least: float, distributed: DistributedBlocks, progress: Progress
) -> Prices | None:
    """Solves the master with the cuts of all processes. Returns None if its bound is below the least that is wanted."""
    unit = max(optimum.magnitude, progress.unit) / SCALED_MAGNITUDE
    pieces = distributed.ask("kept_cuts_as_piece", unit)
    solution = solve_master(weighted(joined(lp.normalised(), pieces)[0], 1 / unit))
    if solution is None or not least <= unit * solution[0] <= optimum.value + progress.precision_at(optimum):
        return None
    heights = [len(lp.row_lower), *(len(piece.problem.row_lower) for piece in pieces)]
    own, *of_pieces = np.split(unit * solution[1], running_total(np.array(heights))[1:-1])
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
