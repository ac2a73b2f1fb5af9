"""A model whose blocks are made only where they are solved."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, entry_rows, row_lengths
from scipbenders.util.errors import InputError
from scipbenders.util.options import check_number, plain


@dataclass(frozen=True)
class BlockModel:
    """A master, and `count` blocks that no process needs to hold together.

    `make(k)` returns block k as `(model, weight)`, or as a model alone for a weight of one. The master and the blocks
    may be any source that `solve` takes. A column of a block that has the name of a master column is that column.
    The objective is the master's, plus that of each block times its weight.

    If the blocks are PyPSA networks, the master may be None. They then share their extendable capacities.
    """

    master: Any
    count: int
    make: Callable[[int], Any]

    def __post_init__(self) -> None:
        object.__setattr__(self, "count", plain(self.count))
        check_number("count", self.count, least=1, whole=True)
        if not callable(self.make):
            raise InputError(f"make must be callable, not {type(self.make).__name__}")

    def __repr__(self) -> str:
        return f"a master and {self.count:,} blocks that are made on demand"


class LinkedBlocks(BlockModel):
    """A `BlockModel` whose source states which columns are shared, so that no name can be mistyped."""


class ScenarioBlocks(LinkedBlocks):
    """A `BlockModel` whose weights are probabilities, and so must sum to one."""


def model_and_weight(made: Any) -> tuple[Any, Any]:
    """From what `make` has returned. A pair of paths is one model."""
    is_pair = isinstance(made, tuple) and len(made) == 2 and hasattr(made[1], "__float__")
    return (made[0], plain(made[1])) if is_pair else (made, 1.0)


def checked_block(made: Any) -> tuple[Any, Any]:
    """Returns the model and the weight that `make` has returned, and refuses a weight that cannot be one."""
    model, weight = model_and_weight(made)
    check_number("its weight", weight, least=0, most=1e19)
    return model, weight


def loosely_spelled(name: str) -> str:
    """Returns the name without its case and its punctuation, in which two spellings most often differ."""
    return re.sub(r"[\W_]+", "", name).casefold()


def refuse_mistyped_names(master: Problem, is_shared: Array, lookalike: Callable[[set[str]], dict[str, str]]) -> None:
    """Refuses a master column that no block has, unless the master itself has a use for it.

    The blocks would each keep a column of their own in its place, and the optimum would be that of another model.
    Given loose spellings, `lookalike` finds for each a name in the blocks that the master lacks.
    """
    matrix, columns = master.matrix, np.arange(len(master.cost))
    is_in_row = np.isin(columns, matrix.indices)
    is_tied_to_others = np.isin(columns, matrix.indices[row_lengths(matrix)[entry_rows(matrix)] > 1])
    is_priced_alone = (master.cost != 0) & (is_in_row | (master.lower == master.upper))
    has_use = is_tied_to_others | is_priced_alone | master.in_side_constraints
    mentioned = master.locate.mentioned if master.locate else ()
    for name in master.names.take(np.flatnonzero(~is_shared & ~has_use)):
        if name not in mentioned:
            raise InputError(
                f"no block has a column called {name!r}, and no row of the master ties it to another:"
                " spell it as the blocks do, or remove it"
            )
    loners = {
        loosely_spelled(name): name for name in master.names.take(np.flatnonzero(~is_shared & ~is_tied_to_others))
    }
    found = lookalike(set(loners)) if loners else {}
    if found:
        spelling = min(found)
        raise InputError(
            f"no block has a column called {loners[spelling]!r}, but one has {found[spelling]!r}:"
            " spell them alike to share them, or rename one"
        )
    if not is_shared.any():
        raise InputError(f"no block has any column of the master, such as {master.names[0]!r}: spell them alike")


def needs_whole_model(what: str) -> InputError:
    return InputError(f"{what} needs the whole model, so it cannot be used with a BlockModel or an Antares study")
