"""The one rule for the probabilities of every source."""

from typing import Any

from scipbenders.model.checks import as_vector
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError

# People round probabilities, and published optima rest on them as written: 26 times 0.038, twice over, is 0.976.
_ROUNDED_OFF = 0.03


def as_probabilities(name: str, values: Any, *, may_discount: bool = False) -> Array:
    """Returns the probabilities as they are written, and refuses those that are negative or far from summing to one.

    `name` is the subject of the error, such as "the probabilities of node 'wet'". With `may_discount`, a sum
    below one is allowed, since between stages it discounts all that follows.
    """
    probabilities = as_vector(name, values, finite=True)
    if (probabilities < 0).any():
        raise InputError(f"{name} must not be negative")
    total = float(probabilities.sum())
    if total == 0:
        raise InputError(f"{name} are all zero")
    if total > 1 + _ROUNDED_OFF or (total < 1 - _ROUNDED_OFF and not may_discount):
        raise InputError(f"{name} sum to {total:.6g}, and must sum to {'at most 1' if may_discount else '1'}")
    return probabilities
