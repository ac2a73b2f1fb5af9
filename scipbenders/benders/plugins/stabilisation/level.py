"""The level method (Lemaréchal, Nemirovskii and Nesterov 1995), with interior points (Pecci and Jenkins 2025).

It solves the blocks in the middle of the region where the cuts still allow a clearly better value.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.plugins.stabilisation.centres import Centres, generous_point, width_of_system
from scipbenders.benders.plugins.stabilisation.rounded_centre import rounded_centre
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import EarlyStop, Evaluation, Prices, Query
from scipbenders.solvers.diving import Box
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util import work
from scipbenders.util.arrays import Array, row_maxima
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE, TINY
from scipbenders.util.options import Options, Technique

_FEASIBILITY_CUTS = 12  # the most in one round
_KEPT_PROMISE = 0.8  # the fraction of the gain that the level promises, from which a round counts as foretold
_PRICE_STEP = 10.0
_LEAST_RECALLED = 0.01  # the fraction of the rise that is worth recalling, which each recalled cut must bring


@dataclass(frozen=True)
class LevelParameters:
    """Which masters get the level method, where it puts its points, and when it ends."""

    widest_system: int = 1_500  # columns and equalities that the centre must take together, by dense algebra
    most_thetas: int = 600
    cuts_of_theta: int = 25  # that stay in the relaxation; those far below the others hardly shape the region
    most_recalls: int = 0  # of stored cuts at one centre, each of which moves it
    worth_recalling: float = 0.05  # the fraction of the gap by which stored cuts must raise the cost at a centre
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
    step_growth: float = 1.0  # the factor on that fraction after a round that gains what its level has promised
    wide_gap: float = 0.1  # of the magnitude; at wider gaps, the bound and its duals say little of the shares
    most_doublings: int = 8  # of the box for the shares
    gap_within_box: float = 0.25  # the fraction of the gap that this box must leave open
    rounds_at_candidate: int = 3  # on the continuous columns of a whole point of the tree
    widest_gap_at_candidate: float = 0.01  # of the magnitude; the level is set as if the gap were no wider
    rounds_after_rounding: int = 8  # in which the continuous columns settle around a rounded point
    room_for_rounding: float = 1e-3  # of the magnitude, by which the level is above the bound while a centre is rounded
    part_of_loss: float = 0.5  # of the rounding, within which the continuous columns are then settled
    batch_work: float = 2.5  # the least work of a batch of blocks, over that of the master in a round

    def for_inherited_cuts(self) -> "LevelParameters":
        """The bound is then good from the start, and it is the best point that must move, at first by short steps."""
        return replace(self, level=0.5, gap_for_damping=0.0, damped_step=0.5, step_growth=1.5, most_recalls=3)


def suits_levels(decomposition: Decomposition, theta_of_block: Array, options: Options) -> bool:
    """Says whether the master is narrow enough, and has more than binary columns, which end at a vertex anyway."""
    master = decomposition.master
    if options.method == "classic" or master.side or not options.uses(Technique.LEVEL_SET):
        return False
    parameters = options.parameters.of(LevelParameters)
    thetas = int(theta_of_block.max()) + 1
    if thetas > parameters.most_thetas or master.binary[decomposition.influence.linked].all():
        return False
    locality = decomposition.traits.locality.in_groups(theta_of_block)
    return width_of_system(master, locality, thetas) <= parameters.widest_system


class LevelMethod:
    """Keeps the best point and its value. The blocks may use slack at a modest price, so each θ always gets a cut."""

    best_x: Array
    best_value: float
    without_slack: tuple[Array, float]  # the best point at which the blocks use no slack, and its value

    def __init__(self, search: Search, price_of_capacity: float) -> None:
        """It solves the blocks at a first point, and makes the relaxation."""
        assert search.master.influence.reach is not None
        self._search = search
        self._master = search.master
        self._reach = search.master.influence.reach
        self._centres = Centres(search)
        parameters = search.options.parameters.of(LevelParameters)
        is_warm = search.store.is_inherited and not search.master.needs_tree
        self._parameters = parameters.for_inherited_cuts() if is_warm else parameters
        self._box: Box = search.lower, search.upper
        # Where running a block costs next to nothing, slack at a multiple of that would undercut every investment.
        self._slack_price = parameters.slack_price * price_of_capacity
        self._raises = 0  # of that price
        common_columns = int((~self._master.locality.is_local).sum())
        self._most_cuts = max(parameters.cuts_of_theta * len(self._master.theta_lower), 2 * common_columns)

        x = search.start if search.best_x is None else search.best_x
        x = generous_point(search) if x is None else x
        first = self._evaluate(x)
        self.relaxation = Relaxation.starting_with(search, first)
        self.relaxation.drops_old_cuts = False  # slack cuts shape the centre too
        self._start_at(x, first)

    def __call__(self, search: Search, point: Point) -> Cuts | None:
        if search.node is None:
            return self._at_root(point)
        return self._at_candidate(point) if search.node.is_candidate and self._master.is_mixed else None

    def find_whole_point(self, point: Point) -> None:
        """Rounds the best point, and runs the method again on the continuous columns, with the integer ones held.

        `point` is the relaxation's optimum. The run ends once it could gain little beside what the rounding has lost.
        """
        parameters = self._parameters
        relaxation = self.relaxation
        room = parameters.room_for_rounding * point.magnitude
        x = rounded_centre(self._centres, relaxation, self.best_x, room)
        if x is None:
            return
        first = self._evaluate(x)
        relaxation.add(_deepest(first.cuts, x))
        self._start_at(x, first)

        def is_settled(_: Search, floor: Point) -> bool:
            is_near = self.best_value - floor.value <= parameters.part_of_loss * (floor.value - point.value)
            return is_near and not self._uses_slack

        whole_box = self._box
        self._box = self._with_integers_held(x)
        try:
            cut_loop(relaxation, PlugIns(self, is_settled), lambda: relaxation.solve_within(*self._box))
        finally:
            self._box = whole_box

    def _start_at(self, x: Array, evaluation: Evaluation) -> None:
        self._last_x = x
        self.without_slack = x, math.inf
        self._move_to(x, evaluation)
        self._gap = math.inf  # after the last round that gained enough
        self._stalls = 0
        self._step = self._parameters.damped_step
        self._work_of_master = self._search.work.master + self._centres.work

    def _at_root(self, point: Point) -> Cuts:
        """Solves the blocks at the next centre. Returns no cuts once the gap is small enough, or has stalled."""
        master = self._master
        magnitude = max(point.magnitude, FEASIBILITY_TOLERANCE * master.suited_magnitude)
        self._review_prices(point, magnitude)
        if self._has_ended(point, magnitude):
            return Cuts.none(master.width)
        self.relaxation.keep_nearest(self._most_cuts, [self.best_x, self._last_x], point.value)
        self._last_x = x = self._next_x(point, magnitude)
        evaluation = self._evaluate(x, to_beat=self.best_value)
        value = self._value_of(x, evaluation)
        self._adapt_step(self.best_value - value, self.best_value - point.value)
        if -math.inf < value < self.best_value:
            self._move_to(x, evaluation)
        return _deepest(evaluation.cuts, x)

    def _adapt_step(self, gain: float, gap: float) -> None:
        """Lengthens the step while the cuts foretell the gains well, and otherwise goes back to the short one."""
        parameters = self._parameters
        promised = self._step * (1 - parameters.level) * gap
        has_kept_promise = _KEPT_PROMISE * promised <= gain < math.inf
        self._step = min(parameters.step_growth * self._step, 1.0) if has_kept_promise else parameters.damped_step

    def _value_of(self, x: Array, evaluation: Evaluation) -> float:
        """Returns the objective at x, or infinity if x violates the master's rows."""
        master = self._master
        return master.cost_of(x) + evaluation.value if master.fits(x) else math.inf

    @property
    def cannot_avoid_slack(self) -> bool:
        """Whether every point has used slack, although its price has been raised as far as it goes."""
        return self._raises >= self._parameters.most_raises and self.without_slack[1] == math.inf

    @property
    def _best_magnitude(self) -> float:
        """That of the best point, or zero if there is none."""
        if self.best_value == math.inf:
            return 0.0
        return self._master.magnitude(self.best_x, self.best_value - self._master.cost_of(self.best_x))

    def _move_to(self, x: Array, evaluation: Evaluation) -> None:
        """Makes x the best point."""
        self.best_x = x
        self.best_value = self._value_of(x, evaluation)
        self._uses_slack = not evaluation.exact
        self._is_capped = evaluation.capped
        if evaluation.exact:
            self.without_slack = x, self.best_value

    def _review_prices(self, point: Point, magnitude: float) -> None:
        if self.best_value - point.value < self._parameters.gap_for_raise * magnitude:
            self._raise_price_of_slack()

    def _raise_price_of_slack(self) -> None:
        """A best point that uses slack, or a penalty that is too cheap, is not the model's. The cuts stay valid."""
        if not self._uses_slack or self._raises >= self._parameters.most_raises:
            return
        if self._is_capped:
            self._search.evaluator.raise_cap_on_penalties()
        else:
            self._slack_price *= _PRICE_STEP
            self._raises += 1
        self.best_x, self.best_value = self.without_slack
        self._uses_slack = False
        self._gap = math.inf

    def _has_ended(self, point: Point, magnitude: float) -> bool:
        parameters = self._parameters
        master = self._master
        progress = self._search.progress
        if master.needs_tree or master.is_relaxed:
            of_allowed_gap = parameters.part_of_allowed_gap * progress.gap * abs(point.value)
            enough = max(parameters.final_gap * magnitude, of_allowed_gap)
        else:
            enough = max(progress.allowed_gap / 2, LP_TOLERANCE * magnitude)
        gap = self.best_value - point.value
        if gap < (1 - parameters.least_gain) * self._gap:
            self._gap = gap
            self._stalls = 0
        else:
            self._stalls += 1
        return gap <= enough or self._stalls > parameters.most_stalls + master.width

    def _next_x(self, point: Point, magnitude: float) -> Array:
        parameters = self._parameters
        gap = self.best_value - point.value
        box, floor = self._box_for_shares(point)
        level = floor.value + parameters.level * (self.best_value - floor.value if gap < math.inf else magnitude)
        centre = self._centres.below(self.relaxation, level, floor, np.clip(self._last_x, *box), box)
        if centre is None:
            return np.clip((floor.x + self.best_x) / 2 if gap < math.inf else point.x, *self._box)

        # While the cuts are poor guides, a long step gains little and takes many pivots.
        step = self._step if parameters.gap_for_damping * magnitude < gap < math.inf else 1.0
        x = centre if step == 1 else self.best_x + step * (centre - self.best_x)
        for _ in range(parameters.most_recalls):
            if not self._recall_cuts(x, parameters.worth_recalling * gap):
                break
            moved = self._centres.below(self.relaxation, level, floor, centre, box)
            centre = centre if moved is None else moved
            x = centre if step == 1 else self.best_x + step * (centre - self.best_x)
        return np.clip(x, *self._box)

    def _recall_cuts(self, x: Array, least_rise: float) -> bool:
        """Gives the relaxation back the stored cuts that are highest at x, and says so, if they add enough there.

        A steep cut lies far below the others at the best point, and is dropped, though it may bound the region closely.
        """
        known = self._search.store.highest(x)
        rises = known.at(x) - self._master.least_thetas(self.relaxation.cuts, x)[known.theta]
        is_higher = ~known.feasibility & (rises > _LEAST_RECALLED * least_rise)
        if not rises[is_higher].sum() > least_rise:
            return False
        self.relaxation.remember(known.where(is_higher))
        return True

    def _box_for_shares(self, point: Point) -> tuple[Box, Point]:
        """Returns a box around the best point, and the relaxation's optimum within it.

        Shares cost nothing, so without a box they would run far off.
        """
        parameters = self._parameters
        shares = self._master.influence.shares
        radius = np.where(shares, np.maximum(np.abs(self.best_x), self._reach) / 2, np.inf)
        if not shares.any() or self.best_value == math.inf:
            return self._box, point
        gap = min(self.best_value - point.value, parameters.wide_gap * self._best_magnitude)
        for _ in range(parameters.most_doublings):
            box = np.clip(self.best_x - radius, *self._box), np.clip(self.best_x + radius, *self._box)
            floor = self.relaxation.solve_within(*box)
            if floor and self.best_value - floor.value > parameters.gap_within_box * gap:
                return box, floor
            radius = 2 * radius
        return self._box, point

    def _at_candidate(self, point: Point) -> Cuts | None:
        """A few rounds on the continuous columns, with the integer ones held where the point has them."""
        parameters = self._parameters
        search, held, found = self._search, self._master.rounded(point.x), []
        for _ in range(parameters.rounds_at_candidate):
            if (gap := search.objective - point.value) <= search.progress.allowed_gap:
                break
            level = point.value + parameters.level * min(gap, parameters.widest_gap_at_candidate * point.magnitude)
            if (x := self._centres.below(self.relaxation, level, point, held, self._with_integers_held(held))) is None:
                break
            x = self._master.rounded(np.where(search.integer, held, x))
            found.append(_deepest(self._evaluate(x).cuts, x))
            self.relaxation.remember(found[-1])
            if search.violated(found[-1], point):
                return Cuts.joined(found)
        return None

    def best_whole_x(self, point: Point, tolerance: float) -> Array:
        """The best of three roundings, with the other columns settled around it. The point, a vertex, is often poor."""
        master, relaxation, inner = self._master, self.relaxation, self.without_slack[0]
        if not master.problem.integer.any():
            return inner
        tried: list[tuple[float, Array]] = []

        def cuts_at(x: Array) -> Cuts:
            evaluation = self._evaluate(x)
            tried.append((master.cost_of(x) + evaluation.value if evaluation.exact and master.fits(x) else math.inf, x))
            return _deepest(evaluation.cuts, x)

        def towards_centre(_: Search, floor: Point) -> Cuts:
            level = floor.value + max(tolerance, self.best_value - floor.value) / 2
            centre = self._centres.below(relaxation, level, floor, tried[-1][1], box)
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
            headroom = self._most_for_blocks(x, to_beat) - thetas.sum()
            if np.isfinite(headroom):
                early_stop = EarlyStop(headroom=headroom, thetas=thetas, batch_work=self._batch_work())
        prices = self._prices()
        query = Query(x, search.core, integral=is_whole, keep_solution=is_whole, prices=prices, early_stop=early_stop)
        evaluation = search.ask(query)
        search.progress.counts.techniques[Technique.LEVEL_SET] += 1
        if is_whole:
            search.offer(x, evaluation)
        return evaluation

    def _most_for_blocks(self, x: Array, to_beat: float) -> float:
        """Returns what the blocks may cost at x, if it is to beat that value."""
        return to_beat - self._master.cost_of(x)

    def _prices(self) -> Prices:
        return Prices(elastic=True, least_for_slack=self._slack_price)

    def _batch_work(self) -> float:
        """Returns the work for the first batch of a round, which is in step with the master's in a round."""
        total = self._search.work.master + self._centres.work
        latest = total - self._work_of_master
        self._work_of_master = total
        return self._parameters.batch_work * (latest + work.array_operations(times=10))

    def _with_integers_held(self, x: Array) -> Box:
        search = self._search
        return np.where(search.integer, x, search.lower), np.where(search.integer, x, search.upper)


def _deepest(cuts: Cuts, x: Array) -> Cuts:
    """All optimality cuts, and a few feasibility cuts: thousands of small blocks can fail for one reason."""
    if cuts.feasibility.sum() <= _FEASIBILITY_CUTS:
        return cuts
    depth = np.where(cuts.feasibility, cuts.at(x) / np.maximum(row_maxima(cuts.gradient), TINY), -np.inf)
    return cuts.where(~cuts.feasibility | (np.argsort(np.argsort(-depth, kind="stable")) < _FEASIBILITY_CUTS))
