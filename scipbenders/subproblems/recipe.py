"""Everything needed to build the oracle, as plain data that can be sent to workers."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from scipbenders.benders.subproblem import Oracle
from scipbenders.model.problem import Problem
from scipbenders.solvers import is_large
from scipbenders.structure.family import Family
from scipbenders.structure.transport import find_transport
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.combined import CombinedOracle, Part
from scipbenders.subproblems.integer.oracle import IntegerOracle, PricingOracle
from scipbenders.subproblems.linear.member_lps import KeptLps, OracleContext
from scipbenders.subproblems.linear.oracle import LinearOracle
from scipbenders.subproblems.penalties import PenaltyOracle, find_penalties
from scipbenders.subproblems.projection.oracle import ProjectingOracle
from scipbenders.subproblems.quadratic import QuadraticOracle
from scipbenders.subproblems.structured.knapsack import KnapsackOracle, is_knapsack
from scipbenders.subproblems.structured.lagrangian import LagrangianOracle
from scipbenders.subproblems.structured.quadratic_knapsack import QuadraticKnapsackOracle, is_quadratic_knapsack
from scipbenders.subproblems.user import UserOracle
from scipbenders.util.arrays import Array, row_lengths
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LARGEST_TABLE
from scipbenders.util.options import Options, Technique


@dataclass(frozen=True)
class Recipe:
    """The blocks with their θ and the options. `build` picks the oracle that suits each family."""

    chunk: Chunk
    theta_of_block: Array
    master: Problem
    linked: Array
    sign: float
    options: Options
    sends_multipliers: bool = False  # from other processes, with the cuts
    shares: Array | None = None  # a mask of the master's columns, if the blocks may be asked to trade those

    def large_blocks(self) -> int:
        """Rows on one column do not count, since they become bounds."""
        return sum(len(f) for f in self.chunk.families if is_large(int((row_lengths(f.W) > 1).sum()), f.W.shape[1]))

    def build(self, clock: Clock, kept_lps: KeptLps | None = None) -> Oracle:
        context = self.context(clock, kept_lps)
        return CombinedOracle(self.parts(context), self.theta_of_block, clock, context.counts)

    def context(self, clock: Clock, kept_lps: KeptLps | None) -> OracleContext:
        return OracleContext(
            (self.master.lower, self.master.upper), self.shares, len(self.theta_of_block), clock, kept_lps
        )

    def parts(self, context: OracleContext) -> list[Part]:
        """Returns an oracle for each of the user's subproblems, and for each family or slice of a huge one."""
        parts = [
            Part(UserOracle(subproblem, block, self.sign, self.master.names), np.array([block]))
            for block, subproblem in self.chunk.subproblems.items()
        ]
        build = partial(self._oracle_for, context)
        for family in self.chunk.families:
            slices = min(len(family), len(family) * sum(family.W.shape) // LARGEST_TABLE + 1)
            for members in np.array_split(np.arange(len(family)), slices):
                context.clock.check()
                part = family if slices == 1 else family.take(members)
                penalties = find_penalties(part)
                parts.append(Part(PenaltyOracle(part, *penalties, build) if penalties else build(part), part.blocks))
        return parts

    def _oracle_for(self, context: OracleContext, family: Family) -> Oracle:
        """Wraps one oracle in another, as far as the family's structure calls for."""
        options, linear = self.options, partial(LinearOracle, options=self.options, context=context)
        if family.roots is not None:
            general = partial(QuadraticOracle, family, options, context)
            has_closed_form = options.uses(Technique.CLOSED_FORM) and is_quadratic_knapsack(family)
            return QuadraticKnapsackOracle(family, options, context.counts, general) if has_closed_form else general()
        oracle: Oracle
        if options.uses(Technique.CLOSED_FORM) and is_knapsack(family):
            oracle = KnapsackOracle(family, options, context.counts)
        elif options.uses(Technique.LAGRANGIAN) and family.switches and (transport := find_transport(family)):
            oracle = LagrangianOracle(family, family.switches, transport, linear(family))
        elif options.uses(Technique.BLOCK_CUTS):
            oracle = ProjectingOracle(family, context, self.master.integer, linear)
        else:
            oracle = linear(family)
        if not family.integer.any():
            return oracle
        if self.master.is_binary_in(self.linked):
            return IntegerOracle(family, oracle, self.linked, context.box, context.clock)
        return PricingOracle(family, oracle, self.linked, options.gap, context)
