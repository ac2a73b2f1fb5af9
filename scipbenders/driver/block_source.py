"""What the driver needs from a model: a whole one, a `BlockModel` or a policy graph.

`Run` calls `prepare`, then `solve_with_retries`, then `find_duals` if they are asked for, and last `completed`.
`solve_with_retries` calls `search`, looks up in `remedies` whatever stops it, and has `confirm_infeasible` back that
verdict.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeAlias

from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.checkpoints import Keeper
from scipbenders.model.any_model import Model
from scipbenders.report.prices import Prices
from scipbenders.report.result import Result, ScenarioResult
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status
from scipbenders.util.options import Options


@dataclass(frozen=True)
class Retry:
    """How the next try differs. It goes the given way, or else is another `search`."""

    options: Options
    way: Callable[[Task], Status] | None = None
    keeps_way: bool = False  # later tries go that way too, since no other could finish what it has begun


# For each kind of exception, a function that chooses the next try. The first kind that fits is taken.
Remedies: TypeAlias = Mapping[type[Exception], Callable[[Task, Exception], Retry]]


class BlockSource(ABC):
    """A model as the driver sees it. One object serves one solve."""

    model: Model  # as much of it as the main process holds: all, the master, or the first stage
    notes: Sequence[str] = ()  # for the user, on how the model was taken

    @abstractmethod
    def prepare(self, task: Task, resources: ExitStack) -> Task:
        """Does what is done once for all tries, and returns their task. Raises `Stop` if no search is needed.

        `resources` is closed when the solve ends, however it ends. So it takes the workers and whatever must be saved.
        """

    @abstractmethod
    def search(self, task: Task) -> Status:
        """Decomposes and searches. Each point is checked on the user's rows before the task's progress gets it."""

    @property
    @abstractmethod
    def remedies(self) -> Remedies:
        """What can stop a search short of an answer, and what is tried then."""

    @abstractmethod
    def confirm_infeasible(self, task: Task) -> None:
        """Gives the task's account the evidence for that verdict. Raises `NumericalTrouble` if there is none."""

    def find_duals(self, task: Task) -> Prices | None:
        """Returns the duals at the incumbent, or None if their LP fails. Some sources refuse the request earlier."""
        raise NotImplementedError

    def by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        """Returns what a result shows of the point of an incumbent: x, and the solution of each scenario."""
        return point + 0.0, []

    def completed(self, result: Result, task: Task) -> Result:
        """Returns the result with what only this kind of model has."""
        return result


def with_checkpoint(task: Task, digests: Callable[[], list[str]], resources: ExitStack) -> Task:
    """Returns the task with a keeper, if it asks for a checkpoint. The file knows the model by one of its digests."""
    if task.request.checkpoint is None:
        return task
    keeper = Keeper(Path(task.request.checkpoint), digests(), task.progress, task.note)
    task.progress.events.listeners.insert(0, keeper)
    resources.callback(keeper.save)
    return replace(task, keeper=keeper)
