"""The LPs on which the members of a family are solved, and the basis from which each solve starts."""

from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeAlias

from scipbenders.benders.big_m import BigMSolver, SavedBasis
from scipbenders.benders.elastic import ElasticLp, Slacks
from scipbenders.solvers import Outcome, engine_for, is_large, make_engine
from scipbenders.structure.family import Family, Snapshot
from scipbenders.subproblems.linear.sifting import SiftingLp, sifts
from scipbenders.subproblems.linear.tangent_lp import TangentLp
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options, Technique

_TRIAL_EVERY = 32  # solves; the dearer start is taken now and then, to keep its mean fresh
_PIVOTS_OF_BASIS = 40  # what it costs to save, load and factorise a basis
_WEIGHT_OF_LATEST = 0.15  # of the latest solve, in the running means of the pivots
_MOST_OWN_ROWS = 600_000  # in all; each takes about a kilobyte

# For each large block, the shape of its last LP, and that LP or its basis.
KeptLps: TypeAlias = dict[int, tuple[object, BigMSolver | SavedBasis]]


@dataclass(frozen=True)
class OracleContext:
    """What the oracles of one process have in common."""

    box: tuple[Array, Array]  # of x
    shares: Array | None  # a mask of the master's columns, if the blocks may be asked to trade those
    blocks: int  # of the whole model
    clock: Clock
    kept_lps: KeptLps | None = None  # if their bases are to outlive the solve
    counts: Counter[str] = field(default_factory=Counter)  # of what each technique did since the last answer
    latest: dict[object, BigMSolver] = field(default_factory=dict)  # the newest LP of each shape, in any family

    def solver_for(self, family: Family, slacks: Slacks, options: Options) -> BigMSolver:
        parts = family, slacks, partial(make_engine, engine_for(options.lp_engine, *family.W.shape), self.clock)
        if family.roots is not None:
            return BigMSolver(partial(TangentLp, *parts, self.clock), options.big_m)
        make_lp = partial(SiftingLp, *parts, self.counts) if sifts(family, options) else partial(ElasticLp, *parts)
        return BigMSolver(make_lp, options.big_m)


class MemberLps:
    """A large member keeps an LP of its own, with its factors and its pricing weights. Small ones use one LP in turn.

    A small one starts from the member before it, or from its own last basis, whichever has lately taken fewer pivots.
    """

    def __init__(self, family: Family, slacks: Slacks, options: Options, context: OracleContext) -> None:
        fits = is_large(*family.W.shape) and len(family) * family.W.shape[0] <= _MOST_OWN_ROWS
        self._remembers = options.uses(Technique.OWN_BASES) and len(family) > 1
        self.are_separate = (
            fits and options.uses(Technique.OWN_BASES) and (len(family) > 1 or not sifts(family, options))
        )
        self._context, self._shape = context, (options.lp_engine, *family.W.shape, len(slacks.rows))
        options = options.without(Technique.SIFTING) if self.are_separate else options  # so that a basis fits all
        self._new_solver = partial(context.solver_for, family, slacks, options)
        self._blocks = family.blocks
        self._own: dict[int, Any] = {}  # solvers or bases
        self._pivots = {False: 0.0, True: 0.0}  # running means, by whether the member's own basis was loaded
        self.last, self.work, self._solves = self._new_solver(), 0.0, 0

    def solve(
        self,
        snapshot: Snapshot,
        member: int,
        elastic: bool = False,
        least_price: float = 0.0,
        trading_prices: Array | None = None,
    ) -> tuple[Outcome, Array]:
        self._solves += 1
        is_trial = self._solves % _TRIAL_EVERY == 0
        pays = self._pivots[True] + _PIVOTS_OF_BASIS < self._pivots[False]
        if loads := member in self._own and (self.are_separate or pays != is_trial):
            self._context.counts[Technique.OWN_BASES] += 1
        if self.are_separate:
            self._turn_to(member)
        elif loads:
            self.last.lp.engine.set_basis(*self._own[member])
        self.last.raise_price_to(least_price)
        lp, pivots = self.last.lp, self.last.lp.pivots
        if trading_prices is None:
            outcome, duals = self.last.solve(snapshot, member, elastic)
        else:
            outcome, duals = self.last.solve_trading(snapshot, member, trading_prices)
        if self._remembers and not self.are_separate and outcome is Outcome.OPTIMAL:
            self._pivots[loads] += _WEIGHT_OF_LATEST * (lp.pivots - pivots - self._pivots[loads])
            if self._pivots[False] > _PIVOTS_OF_BASIS:
                self._own[member] = lp.engine.basis()
        self.work += self.last.take_work()
        return outcome, duals

    def _turn_to(self, member: int) -> None:
        if member not in self._own:
            solver, latest = self._new_solver() if self._own else self.last, self._context.latest
            kept = {} if self._context.kept_lps is None else self._context.kept_lps
            shape, earlier = kept.get(block := int(self._blocks[member]), (None, None))
            if earlier := earlier if shape == self._shape else latest.get(self._shape):
                solver.start_from(earlier)
            self._own[member] = latest[self._shape] = solver
            kept[block] = self._shape, solver
        self.last = self._own[member]
