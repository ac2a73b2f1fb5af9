"""Lays out the master of a decomposition: which blocks have a θ in common, and what else it holds."""

import math
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.benders.cut_rows import with_big_m_lowered
from scipbenders.benders.master import Master
from scipbenders.benders.plugins.stabilisation.level import suits_levels
from scipbenders.model.problem import Problem
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.mean import MeanScenario, mean_scenario
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import WIDE_SPAN
from scipbenders.util.options import Options, Technique

_COSTLY_BLOCK = 1_000  # nonzeros
_COSTLY_ROUND = 200_000  # nonzeros


@dataclass(frozen=True)
class ThetaParameters:
    """The most θ that a master gets. More θ mean fewer rounds of cuts, but a slower master."""

    at_root: int = 256  # half as many for an LP master, and up to twice as many where a round is dear
    in_level_method: int = 32  # each is a column in the dense algebra of the centre
    dense_work: float = 1.0  # an LP master has more, until its columns cubed are this many times a round's nonzeros
    nonzeros_of_pair: int = 400  # or until its θ, squared, are the nonzeros of all blocks over this number
    of_integer_blocks: int = 8  # the cuts of integer recourse hold every column


def thetas_of_blocks(decomposition: Decomposition, options: Options) -> Array:
    """Between one cut for all blocks and multi-cut (Birge and Louveaux 1988; Trukhanov, Ntaimo and Schaefer 2010)."""
    if not (decomposition.knows_its_blocks and options.uses(Technique.GROUPING)):
        return np.arange(decomposition.block_count)
    thetas = options.parameters.of(ThetaParameters)
    for_levels = grouped_blocks(decomposition, _most_thetas_in_level_method(decomposition, thetas))
    if _has_levels(decomposition, for_levels, options):
        return for_levels
    return grouped_blocks(decomposition, _most_thetas(decomposition, thetas))


def grouped_blocks(decomposition: Decomposition, most: int) -> Array:
    """Returns the θ of each block, with at most so many θ."""
    count = decomposition.block_count
    return np.arange(count) if count <= most else decomposition.block_order() * most // count


def master_for(decomposition: Decomposition, groups: Array, own_floors: list[float], options: Options) -> Master:
    """`own_floors` bound the user's subproblems."""
    problem, traits = decomposition.master, decomposition.traits
    if budget := decomposition.budget:
        problem = problem.replace(cost=budget.objective, offset=budget.offset)
    floors = np.zeros(len(groups))
    floors[: len(own_floors)] = own_floors
    floors[traits.blocks] = traits.floors
    influence = decomposition.influence
    if _has_levels(decomposition, groups, options):
        influence = replace(influence, reach=decomposition.reach(), locality=traits.locality.in_groups(groups))
    master = Master(
        problem,
        np.bincount(groups, floors),
        influence,
        None if influence.reach is not None else _mean(decomposition, options),
        step=_objective_step(problem) if decomposition.knows_its_blocks and not traits.has_costs else 0.0,
        is_relaxed=decomposition.may_leave_gap,
        is_costless=decomposition.knows_its_blocks and not (traits.has_costs or problem.cost.any()),
        budget=budget,
    )
    master.problem = with_big_m_lowered(master)
    return master


def _objective_step(problem: Problem) -> float:
    """The greatest common divisor of the costs, if they are whole numbers on whole columns. Otherwise zero."""
    cost = problem.cost
    is_whole = (cost == np.where(problem.integer, np.round(cost), 0.0)).all() and np.abs(cost).max() < WIDE_SPAN
    return float(np.gcd.reduce(cost.astype(int))) if is_whole else 0.0


def _mean(decomposition: Decomposition, options: Options) -> MeanScenario | None:
    is_wanted = options.uses(Technique.MEAN_SCENARIO) and options.method != "classic" and not decomposition.budget
    return mean_scenario(decomposition.families) if is_wanted and not decomposition.may_leave_gap else None


def _has_levels(decomposition: Decomposition, groups: Array, options: Options) -> bool:
    is_exact = decomposition.has_integer_blocks and not decomposition.may_leave_gap
    if not decomposition.knows_its_blocks or is_exact:
        return False
    if not _has_many_costly_blocks(decomposition) and _mean(decomposition, options):
        return False
    is_whole = decomposition.master.integer[decomposition.influence.linked].all()
    if is_whole and not decomposition.traits.has_costs:  # there are no levels to aim at
        return False
    return suits_levels(decomposition, groups, options)


def _has_many_costly_blocks(decomposition: Decomposition) -> bool:
    """Says whether an LP master is better served by samples and short steps, which spare pivots, than by the mean."""
    nonzeros = decomposition.traits.nonzeros
    is_costly = nonzeros >= _COSTLY_BLOCK * decomposition.block_count
    return is_costly and nonzeros >= _COSTLY_ROUND and not decomposition.master.integer.any()


def _most_thetas_in_level_method(decomposition: Decomposition, thetas: ThetaParameters) -> int:
    is_chain = decomposition.traits.locality.is_between_blocks.sum() >= decomposition.block_count - 1
    if is_chain:  # the cuts of a group of pieces would hold all their levels
        return thetas.at_root
    if decomposition.master.integer.any():
        return thetas.in_level_method
    columns = math.cbrt(thetas.dense_work * decomposition.traits.nonzeros_of_round)
    for_dear_rounds = math.sqrt(decomposition.traits.nonzeros / thetas.nonzeros_of_pair)
    count = max(columns - len(decomposition.master.cost), for_dear_rounds)
    return int(np.clip(count, thetas.in_level_method, 2 * thetas.at_root))


def _most_thetas(decomposition: Decomposition, thetas: ThetaParameters) -> int:
    if decomposition.has_integer_blocks and not decomposition.may_leave_gap:
        return thetas.of_integer_blocks
    if not decomposition.master.integer.any():
        return thetas.at_root // 2
    return int(np.clip(math.sqrt(decomposition.traits.nonzeros_of_round), thetas.at_root, 2 * thetas.at_root))
