"""Which columns go to the master."""

from collections.abc import Iterable
from fnmatch import filter as matching
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.errors import InputError
from scipbenders.base.words import Note
from scipbenders.decomposition.detection import complicating_columns
from scipbenders.model.problem import Problem


def master_columns(problem: Problem, wanted: Any, note: Note) -> Array:
    """A mask of the columns that the user wants, and those that no LP block can hold."""
    if not isinstance(wanted, np.ndarray) and (
        isinstance(wanted, str) or not isinstance(wanted, Iterable) or hasattr(wanted, "getIndex")
    ):
        wanted = None if wanted is None else [wanted]
    named = np.zeros(len(problem.cost), bool)
    if wanted is None:
        named[problem.integer if problem.first_stage is None else problem.first_stage] = True
        return with_forced_columns(problem, named, note)
    items = list(wanted.values() if isinstance(wanted, dict) else getattr(wanted, "flat", wanted))
    if len(items) == 1 and isinstance(items[0], str) and items[0] == "auto":
        return complicating_columns(problem.binding_matrix(), with_forced_columns(problem, problem.integer, note))
    for item in (entry for part in items for entry in (part.flat if isinstance(part, np.ndarray) else [part])):
        named[_columns_for(problem, item)] = True
    return with_forced_columns(problem, named, note)


def with_forced_columns(problem: Problem, named: Array, note: Note) -> Array:
    if left_out := np.count_nonzero(problem.integer & ~named):
        note(f"{left_out:,} more integer columns are kept in the master, because the blocks are LPs")
    chosen = named | problem.integer
    if problem.side:
        chosen[problem.side.columns] = True
        kinds = ", ".join(f"{count} {kind}" for kind, count in problem.side.kinds.items())
        note(f"constraints that an LP cannot hold are kept in the master, with their columns: {kinds}")
    return chosen


def _columns_for(problem: Problem, item: Any) -> list[int]:
    positions = problem.names.positions
    if hasattr(item, "getIndex"):
        column = problem.scip_columns.get((item.getIndex(), item.name), positions.get(item.name))
        if column is None:
            raise InputError(f"master: the model has no variable {item.name!r}")
        return [column]
    if not isinstance(item, str):
        raise InputError(f"master takes names, patterns and SCIP variables, not {type(item).__name__}")
    if item in positions:
        return [positions[item]]
    # In a name such as x[1,2] the brackets are meant literally, so that reading comes first.
    names = matching(positions, item.replace("[", "[[]")) or matching(positions, item)
    if not names:
        raise InputError(f"master: no column matches {item!r}")
    return [positions[name] for name in names]
