"""What is to be solved. It never changes, and the phases before the search need nothing else."""

from dataclasses import dataclass, field, replace

from scipbenders.benders.plugins.own import OwnPlugIns
from scipbenders.driver.request import GivenPoint, MasterColumns, Request
from scipbenders.model.any_model import Model
from scipbenders.subproblems.user import Subproblem
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options
from scipbenders.util.words import Note


@dataclass(frozen=True, kw_only=True)
class Statement:
    """What the user has stated about one model: its split, points in its columns, and what else it must yield."""

    master: MasterColumns | None = None
    decomposition: PathLike | None = None
    subproblems: tuple[Subproblem, ...] = ()
    plug_ins: OwnPlugIns = field(default_factory=OwnPlugIns)
    start: GivenPoint | None = None
    check_cuts: GivenPoint | None = None
    seeks_duals: bool = False
    seeks_alternatives: bool = False  # set once it is known that the model has more than one plan

    @classmethod
    def of(cls, request: Request) -> "Statement":
        return cls(
            master=request.master,
            decomposition=request.decomposition,
            subproblems=request.subproblems,
            plug_ins=request.plug_ins,
            start=request.start,
            check_cuts=request.check_cuts,
            seeks_duals=request.duals,
        )

    @property
    def has_split(self) -> bool:
        """Says whether the user has said anything about the master and the blocks."""
        return self.master is not None or self.decomposition is not None or bool(self.subproblems)


@dataclass(frozen=True)
class Instance:
    """A model with its statement and options. Long work on it watches the clock, and `note` speaks to the user."""

    model: Model
    options: Options
    clock: Clock
    statement: Statement = field(default_factory=Statement)
    note: Note = lambda _: None

    @property
    def names_rows_and_columns(self) -> bool:
        """Says whether a plug-in or a check speaks of the model's own rows, columns and blocks."""
        return self.options.rule_sees == "stated" or self.statement.check_cuts is not None

    @property
    def relaxed_integers(self) -> frozenset[int] | None:
        """The integer columns that are solved for as continuous ones, or None where plug-ins rely on them all."""
        if self.statement.subproblems or self.names_rows_and_columns:
            return None
        return self.options.huge_integers

    def on_the_side(self, model: Model, options: Options) -> "Instance":
        """Returns the instance of a derived model. It has the user's split, but no risk, no start and no plug-in."""
        only_split = Statement(master=self.statement.master, decomposition=self.statement.decomposition)
        return Instance(model, replace(options.without_own_rules(), cvar=None), self.clock, only_split)

    def with_options(self, options: Options) -> "Instance":
        return replace(self, options=options)
