"""The seam between the search and everything that solves blocks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto
from typing import Protocol, TypeAlias

from scipbenders.base.arrays import Array
from scipbenders.oracles.cuts import Cuts

Solutions: TypeAlias = list[tuple[Array, Array]]  # blocks, and a row of values for each


class Effort(IntEnum):
    """The search asks for more only while the answer is not exact and does not yet reject the point."""

    ROUGH = auto()  # valid cuts, from as few LPs as the oracle likes
    FULL = auto()  # every LP
    INTEGER = auto()  # and integer recourse as MIPs


class BlockCuts(Enum):
    """What is to become of the rounded rows in the blocks, before the point is evaluated."""

    KEEP = auto()
    ADD = auto()  # those that the point violates; those that have long been slack go
    DROP = auto()  # all go


@dataclass(frozen=True)
class Query:
    """What the search wants to know about a master point."""

    x: Array
    core: Array  # a point well inside the master's region
    effort: Effort = Effort.FULL
    integral: bool = False
    ray: bool = False  # x is a direction, and values are rates of change along it
    keep_solution: bool = False
    send_solution: bool = False  # also from other processes, which otherwise return only cuts
    elastic: bool = False  # a block may use slack at its price, which gives a lower bound in place of a proof
    slack_price: float = 0.0  # the least that this price is to be
    cap_level: int = 0  # how often the cap on the price of penalties has been raised
    headroom: float = math.inf  # the MIPs may stop once they have raised the value by this much
    block_cuts: BlockCuts = BlockCuts.KEEP


@dataclass(frozen=True)
class Evaluation:
    """`value` is a lower bound on the blocks' total at x, and the total itself if `exact`.

    An exact value of +inf says that a block is infeasible, and of -inf that one is unbounded wherever feasible.
    """

    value: float
    exact: bool
    cuts: Cuts
    work: float = 0.0  # a repeatable estimate of the seconds spent
    solutions: Solutions = field(default_factory=list)
    capped: bool = False  # it is not exact because a penalty is paid at less than its price

    @classmethod
    def joined(cls, parts: Sequence["Evaluation"]) -> "Evaluation":
        for part in parts:
            if part.exact and part.value == -math.inf:
                return part
        infeasible = any(part.value == math.inf for part in parts)
        return cls(
            math.inf if infeasible else math.fsum(part.value for part in parts),
            infeasible or all(part.exact for part in parts),
            Cuts.joined([part.cuts for part in parts]),
            sum(part.work for part in parts),
            [solution for part in parts for solution in part.solutions],
            any(part.capped for part in parts),
        )


class Oracle(Protocol):
    """Answers for some blocks at a master point."""

    def evaluate(self, query: Query) -> Evaluation: ...
