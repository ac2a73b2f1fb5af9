"""When to stop adding cuts at fractional points. They count work and not seconds, so that runs repeat."""

import math
from dataclasses import dataclass

from scipbenders.base.options import Technique
from scipbenders.base.parameters import GAPS, PATIENCE, THETAS, TREE
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search


@dataclass
class Stall:
    """At the root: stops when the bound has hardly risen for so many rounds in a row, or after so many in all."""

    patience: int = PATIENCE.rounds
    rounds_left: float = math.inf
    _best: float = -math.inf
    _stalls: int = 0

    def __call__(self, search: Search, point: Point) -> bool:
        has_risen = point.value - self._best > GAPS.negligible * point.magnitude
        self._best, self._stalls = (point.value, 0) if has_risen else (self._best, self._stalls + 1)
        self.rounds_left -= 1
        return self._stalls >= self.patience or self.rounds_left <= 0


class Pacing:
    """In the tree. With a few dozen θ, cuts are strong and cheap for SCIP, so every node gets them while they gain.

    With one θ or with hundreds, the work in the blocks must keep in step with SCIP's own.
    """

    def __init__(self) -> None:
        self._at_root = 0.0, 0.0

    def __call__(self, search: Search, point: Point) -> bool:
        node, cutting = search.node, search.work - search.heuristic_work
        if node is None or not search.options.uses(Technique.FRACTIONAL_CUTS):
            return True
        if node.depth == 0:
            self._at_root = cutting, self._at_root[1] or search.master_work
            return node.rounds >= PATIENCE.most_rounds
        if THETAS.several <= len(point.theta) <= THETAS.many:
            return node.rounds > 0 and node.gain <= TREE.gain_for_more * (search.objective - search.bound)
        in_blocks, in_scip = cutting - self._at_root[0], search.master_work - self._at_root[1]
        return node.rounds > 0 or in_blocks * node.depth > TREE.break_even_depth * in_scip
