"""Decides how much effort goes to fractional cuts and heuristics. It counts work, not seconds, so runs repeat."""

import math

import pyscipopt

from scipbenders.base import work
from scipbenders.base.options import Technique
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics

_ROOT_ROUNDS = 40
_MOST_ROUNDS = 2  # at any other node
_FIRST_TRIALS, _TRIAL_PERIOD = 3, 64  # rounds that are made to learn what they gain, and nodes between later ones
_BREAK_EVEN_DEPTH = 6.0  # at this depth, cuts may take as much work as SCIP whatever they gain; deeper down, less
_CAUTION = 2.0  # a round must promise to spare this many times its work
_HEURISTIC_SHARE = 0.04
_HEURISTIC_SHARE_WITHOUT_INCUMBENT = 0.5
_SHARE_OF_GAP = 0.05  # a fractional cut is added if it might close this much
_DEEPEST = 3  # levels below a node that are counted


class _Mean:
    """A running mean that forgets."""

    def __init__(self) -> None:
        self.value, self.count = 0.0, 0

    def add(self, value: float) -> None:
        self.count += 1
        self.value += (value - self.value) / min(self.count, 20)


class Pacing:
    """A round of cuts is made where it costs less than the nodes that it is expected to spare.

    If a branching raises the bound by b, a node with gap g has about 2^(g/b) nodes below it.
    """

    def __init__(self, evaluator: Evaluator, heuristics: Heuristics, has_solved_root: bool) -> None:
        self._has_solved_root = has_solved_root
        self._evaluator, self._heuristics, self._progress = evaluator, heuristics, evaluator.progress
        self._cuts = evaluator.options.uses(Technique.FRACTIONAL_CUTS) and not has_solved_root
        self._node, self._rounds, self._work_before = -1, 0, evaluator.work
        self._spent = 0.0  # on rounds of cuts
        self._branching_gain, self._round_work = _Mean(), _Mean()
        self._cutting_gains = [_Mean() for _ in range(_MOST_ROUNDS)]  # by the round's place at its node
        self._pending: tuple[_Mean, float] | None = None  # the last round, and the node's value before it

    def plan(self, model: pyscipopt.Model) -> tuple[bool, bool]:
        """Whether to separate the current LP point, and whether to round it."""
        node, master = model.getNNodes(), self._evaluator.master
        self._node, self._rounds = node, self._rounds + 1 if node == self._node else 0
        rounds_point = self._rounds == 0 and self.affords_heuristics(model)
        if not self._cuts or model.getDepth() == 0:
            return self._cuts and self._rounds < _ROOT_ROUNDS, rounds_point
        value = master.unscaled(model.getLPObjVal())
        if self._pending:  # a node that is not seen again was closed
            gain, before = self._pending
            gain.add((value if self._rounds else min(self._progress.value, before + self._step)) - before)
            self._pending = None
        if self._rounds == 0:
            of_parent = master.unscaled(model.getCurrentNode().getParent().getLowerbound())
            self._branching_gain.add(max(value - of_parent, 0) if math.isfinite(of_parent) else 0.0)
        wants_cuts = self._rounds < _MOST_ROUNDS and self._pays(model, self._progress.value - value)
        if wants_cuts:
            self._pending = self._cutting_gains[self._rounds], value
        else:
            self._rounds = _MOST_ROUNDS
        return wants_cuts, rounds_point

    def learn(self, has_cut: bool, spent: float) -> None:
        """From a round of cuts, with the work that it took."""
        self._round_work.add(spent)
        self._spent += spent
        if self._pending and not has_cut:
            self._pending[0].add(0.0)
            self._pending, self._rounds = None, _MOST_ROUNDS

    @property
    def _step(self) -> float:
        return max(self._branching_gain.value, 1e-12)

    def _pays(self, model: pyscipopt.Model, gap: float) -> bool:
        gain = self._cutting_gains[self._rounds]
        cutting = self._evaluator.work - self._heuristics.work - self._work_before
        has_room = self._rounds == 0 and cutting * model.getDepth() <= _BREAK_EVEN_DEPTH * scip_work(model)
        if has_room or gain.count < _FIRST_TRIALS or self._node % _TRIAL_PERIOD == 0:
            return True
        levels_below, levels_spared = (min(max(rise, 0) / self._step, _DEEPEST) for rise in (gap, gain.value))
        spared = 2**levels_below * (1 - 2**-levels_spared)
        node_work = (scip_work(model) + self._evaluator.work - self._work_before - self._spent) / model.getNNodes()
        return bool(spared * node_work > _CAUTION * (self._round_work.value + scip_work(model) / model.getNLPs()))

    def affords_heuristics(self, model: pyscipopt.Model) -> bool:
        if self._has_solved_root and self._progress.incumbent:
            return False
        share = _HEURISTIC_SHARE if self._progress.incumbent else _HEURISTIC_SHARE_WITHOUT_INCUMBENT
        return self._heuristics.work <= share * (self._evaluator.work + scip_work(model))

    def worthwhile_violation(self, value: float) -> float:
        gap = self._progress.value - self._progress.bound
        return _SHARE_OF_GAP * gap if gap < math.inf else 1e-4 * abs(value)


def scip_work(model: pyscipopt.Model) -> float:
    pivots = model.getNLPIterations() + model.getNStrongbranchLPIterations()
    return work.scip_search(model.getNNodes(), pivots, model.getNLPRows())
