"""What the user asked for, beside the plain options."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from fnmatch import filter as matching
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pyscipopt
from numpy.typing import ArrayLike

from scipbenders.benders.plugins.own import OwnPlugIns
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.io.solution import read_solution
from scipbenders.model.checks import as_vector
from scipbenders.model.problem import Problem
from scipbenders.subproblems.user import Subproblem
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.cores import Cores, allowed_cores
from scipbenders.util.declarations import about
from scipbenders.util.errors import InputError
from scipbenders.util.events import Event
from scipbenders.util.options import Options, check_number
from scipbenders.util.words import Note

Column: TypeAlias = str | pyscipopt.Variable  # a name, a glob pattern or a variable
MasterColumns: TypeAlias = Column | Iterable[Column] | Mapping[Any, Column]
GivenPoint: TypeAlias = PathLike | Mapping[Any, float] | ArrayLike
Subproblems: TypeAlias = Subproblem | Callable[[Any], Any] | Sequence[Subproblem | Callable[[Any], Any]]


@dataclass(frozen=True, kw_only=True)
class Inputs:
    """The arguments of `solve` that are columns, points and files, or that ask for more than the optimum."""

    master: MasterColumns | None = field(
        default=None,
        metadata=about(
            "The master's columns: names, glob patterns, variables of the model, or `auto`. Integer columns that "
            "it leaves out stay in their blocks, if several blocks have some. Without it, the best split that the"
            " matrix shows is taken.",
            nargs="+",
            action="extend",
            metavar="PATTERN",
        ),
    )
    decomposition: PathLike | None = field(
        default=None,
        metadata=about("A `.dec` or `.ann` file.", metavar="FILE"),
    )
    start: GivenPoint | None = field(
        default=None,
        metadata=about(
            "Values of the master's columns: a `.sol` file or, in Python, a mapping or a vector.", metavar="FILE.sol"
        ),
    )
    callback: Callable[[Event], Any] | None = field(
        default=None,
        metadata=about("Called with each `Event`. A true answer stops the solve."),
    )
    check_cuts: GivenPoint | None = field(
        default=None,
        metadata=about(
            "A feasible solution, in any form of `start`. A cut that removes it ends the solve with an error.",
            metavar="FILE.sol",
        ),
    )
    duals: bool = field(
        default=False,
        metadata=about(
            "Also finds `result.duals` and `result.reduced_costs`; for a MILP, with the integer columns fixed."
        ),
    )
    alternatives: int | None = field(
        default=None,
        metadata=about(
            "Also finds so many best plans that differ in the master's integer columns.", type=int, metavar="K"
        ),
    )
    checkpoint: PathLike | None = field(
        default=None,
        metadata=about("A file to which the solve is saved now and then, and from which it resumes.", metavar="PATH"),
    )
    policy: PathLike | None = field(
        default=None,
        metadata=about("Such a file for the policy of method `nested`, which it implies.", metavar="PATH"),
    )
    block_solutions: PathLike | None = field(
        default=None,
        metadata=about(
            "For a `BlockModel` or an Antares study, a folder that gets a solution file for each block.",
            type=Path,
            metavar="FOLDER",
        ),
    )


@dataclass(frozen=True)
class Request(Inputs):
    """The inputs of a solve, with its options and its checked plug-ins."""

    options: Options
    _: KW_ONLY
    subproblems: tuple[Subproblem, ...] = ()
    plug_ins: OwnPlugIns = field(default_factory=OwnPlugIns)
    memory: Memory | None = None
    may_take_cores: bool = False  # neither the method nor the number of workers was stated
    may_hand_over: bool = False  # the method is auto, or a tree that the other arguments have implied

    def __post_init__(self) -> None:
        if sum((self.master is not None, self.decomposition is not None, bool(self.subproblems))) > 1:
            raise InputError("give only one of master, decomposition and subproblem")
        if self.subproblems and self.options.method == "direct":
            raise InputError("method 'direct' cannot solve a subproblem of your own")
        if self.subproblems and self.duals:
            raise InputError("duals need the whole model, and cannot be found with a subproblem of your own")
        if self.duals and self.options.cvar:
            raise InputError("give duals or cvar, not both")
        if self.subproblems and self.checkpoint is not None:
            raise InputError("a checkpoint cannot tell whether a subproblem of your own is still the same")
        if self.alternatives is not None:
            check_number("alternatives", self.alternatives, least=1, whole=True)
        if self.callback is not None and not callable(self.callback):
            raise InputError(f"callback must be callable, not {type(self.callback).__name__}")

    @property
    def has_own_code(self) -> bool:
        own_rules = callable(self.options.cut_rule) or self.options.feasibility_rule
        return bool(self.subproblems or self.plug_ins.names or own_rules)

    @property
    def needs_cold_start(self) -> bool:
        """We cannot tell what a user's own code relies on, and a checkpoint has a memory of its own."""
        return self.has_own_code or self.checkpoint is not None or self.check_cuts is not None

    def cores(self, called: float, note: Note) -> Cores:
        """A user's own code may rely on running in this process, and a node limit on a search that repeats."""
        options = self.options
        if self.may_take_cores and not (self.has_own_code or options.mpi or options.node_limit is not None):
            return Cores(allowed_cores(), called + options.parameters.of(SpareCoreParameters).delay, note)
        return Cores(options.workers)

    def with_method_settled(self) -> "Request":
        """An argument that only Benders can honour turns `auto` into `tree`."""
        options = self.options
        if options.method != "auto":
            self._refuse_unfit_method()
            return self
        if self.policy is not None:
            return replace(self, options=replace(options, method="nested"))
        given = self.master, self.decomposition, self.callback, self.check_cuts, self.checkpoint, options.big_m
        techniques = options.disable or options.cut_rule != "lifted" or options.lp_engine != "auto" or options.mpi
        plug_ins = self.subproblems or self.plug_ins.names or options.feasibility_rule
        needs_tree = any(argument is not None for argument in given) or plug_ins or techniques
        needs_tree = needs_tree or (self.alternatives or 1) > 1
        return replace(self, options=replace(options, method="tree" if needs_tree else "auto"), may_hand_over=True)

    def _refuse_unfit_method(self) -> None:
        """Holds the user's own method against what else they ask for. A retry may later choose any method."""
        method = self.options.method
        if (self.alternatives or 1) > 1 and method in ("direct", "classic"):
            raise InputError(f"alternatives come from the tree, and not from method {method!r}")
        if self.policy is not None and method != "nested":
            raise InputError(f"a policy comes from method 'nested', and not from {method!r}")


