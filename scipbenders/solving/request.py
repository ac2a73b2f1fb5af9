"""What the user asked for, beside the plain options."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.atomic import PathLike
from scipbenders.base.errors import InputError
from scipbenders.base.events import Event
from scipbenders.base.options import Options
from scipbenders.files.solution import read_solution
from scipbenders.model.checks import as_vector
from scipbenders.model.problem import Problem
from scipbenders.oracles.user import Subproblem


@dataclass(frozen=True)
class Request:
    """The options of a solve, with the arguments that are columns, points, files and plug-ins."""

    options: Options
    master: Any = None
    decomposition: PathLike | None = None
    subproblems: tuple[Subproblem, ...] = ()
    callback: Callable[[Event], Any] | None = None
    start: Any = None
    check_cuts: Any = None
    keeps_far_limits: bool = False  # a later try, after one of them was reached

    def __post_init__(self) -> None:
        if sum((self.master is not None, self.decomposition is not None, bool(self.subproblems))) > 1:
            raise InputError("give only one of master, decomposition and subproblem")
        if self.subproblems and self.options.method == "direct":
            raise InputError("method 'direct' cannot solve a subproblem of your own")
        if self.callback is not None and not callable(self.callback):
            raise InputError(f"callback must be callable, not {type(self.callback).__name__}")


def as_subproblems(given: Any) -> tuple[Subproblem, ...]:
    listed = [] if given is None else given if isinstance(given, list | tuple) else [given]
    return tuple(part if isinstance(part, Subproblem) else Subproblem(part) for part in listed)


def given_point(argument: str, given: Any, problem: Problem, master_columns: Array) -> Array:
    """From a `.sol` file, a mapping, or a vector for all columns or for the master's. What is left out is NaN."""
    point = np.full(len(problem.cost), np.nan)
    point[master_columns] = np.clip(0.0, problem.lower, problem.upper)[master_columns]
    if isinstance(given, str | os.PathLike):
        argument, given = str(given), read_solution(Path(given), problem.names)
    if not isinstance(given, Mapping):
        values = as_vector(argument, given, finite=True)
        if len(values) not in (len(point), len(master_columns)):
            raise InputError(f"{argument} has {len(values)} values, expected {len(master_columns)} or {len(point)}")
        point[slice(None) if len(values) == len(point) else master_columns] = values
        return point
    values = as_vector(argument, list(given.values()), finite=True)
    for key, value in zip(given, values, strict=True):
        name = str(getattr(key, "name", key))
        if name in problem.names.positions:
            point[problem.names.positions[name]] = value
        elif not name.rpartition("@")[2].isdigit():  # a scenario's column is not needed
            raise InputError(f"{argument}: the model has no column {name!r}")
    return point
