"""The columns that no LP block can hold, whatever the user wants."""

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.words import Note
from scipbenders.model.problem import Problem


def with_forced_columns(problem: Problem, named: Array, note: Note) -> Array:
    if left_out := np.count_nonzero(problem.integer & ~named):
        note(f"{left_out:,} more integer columns are kept in the master, because the blocks are LPs")
    chosen = named | problem.integer
    if problem.side:
        chosen[problem.side.columns] = True
        kinds = ", ".join(f"{count} {kind}" for kind, count in problem.side.kinds.items())
        note(f"constraints that an LP cannot hold are kept in the master, with their columns: {kinds}")
    return chosen
