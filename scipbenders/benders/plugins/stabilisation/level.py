"""The level method (Lemaréchal, Nemirovskii and Nesterov 1995), with interior points (Pecci and Jenkins 2025).

It solves the blocks in the middle of the region where the cuts still allow a clearly better value.
"""

import math
from dataclasses import dataclass

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.plugins.stabilisation.centres import centre_below, generous_point
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import EarlyStop, Evaluation, Prices, Query
from scipbenders.model.problem import Problem
from scipbenders.solvers.diving import Box
from scipbenders.util.arrays import Array, row_maxima
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE, TINY
from scipbenders.util.options import Options, Technique

_FEASIBILITY_CUTS = 12  # the most in one round
_PRICE_STEP = 10.0


@dataclass(frozen=True)
class LevelParameters:
    """Which masters get the level method, where it puts its points, and when it ends."""

    widest_master: int = 600  # columns and equalities, since the centre is found by dense algebra
    slack_price: float = 0.02  # the first, as a fraction of what capacity costs in the master
    most_raises: int = 3  # of that price
    gap_for_raise: float = 0.01  # of the magnitude; the price is raised if the best point still uses slack within it
    final_gap: float = 1e-4  # of the magnitude, at which the root of an integer master ends
    part_of_allowed_gap: float = 0.1  # or at this fraction of the gap that the user allows
    least_gain: float = 0.01  # the fraction of the gap that a round must close, or else it has stalled
    most_stalls: int = 8  # in a row, and one more for each column of the master
    level: float = 0.25  # as a fraction of the way from the bound to the best value
    gap_for_damping: float = 0.01  # of the magnitude; at wider gaps, the next point stops short of the centre
    damped_step: float = 0.6  # the fraction of the way that it then goes from the best point
    most_doublings: int = 8  # of the box for the shares
    gap_within_box: float = 0.25  # the fraction of the gap that this box must leave open
    rounds_at_candidate: int = 3  # on the continuous columns of a whole point of the tree
    widest_gap_at_candidate: float = 0.01  # of the magnitude; the level is set as if the gap were no wider
    rounds_after_rounding: int = 8  # in which the continuous columns settle around a rounded point
    batch_work: float = 0.3  # at least, so that the master's part of a round stays small beside it


def suits_levels(master: Problem, linked: Array, options: Options) -> bool:
    """Binary columns end at a vertex, where a central point tells little."""
    parameters = options.parameters.of(LevelParameters)
    is_narrow = len(master.cost) + int((master.row_lower == master.row_upper).sum()) <= parameters.widest_master
    is_wanted = options.uses(Technique.LEVEL_SET) and options.method != "classic"
    return is_wanted and is_narrow and not master.side and not master.binary[linked].all()


