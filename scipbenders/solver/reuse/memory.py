"""All that a `Solver` keeps between its solves."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from scipbenders.benders.big_m import BigMSolver
from scipbenders.solver.reuse.last_plan import LastPlan
from scipbenders.solver.reuse.last_search import LastSearch


@dataclass
class Memory:
    plan: LastPlan | None = None
    search: LastSearch | None = None
    block_lps: dict[object, BigMSolver] = field(default_factory=dict)  # of the large blocks, for their bases
    settings: object = None  # those under which the search was set up


class Remembered(NamedTuple):
    """A source, as a `Solver` hands it to `solve`."""

    source: Any
    memory: Memory
