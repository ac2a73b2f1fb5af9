"""A solution, as the search keeps it."""

from dataclasses import dataclass

from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LAST_DIGITS, NOISE


@dataclass(frozen=True)
class Incumbent:
    """A point that has been checked against the user's model, and priced there."""

    point: Array  # all columns of the user's model
    value: float
    magnitude: float  # the size of the objective's terms, which may cancel in the value

    @property
    def noise(self) -> float:
        return NOISE * self.magnitude + LAST_DIGITS