class LevelMethod:
    """The blocks may use slack at a modest price, so that every round gives a cut for each θ."""

    def __init__(self, search: Search, reach: Array, price_of_capacity: float, parameters: LevelParameters) -> None:
        """It solves the blocks at a first point, and makes the relaxation."""
        self._search, self._master, self._reach = search, search.master, reach
        self._parameters = parameters
        # Where running a block costs next to nothing, slack at a multiple of that would undercut every investment.
        self._slack_price, self._raises = parameters.slack_price * price_of_capacity, 0
        x = search.start if search.best_x is None else search.best_x
        x = generous_point(self._master, reach) if x is None else x
        self.relaxation = Relaxation.starting_with(search, first := self._evaluate(x))
        self.relaxation.drops_old_cuts = False  # slack cuts shape the centre too
        value = self._master.cost_of(x) + first.value if self._master.fits(x) else math.inf
        self._best_x, self._best, self._last_x = x, value, x
        self._gap, self._stalls = math.inf, 0
        self._without_slack, self._uses_slack, self._is_capped = (x, value if first.exact else math.inf), False, False

    def __call__(self, search: Search, point: Point) -> Cuts | None:
        if search.node is None:
            return self._at_root(point)
        return self._at_candidate(point) if search.node.is_candidate and self._master.is_mixed else None

    def _at_root(self, point: Point) -> Cuts:
        parameters = self._parameters
        master, progress = self._master, self._search.progress
        magnitude = max(point.magnitude, FEASIBILITY_TOLERANCE * master.suited_magnitude)
        is_near = self._best - point.value < parameters.gap_for_raise * magnitude
        if self._uses_slack and self._raises < parameters.most_raises and is_near:
            # The best point uses slack or a penalty that is too cheap, so it is not the model's. The cuts stay valid.
            if self._is_capped:
                self._search.evaluator.raise_cap_on_penalties()
            else:
                self._slack_price, self._raises = _PRICE_STEP * self._slack_price, self._raises + 1
            (self._best_x, self._best), self._uses_slack, self._gap = self._without_slack, False, math.inf
        gap, enough = self._best - point.value, max(progress.allowed_gap / 2, LP_TOLERANCE * magnitude)
        if master.needs_tree or master.is_relaxed:
            enough = max(
                parameters.final_gap * magnitude, parameters.part_of_allowed_gap * progress.gap * abs(point.value)
            )
        if gap < (1 - parameters.least_gain) * self._gap:
            self._gap, self._stalls = gap, 0
        else:
            self._stalls += 1
        if gap <= enough or self._stalls > parameters.most_stalls + master.width:
            return Cuts.none(master.width)
        box, floor = self._box_for_shares(point)
        level = floor.value + parameters.level * (self._best - floor.value if gap < math.inf else magnitude)
        x = centre_below(self.relaxation, level, floor, np.clip(self._last_x, *box), box)
        if x is None:
            x = (floor.x + self._best_x) / 2 if gap < math.inf else point.x
        elif parameters.gap_for_damping * magnitude < gap < math.inf:
            # The cuts are poor guides yet, and a long step takes many pivots.
            x = self._best_x + parameters.damped_step * (x - self._best_x)
        self._last_x = x = master.clip(x)
        evaluation = self._evaluate(x, to_beat=self._best)
        if -math.inf < (value := master.cost_of(x) + evaluation.value) < self._best and master.fits(x):
            self._best_x, self._best = x, value
            self._uses_slack, self._is_capped = not evaluation.exact, evaluation.capped
            self._without_slack = self._without_slack if self._uses_slack else (x, value)
        return _deepest(evaluation.cuts, x)

    def _box_for_shares(self, point: Point) -> tuple[Box, Point]:
        """And the relaxation's optimum within it. Shares cost nothing, so without a box they would run far off."""
        parameters = self._parameters
        master, shares = self._master, self._master.influence.shares
        radius = np.where(shares, np.maximum(np.abs(self._best_x), self._reach) / 2, np.inf)
        for _ in range(parameters.most_doublings if shares.any() and self._best < math.inf else 0):
            box, radius = (master.clip(self._best_x - radius), master.clip(self._best_x + radius)), 2 * radius
            floor = self.relaxation.solve_within(*box)
            if floor and self._best - floor.value > parameters.gap_within_box * (self._best - point.value):
                return box, floor
        return (master.problem.lower, master.problem.upper), point

    def _at_candidate(self, point: Point) -> Cuts | None:
        """A few rounds on the continuous columns, with the integer ones held where the point has them."""
        parameters = self._parameters
        search, held, found = self._search, self._master.rounded(point.x), []
        for _ in range(parameters.rounds_at_candidate):
            if (gap := search.objective - point.value) <= search.progress.allowed_gap:
                break
            level = point.value + parameters.level * min(gap, parameters.widest_gap_at_candidate * point.magnitude)
            if (x := centre_below(self.relaxation, level, point, held, self._with_integers_held(held))) is None:
                break
            x = self._master.rounded(np.where(search.integer, held, x))
            found.append(_deepest(self._evaluate(x).cuts, x))
            self.relaxation.remember(found[-1])
            if search.violated(found[-1], point):
                return Cuts.joined(found)
        return None

    def best_whole_x(self, point: Point, tolerance: float) -> Array:
        """The best of three roundings, with the other columns settled around it. The point, a vertex, is often poor."""
        master, relaxation, inner = self._master, self.relaxation, self._without_slack[0]
        if not master.problem.integer.any():
            return inner
        tried: list[tuple[float, Array]] = []

        def cuts_at(x: Array) -> Cuts:
            evaluation = self._evaluate(x)
            tried.append((master.cost_of(x) + evaluation.value if evaluation.exact and master.fits(x) else math.inf, x))
            return _deepest(evaluation.cuts, x)

        def towards_centre(_: Search, floor: Point) -> Cuts:
            level = floor.value + max(tolerance, self._best - floor.value) / 2
            centre = centre_below(relaxation, level, floor, tried[-1][1], box)
            return cuts_at(master.rounded(np.clip(floor.x if centre is None else centre, *box)))

        def is_settled(_: Search, floor: Point) -> bool:
            return (
                min(value for value, _ in tried) - floor.value <= tolerance
                or len(tried) > self._parameters.rounds_after_rounding
            )

        goes_up = master.problem.integer & master.influence.lowering_hurts
        for x in (point.x, inner, np.where(goes_up, np.ceil(inner - FEASIBILITY_TOLERANCE), inner)):
            relaxation.add(cuts_at(np.clip(inner, *self._with_integers_held(master.rounded(x)))))
        # Spare capacity makes the blocks' MIPs much easier, so rounding up may cost a little more.
        tried[:] = [tried[np.argmin(np.subtract([value for value, _ in tried], [0, 0, 2 * tolerance]))]]
        box = self._with_integers_held(tried[0][1])
        cut_loop(relaxation, PlugIns(towards_centre, is_settled), lambda: relaxation.solve_within(*box))
        return min(tried, key=lambda trial: trial[0])[1]

    def _evaluate(self, x: Array, to_beat: float = math.inf) -> Evaluation:
        """The blocks, with slack allowed at its price. The point may become the incumbent if it is whole.

        Once the point is known to cost more than `to_beat`, the other blocks may be left out.
        """
        search = self._search
        is_whole = not search.integer.any() or np.array_equal(x, self._master.rounded(x))
        early_stop = EarlyStop()
        if to_beat < math.inf and search.options.uses(Technique.BATCHES):
            thetas = self._master.least_thetas(self.relaxation.cuts, x)
            headroom = to_beat - self._master.cost_of(x) - thetas.sum()
            early_stop = EarlyStop(headroom=headroom, thetas=thetas, batch_work=self._parameters.batch_work)
        prices = Prices(elastic=True, least_for_slack=self._slack_price)
        query = Query(x, search.core, integral=is_whole, keep_solution=is_whole, prices=prices, early_stop=early_stop)
        evaluation = search.ask(query)
        search.progress.counts.techniques[Technique.LEVEL_SET] += 1
        if is_whole:
            search.offer(x, evaluation)
        return evaluation

    def _with_integers_held(self, x: Array) -> Box:
        search = self._search
        return np.where(search.integer, x, search.lower), np.where(search.integer, x, search.upper)


def _deepest(cuts: Cuts, x: Array) -> Cuts:
    """All optimality cuts, and a few feasibility cuts: thousands of small blocks can fail for one reason."""
    if cuts.feasibility.sum() <= _FEASIBILITY_CUTS:
        return cuts
    depth = np.where(cuts.feasibility, cuts.at(x) / np.maximum(row_maxima(cuts.gradient), TINY), -np.inf)
    return cuts.where(~cuts.feasibility | (np.argsort(np.argsort(-depth, kind="stable")) < _FEASIBILITY_CUTS))
