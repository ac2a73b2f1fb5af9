"""The way from another library's variables to the columns of a problem, and to their values."""

from collections.abc import Callable, Collection, Container, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class Locator:
    """`find` gives a variable's columns, or None for what is no variable.

    An entry without a column has -1, or -2 - k if the library has fixed it at `constants[k]`.
    """

    find: Callable[[Any], Array | dict[Any, int] | None]
    constants: Sequence[float] = ()
    variable_named: Callable[[str], Any] = field(default=lambda _: None)  # where one name stands for many columns
    # A library may give no column to a variable that is fixed or unused, though a `BlockModel` shares it by its name.
    # This takes a `Problem`, and adds a column for each such variable that has one of the given names, or any name.
    with_omitted: Callable[[Any, Container[str] | None], Any] | None = None
    mentioned: Collection[str] = ()  # those of such columns that the model uses, though its rows do not show it

    def columns(self, variable: Any) -> Array | None:
        """Those that exist, as a vector."""
        if (found := self.find(variable)) is None:
            return None
        listed = np.ravel([*found.values()] if isinstance(found, dict) else found).astype(int)
        return listed[listed >= 0]

    def values(self, variable: Any, point: Array) -> Any:
        """In the shape of the variable, with NaN where an entry has neither a column nor a fixed value."""
        if (found := self.find(variable)) is None:
            return None
        padded = np.r_[point, self.constants[::-1], np.nan]
        if isinstance(found, dict):
            return {key: float(padded[column]) for key, column in found.items()}
        return padded[found] if found.ndim else float(padded[found])
