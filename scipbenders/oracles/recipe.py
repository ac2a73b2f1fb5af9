"""Everything needed to build the oracle, as plain data that can be cut into shares and sent to workers."""

from dataclasses import dataclass, replace

import numpy as np

from scipbenders.base.arrays import Array, row_lengths
from scipbenders.base.clock import Clock
from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.family import Family
from scipbenders.decomposition.network import find_network
from scipbenders.decomposition.transport import find_transport
from scipbenders.lp import is_large
from scipbenders.oracles.combined import CombinedOracle
from scipbenders.oracles.integer import IntegerOracle
from scipbenders.oracles.linear import rules
from scipbenders.oracles.linear.member_lps import Latest
from scipbenders.oracles.linear.oracle import LinearOracle
from scipbenders.oracles.penalties import PenaltyOracle, find_penalties
from scipbenders.oracles.projection.oracle import ProjectingOracle
from scipbenders.oracles.protocol import Oracle
from scipbenders.oracles.structured.cutsets import CutsetOracle
from scipbenders.oracles.structured.knapsack import KnapsackOracle, is_knapsack
from scipbenders.oracles.structured.lagrangian import LagrangianOracle
from scipbenders.oracles.user import Subproblem, UserOracle


@dataclass(frozen=True)
class Recipe:
    """The blocks with their θ and the options. `build` picks the oracle that suits each family."""

    families: list[Family]
    subproblems: dict[int, Subproblem]  # by block
    theta_of_block: Array
    x_lower: Array
    x_upper: Array
    x_integer: Array
    linked: Array
    sign: float
    options: Options

    def shares(self, count: int) -> list["Recipe"]:
        """At most `count` recipes. Each θ belongs to one of them, so that its cuts can be added up on the spot."""
        count = min(count, int(self.theta_of_block.max()) + 1)
        owner = self.theta_of_block % count
        return [
            replace(
                self,
                families=[f.take(mine) for f in self.families if len(mine := np.flatnonzero(owner[f.blocks] == share))],
                subproblems={block: part for block, part in self.subproblems.items() if owner[block] == share},
            )
            for share in range(count)
        ]

    def large_blocks(self) -> int:
        """Rows on one column do not count, since they become bounds."""
        return sum(len(f) for f in self.families if is_large(int((row_lengths(f.W) > 1).sum()), f.W.shape[1]))

    def build(self, clock: Clock) -> Oracle:
        parts: list[Oracle] = [UserOracle(part, block, self.sign) for block, part in self.subproblems.items()]
        builder = _Builder(self, clock)
        for family in self.families:
            batches = min(len(family), len(family) * sum(family.W.shape) // LARGEST_TABLE + 1)
            for members in np.array_split(np.arange(len(family)), batches):
                clock.check()
                parts.append(builder.oracle_for(family if batches == 1 else family.take(members)))
        return CombinedOracle(parts, self.theta_of_block, clock)


class _Builder:
    """Wraps one oracle in another, as far as a family's structure calls for."""

    def __init__(self, recipe: Recipe, clock: Clock) -> None:
        self._recipe, self._options, self._clock = recipe, recipe.options, clock
        self._latest: Latest = {}

    def oracle_for(self, family: Family) -> Oracle:
        if penalties := find_penalties(family):
            return PenaltyOracle(family, *penalties, self._plain_oracle_for)
        return self._plain_oracle_for(family)

    def _plain_oracle_for(self, family: Family) -> Oracle:
        oracle = KnapsackOracle(family) if has_closed_form(family, self._options) else self._lp_oracle_for(family)
        if self._options.uses(Technique.CUTSETS) and (network := find_network(family)):
            oracle = CutsetOracle(family, network, oracle, self._recipe.x_upper)
        return (
            IntegerOracle(
                family, oracle, self._recipe.linked, (self._recipe.x_lower, self._recipe.x_upper), self._clock
            )
            if family.integer.any()
            else oracle
        )

    def _lp_oracle_for(self, family: Family) -> Oracle:
        recipe, options = self._recipe, self._options
        wanted = options.uses(Technique.LAGRANGIAN) and rules.chosen_rule(options) is rules.lifted
        if wanted and family.switches and (transport := find_transport(family)):
            return LagrangianOracle(family, family.switches, transport, self._linear_oracle_for(family))
        if callable(options.cut_rule) or not options.uses(Technique.BLOCK_CUTS):  # a rule is promised the own rows
            return self._linear_oracle_for(family)
        return ProjectingOracle(family, (recipe.x_lower, recipe.x_upper), recipe.x_integer, self._linear_oracle_for)

    def _linear_oracle_for(self, family: Family) -> LinearOracle:
        recipe = self._recipe
        return LinearOracle(family, recipe.x_lower, recipe.x_upper, self._options, self._clock, self._latest)


def has_closed_form(family: Family, options: Options) -> bool:
    takes_any_duals = rules.chosen_rule(options) in (rules.standard, rules.lifted)
    return options.uses(Technique.CLOSED_FORM) and takes_any_duals and is_knapsack(family)
