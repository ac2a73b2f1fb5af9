"""The subproblem: with x fixed, what do the blocks cost, and which cuts say so?

`LpBlocks` is the textbook answer. The faster ones in `subproblems/` follow the same protocol.
"""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum, IntEnum, auto
from typing import Protocol, TypeAlias

import numpy as np

from scipbenders.benders.big_m import BigMSolver
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.duality import Duality
from scipbenders.solvers import Outcome
from scipbenders.solvers.diving import Box
from scipbenders.structure.budget import BudgetRow
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, dot

Solutions: TypeAlias = list[tuple[Array, Array]]  # blocks, and a row of values for each
Trades: TypeAlias = list[tuple[Array, Array]]  # shares, and how much more of each its block has used


class Effort(IntEnum):
    """The search asks for more only while the answer is not exact and does not yet reject the point."""

    ROUGH = auto()  # valid cuts, from as few LPs as the oracle likes
    FULL = auto()  # every LP
    PLAN = auto()  # and a solution of each integer block, which need not be its best
    INTEGER = auto()  # and integer recourse as MIPs


class BlockCuts(Enum):
    """What is to become of the rounded rows in the blocks, before the point is evaluated."""

    KEEP = auto()
    ADD = auto()  # those that the point violates; those that have long been slack go
    DROP = auto()  # all go


@dataclass(frozen=True, kw_only=True)
class Prices:
    """What a block pays for slack and for penalties. Any lower price than the true one still gives valid cuts."""

    elastic: bool = False  # a block may use slack at its price, which gives a lower bound in place of a proof
    least_for_slack: float = 0.0  # the least that this price is to be
    cap_level: int = 0  # how often the cap on the price of penalties has been raised
    share_slopes: Box | None = None  # an elastic block trades its shares at the prices that give cuts these slopes


FULL_PRICES = Prices(cap_level=20)  # at this level, no penalty is capped


@dataclass(frozen=True, kw_only=True)
class EarlyStop:
    """Lets the oracle stop once the point is known to be rejected."""

    headroom: float = math.inf  # the MIPs may stop once they have raised the value by this much
    thetas: Array | None = None  # what the cuts say at x; the LPs may stop too, once they exceed it by the headroom
    batch_work: float = 0.0  # the least work of the LPs before the first such comparison


@dataclass(frozen=True)
class Batch:
    """Asks for the blocks of only `size` of these θ, the first ones first.

    An oracle may solve further blocks. The answer's value, exactness and solutions are those of the blocks that were
    solved, and never stand for all. It has an optimality cut for a θ only if all blocks of that θ were solved.
    """

    thetas: Array
    size: int


@dataclass(frozen=True)
class Query:
    """What the search wants to know about a master point. An oracle may always answer with more than it is asked."""

    x: Array
    core: Array  # a point well inside the master's region
    effort: Effort = Effort.FULL
    _: KW_ONLY
    integral: bool = False
    ray: bool = False  # x is a direction, and values are rates of change along it
    keep_solution: bool = False
    send_solution: bool = False  # also from other processes, which otherwise return only cuts
    prices: Prices = Prices()
    early_stop: EarlyStop = EarlyStop()
    batch: Batch | None = None
    blocks: Array | None = None  # a mask of those in the batch, for the oracles that know nothing of the θ
    block_cuts: BlockCuts = BlockCuts.KEEP
    gap: float = math.inf  # of the search, over the magnitude; rough cuts are of no use if they miss by more
    allowed_gap: float = math.inf  # by which the search may end short of its incumbent, once it has one

    @classmethod
    def for_solutions(cls, x: Array) -> "Query":
        """Asks for the blocks' optimal solutions at x, with every penalty at its full price."""
        return cls(x, x, Effort.INTEGER, keep_solution=True, send_solution=True, prices=FULL_PRICES)

    def heights(self, cuts: Cuts) -> Array:
        return cuts.gradient @ self.x if self.ray else cuts.at(self.x)


