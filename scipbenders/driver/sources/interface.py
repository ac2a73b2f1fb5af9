"""What the driver needs from a model, be it a problem in one piece, a `BlockModel` or a policy graph.

`Run` calls `solve`, then `find_duals` if they are asked for, and last `by_stage` and `completed` for the result.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import ExitStack

from scipbenders.driver.findings import Conclusion, SolvedBy
from scipbenders.driver.request import Request
from scipbenders.model.any_model import Model
from scipbenders.report.prices import Prices
from scipbenders.report.result import Result, ScenarioResult
from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note


class BlockSource(ABC):
    """A model as the driver sees it. One object serves one solve."""

    model: Model  # as much of it as the main process holds: all, the master, or the first stage
    notes: Sequence[str] = ()  # for the user, on how the model was taken

    @abstractmethod
    def solve(
        self, request: Request, progress: Progress, solved_by: SolvedBy, note: Note, resources: ExitStack
    ) -> Conclusion:
        """Does what is done once for all tries, and then hands its search and its remedies to `solve_with_retries`.

        Each point is checked on the user's rows before the progress gets it. `resources` is closed when the solve
        ends, however it ends. So it takes the workers and whatever must be saved.
        """

    def find_duals(self) -> Prices | None:
        """Returns the duals at the incumbent, or None if their LP fails. Some sources refuse the request earlier."""
        raise NotImplementedError

    def by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        """Returns what a result shows of the point of an incumbent: x, and the solution of each scenario."""
        return point + 0.0, []

    def completed(self, result: Result, incumbent: Incumbent | None) -> Result:
        """Returns the result with what only this kind of model has."""
        return result
