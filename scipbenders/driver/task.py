"""What the stages of one solve share."""

from dataclasses import dataclass, field, replace

from scipbenders.benders.store import CutStore
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.request import Request
from scipbenders.driver.warm_start.checkpoints import Keeper
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.model.any_model import Model
from scipbenders.monolithic.scip import Scip
from scipbenders.report.conflict import Conflict
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note


@dataclass
class Account:
    """What is solving the model, for the result."""

    method: str
    blocks: int = 0
    solver: str = Scip.name  # where the method is direct
    reformulation: Reformulation | None = None
    duals: Array | None = None  # where they came with the incumbent
    setup: Setup | None = None
    store: CutStore | None = None  # of the last search of that setup
    was_in_trouble: bool = False
    conflict: Conflict | None = None
    ray: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Task:
    """A retry changes the options. All else outlives it."""

    model: Model
    request: Request
    progress: Progress
    note: Note
    account: Account
    keeper: Keeper | None = None

    @classmethod
    def for_a_look(cls, model: Model, request: Request, note: Note) -> "Task":
        """For the stages before the search."""
        return cls(model, request, Progress(Clock(), 0.0, model.sign, 0.0), note, Account("tree"))

    @property
    def options(self) -> Options:
        return self.request.options

    @property
    def memory(self) -> Memory | None:
        return self.request.memory

    @property
    def clock(self) -> Clock:
        return self.progress.clock

    @property
    def relaxed_integers(self) -> frozenset[int] | None:
        """None where plug-ins rely on the columns as they are."""
        request = self.request
        return None if request.subproblems or request.names_rows_and_columns else self.options.huge_integers

    def without_memory(self) -> "Task":
        return replace(self, request=replace(self.request, memory=None))

    def with_options(self, options: Options) -> "Task":
        return replace(self, request=replace(self.request, options=options))
