"""Everything needed to build the oracle, as plain data that can be cut into portions and sent to workers."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from scipbenders.backends import is_large
from scipbenders.base.arrays import Array, row_lengths
from scipbenders.base.clock import Clock
from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.base.options import Options, Technique
from scipbenders.benders.subproblem import Oracle
from scipbenders.decomposition.family import Family
from scipbenders.decomposition.transport import find_transport
from scipbenders.model.problem import Problem
from scipbenders.oracles.combined import CombinedOracle
from scipbenders.oracles.integer import IntegerOracle
from scipbenders.oracles.linear.member_lps import KeptLps, Workshop
from scipbenders.oracles.linear.oracle import LinearOracle
from scipbenders.oracles.penalties import PenaltyOracle, find_penalties
from scipbenders.oracles.projection.oracle import ProjectingOracle
from scipbenders.oracles.quadratic import QuadraticOracle
from scipbenders.oracles.structured.knapsack import KnapsackOracle, is_knapsack
from scipbenders.oracles.structured.lagrangian import LagrangianOracle
from scipbenders.oracles.structured.quadratic_knapsack import QuadraticKnapsackOracle, is_quadratic_knapsack
from scipbenders.oracles.user import Subproblem, UserOracle


@dataclass(frozen=True)
class Recipe:
    """The blocks with their θ and the options. `build` picks the oracle that suits each family."""

    families: list[Family]
    subproblems: dict[int, Subproblem]  # by block
    theta_of_block: Array
    master: Problem
    linked: Array
    sign: float
    options: Options

    def portions(self, count: int) -> list["Recipe"]:
        """At most `count` recipes. Each θ belongs to one of them, so that its cuts can be added up on the spot."""
        count = min(count, int(self.theta_of_block.max()) + 1)
        owner = self.theta_of_block % count
        return [
            replace(
                self,
                families=[
                    f.take(mine) for f in self.families if len(mine := np.flatnonzero(owner[f.blocks] == portion))
                ],
                subproblems={block: part for block, part in self.subproblems.items() if owner[block] == portion},
            )
            for portion in range(count)
        ]

    def large_blocks(self) -> int:
        """Rows on one column do not count, since they become bounds."""
        return sum(len(f) for f in self.families if is_large(int((row_lengths(f.W) > 1).sum()), f.W.shape[1]))

    def build(self, clock: Clock, kept_lps: KeptLps | None = None) -> Oracle:
        parts: list[Oracle] = [
            UserOracle(part, block, self.sign, self.master.names) for block, part in self.subproblems.items()
        ]
        workshop = Workshop((self.master.lower, self.master.upper), clock, kept_lps)
        for family in self.families:
            batches = min(len(family), len(family) * sum(family.W.shape) // LARGEST_TABLE + 1)
            for members in np.array_split(np.arange(len(family)), batches):
                clock.check()
                part, build = family if batches == 1 else family.take(members), partial(self._oracle_for, workshop)
                parts.append(
                    PenaltyOracle(part, *penalties, build) if (penalties := find_penalties(part)) else build(part)
                )
        return CombinedOracle(parts, self.theta_of_block, clock, workshop.counts)

    def _oracle_for(self, workshop: Workshop, family: Family) -> Oracle:
        """Wraps one oracle in another, as far as the family's structure calls for."""
        options, linear = self.options, partial(LinearOracle, options=self.options, workshop=workshop)
        if family.roots is not None:
            general = partial(QuadraticOracle, family, options, workshop)
            has_closed_form = options.uses(Technique.CLOSED_FORM) and is_quadratic_knapsack(family)
            return QuadraticKnapsackOracle(family, options, workshop.counts, general) if has_closed_form else general()
        oracle: Oracle
        if options.uses(Technique.CLOSED_FORM) and is_knapsack(family):
            oracle = KnapsackOracle(family, options, workshop.counts)
        elif options.uses(Technique.LAGRANGIAN) and family.switches and (transport := find_transport(family)):
            oracle = LagrangianOracle(family, family.switches, transport, linear(family))
        elif options.uses(Technique.BLOCK_CUTS):
            oracle = ProjectingOracle(family, workshop, self.master.integer, linear)
        else:
            oracle = linear(family)
        return (
            IntegerOracle(family, oracle, self.linked, workshop.box, workshop.clock) if family.integer.any() else oracle
        )
