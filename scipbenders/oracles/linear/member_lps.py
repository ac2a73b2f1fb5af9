"""The LPs on which the members of a family are solved, and where each solve starts."""

from typing import TypeAlias

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.family import Family, Snapshot
from scipbenders.lp import Outcome, is_large
from scipbenders.oracles.linear.big_m import BigMSolver, sifts
from scipbenders.oracles.linear.elastic import Slacks
from scipbenders.oracles.linear.warm_starts import WarmStarts

_MOST_OWN_ROWS = 600_000  # in all; each takes about a kilobyte

Latest: TypeAlias = dict[tuple[object, ...], BigMSolver]  # the newest LP of each shape, in any family


class MemberLps:
    """Small members share one LP. A large one keeps its own, with its factors and its pricing weights."""

    def __init__(self, family: Family, slacks: Slacks, options: Options, clock: Clock, latest: Latest) -> None:
        rows, remembers = family.W.shape[0], len(family) > 1 and options.uses(Technique.OWN_BASES)
        fits = is_large(*family.W.shape) and len(family) * rows <= _MOST_OWN_ROWS and options.uses(Technique.OWN_BASES)
        self.are_separate = fits and (len(family) > 1 or not sifts(family, options))
        self._latest, self._shape = latest, (options.lp_engine, *family.W.shape, len(slacks.rows))
        if self.are_separate:
            options = options.without(Technique.SIFTING)  # so that a basis fits all
        self._parts = family, slacks, options, clock
        self._starts = WarmStarts() if remembers and not self.are_separate else None
        self._own: dict[int, BigMSolver] = {}
        self.last = BigMSolver(*self._parts)
        self.work = 0.0

    def solve(
        self, snapshot: Snapshot, member: int, elastic: bool = False, least_price: float = 0.0
    ) -> tuple[Outcome, Array]:
        if self.are_separate:
            self._turn_to(member)
        self.last.raise_price_to(least_price)
        lp, pivots = self.last.lp, self.last.lp.pivots
        if self._starts:
            self._starts.before(member, lp.engine)
        outcome, duals = self.last.solve(snapshot, member, elastic)
        if self._starts and outcome is Outcome.OPTIMAL:
            self._starts.after(member, lp.engine, lp.pivots - pivots)
        self.work, lp.work = self.work + lp.work, 0.0
        return outcome, duals

    def _turn_to(self, member: int) -> None:
        if member not in self._own:
            solver = BigMSolver(*self._parts) if self._own else self.last
            if self._shape in self._latest:
                solver.start_from(self._latest[self._shape])
            self._own[member] = self._latest[self._shape] = solver
        self.last = self._own[member]