@dataclass(frozen=True)
class Evaluation:
    """`value` is a lower bound on the blocks' total at x, and the total itself if `exact`.

    An exact value of +inf says that a block is infeasible, and of -inf that one is unbounded wherever feasible.
    """

    value: float
    exact: bool
    cuts: Cuts
    work: float = 0.0
    solutions: Solutions = field(default_factory=list)
    capped: bool = False  # it is not exact because a penalty is paid at less than its price
    counts: Counter[str] = field(default_factory=Counter)  # of what each technique did
    trades: Trades = field(default_factory=list)  # none are given if a block is unsolved or uses other slack
    of_blocks: "Evaluation | None" = None  # under a budget row, the answer before it was held against that

    @classmethod
    def joined(cls, parts: Sequence["Evaluation"]) -> "Evaluation":
        if unbounded := [part for part in parts if part.exact and part.value == -math.inf]:
            return unbounded[0]
        infeasible = any(part.value == math.inf for part in parts)
        only_trades = all(part.exact or part.trades for part in parts) and not infeasible
        return cls(
            math.inf if infeasible else math.fsum(part.value for part in parts),
            infeasible or all(part.exact for part in parts),
            Cuts.joined([part.cuts for part in parts]),
            sum(part.work for part in parts),
            [solution for part in parts for solution in part.solutions],
            any(part.capped for part in parts),
            sum((part.counts for part in parts if part.counts), Counter()),
            [trade for part in parts for trade in part.trades] if only_trades else [],
        )


def meets(budget: BudgetRow, x: Array, of_blocks: Evaluation) -> bool:
    """Says whether x is within the budget. The terms of its cuts show how much of the blocks' cost may be noise."""
    cuts = of_blocks.cuts
    size = np.abs(cuts.constant).sum() + dot(np.abs(cuts.gradient.data), np.abs(x[cuts.gradient.indices]))
    return budget.allows(x, of_blocks.value, size)


def held_against(budget: BudgetRow, query: Query, of_blocks: Evaluation) -> Evaluation:
    """Returns what the blocks add to the objective: nothing within the budget, and infinity beyond it."""
    if math.isinf(of_blocks.value):
        return replace(of_blocks, of_blocks=of_blocks)
    if meets(replace(budget, side=0.0) if query.ray else budget, query.x, of_blocks):
        return replace(of_blocks, value=0.0, of_blocks=of_blocks)
    return replace(of_blocks, value=math.inf, exact=True, capped=False, solutions=[], of_blocks=of_blocks)


class Oracle(Protocol):
    """Answers for some blocks at a master point."""

    def evaluate(self, query: Query) -> Evaluation: ...


@dataclass
class LpBlocks:
    """Solves the LP of each block in a family, and makes a cut from its multipliers. `choose` may improve the cut."""

    family: Family
    solver: BigMSolver
    choose: Callable[[Array, Array, Query, bool], Cuts] | None = None

    def __post_init__(self) -> None:
        self._duality = Duality(self.family)

    def evaluate(self, query: Query) -> Evaluation:
        snapshot, answers = self.family.at(query.x, ray=query.ray), []
        for member in np.arange(len(self.family))[:, None]:
            outcome, duals = self.solver.solve(snapshot, member[0])
            if outcome is Outcome.UNBOUNDED:
                return Evaluation(-math.inf, True, Cuts.none(len(query.x)))
            is_infeasible = outcome is Outcome.INFEASIBLE
            if self.choose:
                cut = self.choose(duals[None], member, query, is_infeasible)
            else:
                cut = self._duality.cuts(duals[None], member, is_infeasible)
            value = math.inf if is_infeasible else float(query.heights(cut)[0])
            solution = [] if is_infeasible else [(self.family.blocks[member], self.solver.lp.solution()[None])]
            answers.append(Evaluation(value, True, cut, self.solver.take_work(), solution))
        return Evaluation.joined(answers)
