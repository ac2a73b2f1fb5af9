"""All that a `Solver` keeps between its solves."""

from dataclasses import dataclass, field

from scipbenders.oracles.linear.member_lps import KeptLps
from scipbenders.solver.reuse.last_plan import LastPlan
from scipbenders.solver.reuse.last_search import LastSearch


@dataclass
class Memory:
    plan: LastPlan | None = None
    search: LastSearch | None = None
    kept_lps: KeptLps = field(default_factory=dict)
    tree_seconds: float = 0.0  # the longest that a tree has taken, if it finished last time
    settings: object = None  # those under which the search was set up
