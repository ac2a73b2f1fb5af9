"""Decides how much effort goes to fractional cuts and heuristics. It counts work, not seconds, so runs repeat."""

import math

import pyscipopt

from scipbenders.base import work
from scipbenders.base.options import Technique
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import Point

_ROOT_ROUNDS = 40
_BREAK_EVEN_DEPTH = 6.0  # at this depth, cuts may take as much work as SCIP; deeper down, less
_HEURISTIC_SHARE = 0.04
_HEURISTIC_SHARE_WITHOUT_INCUMBENT = 0.5
_SHARE_OF_GAP = 0.1  # fractional cuts are added if they might close this much
_SHARE_FOR_MORE = 0.4  # and the blocks are asked again at the same node after a round that might close this much


class Pacing:
    """With a few dozen θ, every node gets cuts. With one, or with hundreds, they must keep in step with SCIP's work."""

    def __init__(self, evaluator: Evaluator, heuristics: Heuristics, has_solved_root: bool) -> None:
        self._has_solved_root = has_solved_root
        self._evaluator, self._heuristics, self._progress = evaluator, heuristics, evaluator.progress
        self._cuts = evaluator.options.uses(Technique.FRACTIONAL_CUTS)
        self._cuts_everywhere = evaluator.master.has_many_cuts and not evaluator.master.is_large
        self._node, self._rounds = -1, 0
        self._work_at_root, self._has_gained = 0.0, False

    def plan(self, model: pyscipopt.Model) -> tuple[bool, bool]:
        """Whether to separate the current LP point, and whether to round it."""
        node, depth = model.getNNodes(), model.getDepth()
        self._node, self._rounds = node, self._rounds + 1 if node == self._node else 0
        cutting = self._evaluator.work - self._heuristics.work
        if self._has_solved_root:
            return False, self._rounds == 0 and self.affords_heuristics(model)
        if depth == 0:
            self._work_at_root, cuts = cutting, self._rounds < _ROOT_ROUNDS
        elif self._cuts_everywhere:
            cuts = self._rounds == 0 or self._has_gained
        else:
            cuts = self._rounds == 0 and (cutting - self._work_at_root) * depth <= _BREAK_EVEN_DEPTH * scip_work(model)
        return self._cuts and cuts, self._rounds == 0 and self.affords_heuristics(model)

    def affords_heuristics(self, model: pyscipopt.Model) -> bool:
        if self._has_solved_root and self._progress.incumbent:
            return False
        share = _HEURISTIC_SHARE if self._progress.incumbent else _HEURISTIC_SHARE_WITHOUT_INCUMBENT
        return self._heuristics.work <= share * (self._evaluator.work + scip_work(model))

    def worthwhile(self, cuts: Cuts, point: Point, is_new: bool) -> Cuts:
        """Those that are clearly violated, or none if together they would hardly move the point."""
        master, gap = self._evaluator.master, self._progress.value - self._progress.bound
        gap = gap if gap < math.inf else 1e-3 * abs(point.value)
        cuts = master.violated(cuts, point, 0.5 * _SHARE_OF_GAP * gap)
        gain = master.violations(cuts, point)[~cuts.feasibility].sum()
        if is_new:
            self._has_gained = gain > _SHARE_FOR_MORE * gap
        return cuts if is_new or cuts.feasibility.any() or gain > _SHARE_OF_GAP * gap else Cuts.none(master.width)


def scip_work(model: pyscipopt.Model) -> float:
    pivots = model.getNLPIterations() + model.getNStrongbranchLPIterations()
    return work.scip_search(model.getNNodes(), pivots, model.getNLPRows())
