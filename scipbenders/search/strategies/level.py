"""The level-set method: asks in the middle of the region where the cuts still allow a clearly better value."""

import math

import numpy as np

from scipbenders.base.arrays import Array, row_maxima
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.base.options import Options, Technique
from scipbenders.model.problem import Problem
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.progress import MOST_STALLS
from scipbenders.search.relaxation import Relaxation

WIDEST_CENTRE = 600  # columns and equalities of the master; the centre takes dense algebra
_LEVEL = 0.25  # of the gap, above the bound
_WIDE_GAP = 0.01  # of the objective's terms
_SHORT_STEP = 0.6  # while the gap is wide: the cuts are poor guides yet, and a long step takes many pivots
_ROOT_GAP = 1e-4  # of the objective's terms, for an integer master
_MOST_PROOFS = 12  # feasibility cuts in one round
_PRICE_STEP = 10.0


def suits_levels(master: Problem, linked: Array, options: Options) -> bool:
    """Binary columns end at a vertex, where a central point tells little."""
    is_narrow = len(master.cost) + int((master.row_lower == master.row_upper).sum()) <= WIDEST_CENTRE
    return (
        options.uses(Technique.LEVEL_SET)
        and options.method != "classic"
        and is_narrow
        and not master.side
        and not master.binary[linked].all()
    )


