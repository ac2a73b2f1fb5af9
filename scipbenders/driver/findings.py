"""What a search finds beside its incumbent and its bound: two things for the result, and one for later phases."""

from dataclasses import dataclass, field
from typing import TypeAlias

from scipbenders.benders.store import CutStore
from scipbenders.driver.phases.setup import Setup
from scipbenders.monolithic.scip import Scip
from scipbenders.report.conflict import Conflict
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status

Ray: TypeAlias = dict[str, float]  # the step of each of the user's columns that moves


@dataclass(frozen=True)
class Conclusion:
    """What a search returns: its status, with the evidence if the model is infeasible or unbounded."""

    status: Status
    conflict: Conflict | None = None
    ray: Ray = field(default_factory=dict)


@dataclass
class SolvedBy:
    """What is solving the model. A search says so before it starts, since a limit may keep it from returning."""

    method: str
    blocks: int = 0
    solver: str = Scip.name  # where the method is direct


@dataclass
class Leftovers:
    """What the last search of a problem leaves for the remedies, the evidence, the duals and the next solve."""

    setup: Setup | None = None
    store: CutStore | None = None  # the cuts of that setup, if Benders has run on it
    reformulation: Reformulation | None = None  # the one that was searched, by Benders or by a solver
    duals: Array | None = None  # where they came with the incumbent
