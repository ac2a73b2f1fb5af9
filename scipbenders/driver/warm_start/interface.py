"""What a solve asks of an earlier one, and how it leaves something for a later one."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from scipbenders.benders.store import CutStore
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.request import GivenPoint
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.multistage.policy import Policy
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.partition import Partition
from scipbenders.subproblems.linear.member_lps import KeptLps
from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options

PointCheck: TypeAlias = Callable[[Array], Incumbent | None]  # checks and prices a point in the user's columns


class KnownPartition(NamedTuple):
    partition: Partition
    reason: str = ""  # why its master is not just the stated columns


class WarmStart:
    """The start of one solve. This class is a cold one: it knows nothing and keeps nothing.

    The methods stand in the order in which a solve calls them.
    """

    start: GivenPoint | None = None  # to be tried as a start, if `restore` cannot offer the earlier plan
    tree_seconds = 0.0  # the time in which the tree has won against the solvers of the whole model
    needs_multipliers = False  # says whether the cuts must come with their multipliers, to be repriced later
    needs_digests = False  # says whether blocks in other processes must send their digests, to be compared later

    def restore(self, check: PointCheck) -> bool:
        """Offers the earlier plan, once it has passed the check, and its bound. Says whether they spare the search."""
        return False

    def partition_for(self, problem: Problem, options: Options) -> KnownPartition | None:
        """Returns the earlier partition, if it is one of this presolved problem and the options allow it."""
        return None

    def suits(self, parts: Decomposition) -> bool:
        """Says whether the decomposition that has come of that partition is worth keeping."""
        return True

    def migrated(self, setup: Setup, instance: Instance) -> Setup:
        """Returns the setup that the earlier cuts belong to, if they need another than this usual one."""
        return setup

    def store_for(self, setup: Setup, usual_thetas: Array, options: Options) -> CutStore:
        """Returns the store for a search: with the earlier cuts and their θ, or empty if none of them hold."""
        return CutStore(usual_thetas, len(setup.decomposition.master.cost))

    def policy_for(self, graph: PolicyGraph) -> Policy | None:
        """Returns the earlier cuts and decisions of a program of many stages."""
        return None

    @property
    def kept_lps(self) -> KeptLps | None:
        """The LPs of the blocks, with their bases, if they are kept from solve to solve."""
        return None

    def distrust(self) -> None:
        """Drops all cuts so far, earlier or new, since they may be the cause of numerical trouble in this solve."""

    def keep(self) -> None:
        """Keeps what this solve leaves, however it has ended."""
