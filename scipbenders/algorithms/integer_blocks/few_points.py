"""Tells whether so few whole points of the master can still beat the incumbent that the tree may price them all.

No cut at a general integer point can state what its blocks cost as MIPs. But a tree needs none: it branches until a
node holds that point alone. One round of Lagrangian cuts takes as long as pricing several points.
"""

from dataclasses import dataclass

import numpy as np

from scipbenders.benders.relaxation import Relaxation
from scipbenders.util.arrays import Array

_NODES_PER_POINT = 10  # that the count may take


@dataclass(frozen=True)
class FewPointsParameters:
    """How many points the tree may be left with."""

    most_points: int = 100


def has_few_whole_points(relaxation: Relaxation) -> bool:
    """Counts the points that the cuts so far allow, depth first on the master's LP. No block is solved."""
    search = relaxation.search
    if not (search.integer.all() and search.progress.incumbent):
        return False

    most = search.options.parameters.of(FewPointsParameters).most_points
    boxes = [(search.lower, search.upper)]
    points = 0
    for _ in range(_NODES_PER_POINT * most):
        lower, upper = boxes.pop()
        optimum = relaxation.solve_within(lower, upper)
        if optimum is not None and optimum.value < search.objective:
            if (lower < upper).any():
                boxes += _split(lower, upper, optimum.x)
            else:
                points += 1
        if not boxes or points > most:
            return points <= most
    return False


def _split(lower: Array, upper: Array, x: Array) -> list[tuple[Array, Array]]:
    """Splits the box beside x in its least whole column that is not fixed."""
    column = np.where(lower < upper, np.abs(x - np.round(x)), -1.0).argmax()
    last_below = np.clip(np.floor(x[column]), lower[column], upper[column] - 1)
    lowered = upper.copy()
    lowered[column] = last_below
    raised = lower.copy()
    raised[column] = last_below + 1
    return [(raised, upper), (lower, lowered)]
