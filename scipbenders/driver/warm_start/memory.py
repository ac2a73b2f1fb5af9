"""All that a `Solver` keeps between its solves."""

from dataclasses import dataclass, field

from scipbenders.driver.warm_start.last_plan import LastPlan
from scipbenders.driver.warm_start.last_search import LastSearch
from scipbenders.subproblems.linear.member_lps import KeptLps


@dataclass
class Memory:
    plan: LastPlan | None = None
    search: LastSearch | None = None
    kept_lps: KeptLps = field(default_factory=dict)
    tree_seconds: float = 0.0  # the longest that a tree has taken, if it finished last time
    settings: object = None  # those under which the search was set up
