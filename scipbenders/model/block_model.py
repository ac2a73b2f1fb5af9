"""A model whose blocks are made only where they are solved."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from scipbenders.base.errors import InputError
from scipbenders.base.options import check_number, plain


@dataclass(frozen=True)
class BlockModel:
    """A master, and `count` blocks that no process needs to hold together.

    `make(k)` returns block k as `(model, weight)`, or as a model alone for a weight of one. The master and the blocks
    may be any source that `solve` takes. A column of a block that has the name of a master column is that column.
    The objective is the master's, plus that of each block times its weight.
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


class ScenarioBlocks(BlockModel):
    """A `BlockModel` whose weights are probabilities, and so must sum to one."""


def model_and_weight(made: Any) -> tuple[Any, Any]:
    """From what `make` has returned. A pair of paths is one model."""
    is_pair = isinstance(made, tuple) and len(made) == 2 and hasattr(made[1], "__float__")
    return (made[0], plain(made[1])) if is_pair else (made, 1.0)


def needs_whole_model(what: str) -> InputError:
    return InputError(f"{what} needs the whole model, so it cannot be used with a BlockModel or an Antares study")
