"""Finds a solution by fixing the relaxation's fractional columns a few at a time, with cuts on the way down."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from numpy.typing import ArrayLike

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic, PlugIns
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Effort
from scipbenders.solvers.diving import smaller_boxes
from scipbenders.util.options import Technique


@dataclass(frozen=True)
class DivingParameters:
    """How fast a dive goes down, and how many cuts it takes on the way."""

    fixed_at_once: float = 0.4  # as a fraction of the sum of the fractional parts
    most_rounds: int = 50  # of cuts, in the whole dive
    least_violation: float = 1e-3  # of a cut, as a fraction of the gap


@dataclass
class Diving:
    """Unlike a rounding, a dive moves the other columns to make room. `finish` gets the whole point that it reaches."""

    relaxation: Relaxation
    finish: Heuristic
    meanwhile: Heuristic
    parameters: DivingParameters

    def __call__(self, search: Search, point: Point) -> Iterator[ArrayLike]:
        relaxation, box = self.relaxation, (search.lower, search.upper)
        self._rounds, self._may_go_on, self._whole = 0, False, list[Point]()
        plug_ins = PlugIns(self._cuts_at, self._stops, self.meanwhile)
        while (found := cut_loop(relaxation, plug_ins, partial(relaxation.solve_within, *box))) and self._has_hope(
            found
        ):
            boxes = smaller_boxes(
                box, found.x, search.integer, search.master.influence.prefers_up, self.parameters.fixed_at_once
            )
            if (smaller := next((box for box in boxes if relaxation.solve_within(*box)), None)) is None:
                break
            box, self._may_go_on = smaller, False
        relaxation.solve()
        for whole in self._whole[-1:]:
            search.progress.counts.techniques[Technique.DIVING] += 1
            yield from self.finish(search, whole)

    def _has_hope(self, point: Point) -> bool:
        return point.value < self.relaxation.search.objective and self._rounds < self.parameters.most_rounds

    def _stops(self, search: Search, point: Point) -> bool:
        """A fractional point gets one round of cuts, and more only while a block is infeasible."""
        return not self._has_hope(point) or (self._may_go_on and not search.master.is_integral(point.x))

    def _cuts_at(self, search: Search, point: Point) -> Cuts:
        master, self._rounds = search.master, self._rounds + 1
        if master.is_integral(point.x):
            self._whole.append(point)
            cuts = search.try_point(master.rounded(point.x), Effort.ROUGH).cuts
        else:
            cuts = search.separate(point.x).cuts
        cuts = master.violated(cuts, point, self.parameters.least_violation * search.gap(point))
        self._may_go_on = not cuts.feasibility.any()
        return cuts
