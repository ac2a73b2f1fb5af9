"""The LPs on which the members of a family are solved, and where each solve starts."""

from dataclasses import replace

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.family import Family, Snapshot
from scipbenders.lp import LARGE_LP, Outcome
from scipbenders.oracles.linear.big_m import BigMSolver
from scipbenders.oracles.linear.elastic import Slacks
from scipbenders.oracles.linear.warm_starts import WarmStarts

_MOST_OWN_ROWS = 600_000  # in all; each takes about a kilobyte


class MemberLps:
    """Small members share one LP. A large one keeps its own, with its factors and its pricing weights."""

    def __init__(self, family: Family, slacks: Slacks, options: Options, clock: Clock) -> None:
        rows, remembers = family.W.shape[0], len(family) > 1 and options.uses(Technique.OWN_BASES)
        self.are_separate = remembers and rows >= LARGE_LP and len(family) * rows <= _MOST_OWN_ROWS
        if self.are_separate:
            options = replace(options, disable=(*options.disable, Technique.SIFTING))  # so that a basis fits all
        self._parts = family, slacks, options, clock
        self._starts = WarmStarts() if remembers and not self.are_separate else None
        self._own: dict[int, BigMSolver] = {}
        self.last = BigMSolver(*self._parts)
        self.work = 0.0

    def solve(self, snapshot: Snapshot, member: int, elastic: bool = False) -> tuple[Outcome, Array]:
        if self.are_separate:
            self._turn_to(member)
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
            if solver is not self.last:
                solver.lp.engine.start_from(self.last.lp.engine)
            self._own[member] = solver
        self.last = self._own[member]
