"""Decides how much effort goes to fractional cuts and heuristics. It counts work, not seconds, so runs repeat."""

import math

import pyscipopt

from scipbenders.base.options import Technique
from scipbenders.oracles.protocol import Evaluation
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.master import Point
from scipbenders.base.tune import P

DEPTH=P("depth",1000); ROUNDS=P("rounds",1); SHARE=P("share",100.0); HS=P("hshare",0.1); VIOL=P("viol",0.02); RR=P("rootrounds",20)

class Pacing:
    def __init__(self, evaluator: Evaluator, heuristics: Heuristics) -> None:
        self._evaluator, self._heuristics, self._progress = evaluator, heuristics, evaluator.progress
        self._cuts = evaluator.options.uses(Technique.FRACTIONAL_CUTS)
        self._node, self._rounds = -1, 0
        self._work_at_start = evaluator.work - heuristics.work

    def plan(self, model: pyscipopt.Model) -> tuple[bool, bool]:
        """Whether to separate the current LP point, and whether to round it."""
        node, depth = model.getNNodes(), model.getDepth()
        self._node, self._rounds = node, self._rounds + 1 if node == self._node else 0
        cutting = self._evaluator.work - self._heuristics.work - self._work_at_start
        cuts = self._rounds < RR if depth == 0 else self._rounds < ROUNDS and depth <= DEPTH and cutting <= SHARE * self._scip_work(model)
        return self._cuts and cuts, self._rounds == 0 and self.affords_heuristics(model)

    def affords_heuristics(self, model: pyscipopt.Model) -> bool:
        share = HS if self._progress.incumbent else 0.5
        return self._heuristics.work <= share * (self._evaluator.work + self._scip_work(model))

    def worthwhile_violation(self, point: Point, evaluation: Evaluation) -> float:
        gap = self._progress.value - self._progress.bound
        return VIOL * gap if gap < math.inf else 1e-4 * abs(point.value)

    def _scip_work(self, model: pyscipopt.Model) -> float:
        pivots = model.getNLPIterations() + model.getNStrongbranchLPIterations()
        return 2e-4 * model.getNNodes() + pivots * (5e-6 + 4e-8 * model.getNLPRows())
