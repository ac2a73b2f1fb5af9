"""In-out in the tree: a node's cuts are made between its LP's point and where its last ones were made.

The LP's point tends to lie where the blocks' cost is steepest, and a cut from there hardly raises the bound.
"""

from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.magnitudes import LARGEST_TABLE

_STEP = 0.6  # of the way to the LP's point
_MOST_MISSES, _GRACE = 0.15, 3  # a share of the points, and a number on top of it


class InnerPoints:
    """A node starts from the last point of its nearest ancestor that has one, and the root from the guide."""

    def __init__(self, guide: Array) -> None:
        self._guide = guide
        self._of_node: dict[int, Array] = {}
        self._room = LARGEST_TABLE // (len(guide) + 20) + 1
        self._points = self._misses = 0

    @property
    def pay(self) -> bool:
        """A point whose cuts miss the LP's wastes a round. That is common where only the LP's point is infeasible."""
        return self._misses <= _GRACE + _MOST_MISSES * self._points

    def count_miss(self) -> None:
        self._misses += 1

    def moved_towards(self, x: Array, node: Any, lower: Array, upper: Array) -> Array:
        """The bounds are those of the node."""
        self._points += 1
        ancestor = node
        while ancestor is not None and ancestor.getNumber() not in self._of_node:
            ancestor = ancestor.getParent()
        inner = np.clip(self._guide if ancestor is None else self._of_node[ancestor.getNumber()], lower, upper)
        self._of_node[node.getNumber()] = moved = inner + _STEP * (x - inner)
        if len(self._of_node) > self._room:
            del self._of_node[next(iter(self._of_node))]
        return moved
