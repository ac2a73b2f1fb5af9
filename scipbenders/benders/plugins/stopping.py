"""When to stop adding cuts at fractional points. They count work and not seconds, so that runs repeat."""

import math
from dataclasses import dataclass

from scipbenders.benders.master import Point
from scipbenders.benders.node import Node
from scipbenders.benders.search import Search
from scipbenders.util.options import Technique

_STALLS_AT_ROOT = 8  # rounds in a row without a rise of the bound, which end the cut loop
_LEAST_RISE = 1e-4  # of the bound, as a fraction of the magnitude


@dataclass
class Stall:
    """At the root: stops when the bound has hardly risen for so many rounds in a row, or after so many in all."""

    patience: int = _STALLS_AT_ROOT
    rounds_left: float = math.inf
    _best: float = -math.inf
    _stalls: int = 0

    def __call__(self, search: Search, point: Point) -> bool:
        has_risen = point.value - self._best > _LEAST_RISE * point.magnitude
        self._best, self._stalls = (point.value, 0) if has_risen else (self._best, self._stalls + 1)
        self.rounds_left -= 1
        return self._stalls >= self.patience or self.rounds_left <= 0


@dataclass(frozen=True)
class PacingParameters:
    """Which nodes of the tree get cuts at fractional points."""

    weight_of_latest: float = 0.15  # of the latest round, in the running mean of the hit rate
    most_rounds_at_root: int = 50  # of SCIP's tree
    least_hit_rate: float = 0.4  # the fraction of rounds that must find cuts, for every node to get one
    narrow_gap: float = 1e-3  # of the magnitude; within it, the nodes that are left may cost less than a round
    fewest_strong_thetas: int = 8  # from so many θ on, a round of cuts moves the bound well
    most_strong_thetas: int = 64  # with more, the cuts make every LP of the tree slow
    gain_for_more: float = 0.4  # of the gap; after a round that might close so much, the node gets another
    break_even_depth: float = 6.0  # here, fractional cuts may take as much work as SCIP; deeper down, less


class Pacing:
    """In the tree. With a few dozen θ, cuts are strong and cheap for SCIP, so every node gets them while they gain.

    With one θ or with hundreds, the work in the blocks must keep in step with SCIP's own. So it must wherever the
    rounds have lately found nothing, or the store has the cuts of an earlier tree.
    """

    def __init__(self, parameters: PacingParameters) -> None:
        self._parameters = parameters
        self._at_start: tuple[float, float] | None = None
        self._hit_rate, self._cuts_before = 1.0, -1

    def __call__(self, search: Search, point: Point) -> bool:
        cuts = search.progress.counts.techniques[Technique.FRACTIONAL_CUTS]
        if self._cuts_before >= 0:
            self._hit_rate += self._parameters.weight_of_latest * ((cuts > self._cuts_before) - self._hit_rate)
        stops = not (
            search.node and search.options.uses(Technique.FRACTIONAL_CUTS) and self._goes_on(search, search.node)
        )
        self._cuts_before = -1 if stops else cuts
        return stops

    def _goes_on(self, search: Search, node: Node) -> bool:
        parameters = self._parameters
        has_levels = search.master.influence.reach is not None
        if has_levels and search.master.is_mixed:
            return False  # continuous capacities dodge each cut, so the level method settles them at the candidates
        cutting = search.work.cutting
        if node.depth == 0 or self._at_start is None:
            self._at_start = cutting, self._at_start[1] if self._at_start else search.work.master
            return (
                not has_levels
                and node.rounds < parameters.most_rounds_at_root
                and self._hit_rate > parameters.least_hit_rate
            )
        in_blocks, in_scip = cutting - self._at_start[0], search.work.master - self._at_start[1]
        if has_levels and search.progress.relative_gap < parameters.narrow_gap and in_scip < search.work_of_round:
            return False  # the nodes that are left may well cost less than a round
        is_strong = parameters.fewest_strong_thetas <= len(search.master.theta_lower) <= parameters.most_strong_thetas
        if is_strong and not search.store.is_inherited and self._hit_rate > parameters.least_hit_rate:
            return node.rounds == 0 or node.gain > parameters.gain_for_more * (search.objective - search.bound)
        return node.rounds == 0 and in_blocks * node.depth <= parameters.break_even_depth * self._hit_rate * in_scip
