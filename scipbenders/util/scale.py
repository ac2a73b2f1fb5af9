"""The one rule for the scale of costs, and for the noise in reduced costs.

Solvers have absolute tolerances, so they must see costs in a unit in which each one shows. That unit rests on the
least cost. A median or a maximum would not do: in a model with many slacks it is a penalty such as 1e8, beside which
every real cost passes for zero.
"""

import math

import numpy as np

from scipbenders.util.arrays import Array, power_of_two
from scipbenders.util.magnitudes import ENDLESS, FEASIBILITY_TOLERANCE, NOISE, ROUNDING

_MOST_ABOVE_LEAST = 100.0  # so an LP solver still tells apart two of the least costs that differ in the fifth digit


def least_cost(costs: Array) -> float:
    """Returns the size of the smallest cost, or zero if there is none.

    A number such as 1e-16 beside ordinary costs was left by rounding, and does not count.
    """
    sizes = np.abs(costs[costs != 0])
    if not len(sizes):
        return 0.0
    residue = ROUNDING * min(sizes.max(), 1.0)
    return float(sizes[sizes > residue].min())


def cost_unit(costs: Array) -> float:
    """Returns the power of two by which these costs are divided before a solver sees them.

    It is the geometric mean of the least and the largest cost, but at most a hundred times the least. So no penalty,
    however large or frequent, can hide another cost, until the two are more than twelve orders of magnitude apart.
    """
    least = least_cost(costs)
    if not least:
        return 1.0
    largest = float(np.abs(costs).max())
    unit = min(math.sqrt(least * largest), _MOST_ABOVE_LEAST * least)
    return power_of_two(max(unit, largest / ENDLESS))


def is_noise(reduced_costs: Array, term_sizes: Array) -> Array:
    """Says which reduced costs may stand for zero, where the costs count in their `cost_unit`.

    `term_sizes` is the sum of |dual * entry| over each one's own column. Large duals elsewhere excuse nothing.
    """
    return np.abs(reduced_costs) <= np.maximum(FEASIBILITY_TOLERANCE, NOISE * term_sizes)