def as_subproblems(given: Any) -> tuple[Subproblem, ...]:
    listed: Sequence[Any] = [] if given is None else given if isinstance(given, list | tuple) else [given]
    return tuple(part if isinstance(part, Subproblem) else Subproblem(part) for part in listed)


def given_point(
    argument: str,
    given: GivenPoint,
    problem: Problem,
    master_columns: Array,
    options: Options,
    clock: Clock,
    *,
    has_scenarios: bool,
) -> Array:
    """From a `.sol` file, a mapping, or a vector for all columns or for the master's. What is left out is NaN.

    With `has_scenarios`, the point may name columns of scenarios or blocks, such as `y@3`, that the problem lacks.
    """
    point = np.full(len(problem.cost), np.nan)
    point[master_columns] = np.clip(0.0, problem.lower, problem.upper)[master_columns]
    if isinstance(given, str | os.PathLike):
        argument = str(given)
        given = read_solution(Path(given), problem.names, options.max_file_mb, clock)
    if not isinstance(given, Mapping):
        values = as_vector(argument, given, finite=True)
        if len(values) not in (len(point), len(master_columns)):
            raise InputError(f"{argument} has {len(values)} values, expected {len(master_columns)} or {len(point)}")
        point[slice(None) if len(values) == len(point) else master_columns] = values
        return point
    values = as_vector(argument, list(given.values()), finite=True)
    for key, value in zip(given, values, strict=True):
        name = str(getattr(key, "name", key))
        if (columns := _located(problem, key)) is not None:
            point[columns] = value
        elif name in problem.names.positions:
            point[problem.names.positions[name]] = value
        elif not (has_scenarios and name.rpartition("@")[2].isdigit()):
            raise InputError(f"{argument}: the model has no column {name!r}")
    return point


def named_columns(master: MasterColumns, problem: Problem) -> Array | None:
    """A mask of the columns that `master` names, or None for "auto"."""
    items = list(_flattened(master, problem))
    if len(items) == 1 and isinstance(items[0], str) and items[0] == "auto":
        return None
    named = np.zeros(len(problem.cost), bool)
    for item in items:
        named[_columns_for(problem, item)] = True
    return named


def _located(problem: Problem, variable: Any) -> Array | None:
    """The columns of another library's variable, in the order of its entries."""
    return problem.locate.columns(variable) if problem.locate else None


def _flattened(items: Any, problem: Problem) -> Iterator[Any]:
    if (
        isinstance(items, str | pyscipopt.Variable)
        or not isinstance(items, Iterable)
        or _located(problem, items) is not None
    ):
        yield items
        return
    for part in (
        items.values() if isinstance(items, Mapping) else items.flat if isinstance(items, np.ndarray) else items
    ):
        yield from _flattened(part, problem)


def _columns_for(problem: Problem, item: Any) -> list[int]:
    if (columns := _located(problem, item)) is not None:
        return columns.tolist()
    positions = problem.names.positions
    if isinstance(item, pyscipopt.Variable):
        column = problem.scip_columns.get((item.getIndex(), item.name), positions.get(item.name))
        if column is None:
            raise InputError(f"master: the model has no variable {item.name!r}")
        return [column]
    if not isinstance(item, str):
        raise InputError(f"master takes names, patterns and variables of the model, not {type(item).__name__}")
    if item in positions:
        return [positions[item]]
    if problem.locate and (variable := problem.locate.variable_named(item)) is not None:
        return _columns_for(problem, variable)
    # In a name such as x[1,2] the brackets are meant literally, so that reading comes first.
    names = matching(positions, item.replace("[", "[[]")) or matching(positions, item)
    if not names:
        raise InputError(f"master: no column matches {item!r}")
    return [positions[name] for name in names]