class LevelSet:
    """Its values are those of the elastic model, in which slack and penalties have a modest price."""

    forgets = False

    def __init__(self, evaluator: Evaluator, relaxation: Relaxation, x: Array, value: float) -> None:
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self._relaxation, self.best_x, self._best, self._last_x = relaxation, x, value, x
        self._gap, self._stalls = math.inf, 0
        self._sound, self._uses_slack, self._raises = (x, value), False, 0  # the best point without slack

    def next_cuts(self, point: Point) -> Cuts | None:
        master = self._master
        magnitude = max(master.magnitude(point.x, point.theta), 1e-6 * master.suited_magnitude)
        if self._uses_slack and self._raises < 3 and self._best - point.value < _WIDE_GAP * magnitude:
            self._raise_price_of_slack()
        gap = self._best - point.value
        enough = (
            max(0.5 * self._progress.allowed_gap, 1e-8 * magnitude)
            if master.ends_at_root
            else max(_ROOT_GAP * magnitude, 0.1 * self._progress.gap * abs(point.value))
        )
        self._gap, self._stalls = (gap, 0) if gap < 0.99 * self._gap else (self._gap, self._stalls + 1)
        if gap <= enough or self._stalls > MOST_STALLS + master.width:
            return None
        box, floor = self._box_for_shares(point)
        room = _LEVEL * (self._best - floor.value if gap < math.inf else magnitude)
        x = self._relaxation.centre_below(floor.value + room, floor, np.clip(self._last_x, *box), box)
        if x is None:
            x = (floor.x + self.best_x) / 2 if gap < math.inf else point.x
        elif _WIDE_GAP * magnitude < gap < math.inf:
            x = self.best_x + _SHORT_STEP * (x - self.best_x)
        self._last_x = x = master.clip(x)
        evaluation = self._evaluator.survey(x)
        if (value := master.cost_of(x) + evaluation.value) < self._best and master.fits(x):
            self.best_x, self._best = x, value
            self._uses_slack = not (evaluation.exact or evaluation.capped)
            self._sound = self._sound if self._uses_slack else (x, value)
        return _deepest(evaluation.cuts, x)

    def _raise_price_of_slack(self) -> None:
        """The elastic model is solved by using slack, so its optimum is not the model's. The cuts stay valid."""
        self._evaluator.slack_price *= _PRICE_STEP
        (self.best_x, self._best), self._uses_slack, self._gap = self._sound, False, math.inf
        self._raises += 1

    def _box_for_shares(self, point: Point) -> tuple[tuple[Array, Array], Point]:
        """And the relaxation's optimum within it. Shares cost nothing, so without a box they would run far off."""
        master = self._master
        if master.reach is not None and master.shares.any() and self._best < math.inf:
            radius = np.where(master.shares, 0.5 * np.maximum(np.abs(self.best_x), master.reach), np.inf)
            for _ in range(10):
                box, radius = (master.clip(self.best_x - radius), master.clip(self.best_x + radius)), 2 * radius
                floor = self._relaxation.solve_within(*box)
                if floor and self._best - floor.value > _LEVEL * (self._best - point.value):
                    return box, floor
        return (master.problem.lower, master.problem.upper), point

    def best_whole_x(self, point: Point, tolerance: float) -> Array:
        """The best of three roundings, with the other columns settled around it. The point, a vertex, is often poor."""
        master, relaxation, sound = self._master, self._relaxation, self._sound[0]
        if not master.problem.integer.any():
            return sound
        upward = np.where(master.problem.integer & master.lowering_hurts, np.ceil(sound - FEASIBILITY_TOLERANCE), sound)
        roundings = [np.clip(sound, *self._with_integers_held(master.rounded(x))) for x in (point.x, sound, upward)]
        values = [self._exact_value(x) for x in roundings]
        # Spare capacity makes the blocks' MIPs much easier, so rounding up may cost a little more.
        chosen = int(np.argmin(np.subtract(values, [0, 0, 2 * tolerance])))
        x = best_x = roundings[chosen]
        best = values[chosen]
        box = self._with_integers_held(x)
        for _ in range(MOST_STALLS):
            if (floor := relaxation.solve_within(*box)) is None or best - floor.value <= tolerance:
                break
            centre = relaxation.centre_below(floor.value + max(tolerance, self._best - floor.value) / 2, floor, x, box)
            x = master.rounded(np.clip(floor.x if centre is None else centre, *box))
            if (value := self._exact_value(x)) < best:
                best_x, best = x, value
        return best_x

    def _exact_value(self, x: Array) -> float:
        """Infinite where slack is needed. The relaxation gets the cuts."""
        evaluation = self._evaluator.survey(x)
        self._relaxation.add(_deepest(evaluation.cuts, x))
        return self._master.cost_of(x) + evaluation.value if evaluation.exact and self._master.fits(x) else math.inf

    def _with_integers_held(self, x: Array) -> tuple[Array, Array]:
        problem = self._master.problem
        return np.where(problem.integer, x, problem.lower), np.where(problem.integer, x, problem.upper)

    def known_cuts_against(self, point: Point) -> Cuts:
        return self._master.violated(self._relaxation.cuts, point, 0.5 * self._progress.allowed_gap)

    def cuts_for_candidate(self, point: Point) -> Cuts | None:
        """In the tree: one round on the continuous columns, with the integer ones held where the point has them."""
        master, magnitude = self._master, self._master.magnitude(point.x, point.theta)
        room = _LEVEL * min(self._progress.value - point.value, _WIDE_GAP * magnitude)
        held = master.rounded(point.x)
        if (
            x := self._relaxation.centre_below(point.value + room, point, held, self._with_integers_held(held))
        ) is None:
            return None
        x = master.rounded(np.where(master.problem.integer, held, x))
        cuts = _deepest(self._evaluator.survey(x).cuts, x)
        self._relaxation.remember(cuts)
        return cuts


def _deepest(cuts: Cuts, x: Array) -> Cuts:
    """All optimality cuts, and a few feasibility cuts: thousands of small blocks can fail for one reason."""
    proofs = np.flatnonzero(cuts.feasibility)
    if len(proofs) <= _MOST_PROOFS:
        return cuts
    depth = cuts.at(x) / np.maximum(row_maxima(cuts.gradient), 1e-12)
    return cuts.where(~np.isin(np.arange(len(cuts)), proofs[np.argsort(-depth[proofs], kind="stable")[_MOST_PROOFS:]]))
