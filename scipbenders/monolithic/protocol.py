"""What the rest of the package may ask of a solver of whole models."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.scale import cost_unit, least_cost

Check: TypeAlias = Callable[[Array], Incumbent | None]  # holds a point against the user's model
Offer: TypeAlias = Callable[[Array], None]  # has it checked, and made the incumbent if it is the best

Fetch: TypeAlias = Callable[[], Array | None]  # returns the incumbent if it is new, and another solver has found it

_ORDINARY_COSTS = 1e-2, 1e7  # for the least cost; within this range, a solver gets the costs as they are written


@dataclass(frozen=True)
class Job:
    """A minimisation, as plain data that can be sent to another process."""

    problem: Problem
    options: Options
    start: Array | None = None  # with NaN for the columns that the solver is to complete

    def scaled(self) -> tuple[Problem, float]:
        """The problem with costs of an ordinary size, and the factor on them."""
        problem = self.problem
        is_ordinary = _ORDINARY_COSTS[0] <= least_cost(problem.cost) <= _ORDINARY_COSTS[1]
        scale = 1.0 if is_ordinary else 1 / cost_unit(problem.cost)
        return problem.replace(cost=scale * problem.cost, offset=scale * problem.offset), scale


class WholeSolver(Protocol):
    """Offers its points, and leaves its bound in `progress`. It may give up, and return with the gap open."""

    name: str
    phase: str  # under which its time is counted when it runs alone

    def solve(self, job: Job, progress: Progress, offer: Offer, fetch: Fetch) -> None: ...
