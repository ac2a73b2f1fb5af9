"""Lays out the master of a decomposition: which blocks share a θ, and what else it holds."""

import math

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.mean import MeanScenario, mean_scenario
from scipbenders.search.master import Master, objective_step
from scipbenders.search.strategies.level import WIDEST_CENTRE, suits_levels

# Where running a block costs next to nothing, slack at a multiple of that would undercut every investment.
_SLACK_OVER_CAPACITY = 0.02


def thetas_of_blocks(decomposition: Decomposition, options: Options) -> Array:
    blocks = np.arange(decomposition.block_count)
    if not (decomposition.families and options.uses(Technique.GROUPING)):
        return blocks
    most = _most_thetas(decomposition, options)
    return blocks if len(blocks) <= most else decomposition.block_order() * most // len(blocks)


def master_for(decomposition: Decomposition, groups: Array, own_floors: list[float], options: Options) -> Master:
    """`own_floors` bound the user's subproblems."""
    problem, families = decomposition.master, decomposition.families
    floors = np.zeros(len(groups))
    floors[: len(own_floors)] = own_floors
    for family in families:
        floors[family.blocks] = family.floors(problem.lower, problem.upper)
    has_levels = _has_levels(decomposition, options) and groups.max() < WIDEST_CENTRE
    return Master(
        problem,
        np.bincount(groups, floors),
        decomposition.influence() if families else (np.ones(len(problem.cost), bool),) * 2,
        _mean(decomposition, options),
        decomposition.reach() if has_levels else None,
        slack_price=_SLACK_OVER_CAPACITY * decomposition.price_of_capacity() if has_levels else 0.0,
        step=objective_step(problem) if families and not any(family.cost.any() for family in families) else 0.0,
        is_relaxed=decomposition.may_leave_gap,
    )


def _mean(decomposition: Decomposition, options: Options) -> MeanScenario | None:
    is_wanted = options.uses(Technique.MEAN_SCENARIO) and options.method != "classic"
    return mean_scenario(decomposition.families) if is_wanted and not decomposition.may_leave_gap else None


def _has_levels(decomposition: Decomposition, options: Options) -> bool:
    is_exact = decomposition.has_integer_blocks and not decomposition.may_leave_gap
    if not decomposition.families or is_exact or _mean(decomposition, options):
        return False
    return suits_levels(decomposition.master, np.logical_or(*decomposition.influence()), options)


def _most_thetas(decomposition: Decomposition, options: Options) -> int:
    """More θ mean fewer rounds, but a slower master. The tree may later take fewer."""
    if _has_levels(decomposition, options):
        return 32  # each is a column in the dense algebra of the centre
    if decomposition.has_integer_blocks and not decomposition.may_leave_gap:
        return 8  # the cuts of integer recourse hold every column
    if not decomposition.master.integer.any():
        return 128
    of_round = sum(f.W.nnz * (math.sqrt(len(f)) if f.shares_duals else len(f)) for f in decomposition.families)
    return int(np.clip(math.sqrt(of_round), 256, 512))  # the dearer a round, the more it pays to spare one
