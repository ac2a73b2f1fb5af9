"""The one gate through which a point becomes an answer."""

import math

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Status
from scipbenders.base.errors import NumericalTrouble
from scipbenders.reformulation.risk import WithCvar
from scipbenders.reformulation.step import Reformulation
from scipbenders.search.progress import Incumbent, Progress

_TOLERANCE = 5e-6


class Certifier:
    """Takes a point back to the user's model, clips and rounds it, checks it there and prices it there."""

    def __init__(self, reformulation: Reformulation, priced: bool = True) -> None:
        """Without `priced` every point costs nothing, for a search that asks only whether there is one."""
        self._reformulation, self._priced = reformulation, priced
        risk = next((step for step in reformulation.steps if isinstance(step, WithCvar)), None)
        self._objective = (risk or reformulation.original).objective

    def __call__(self, point: Array) -> Incumbent | None:
        return self.original(self._reformulation.undo_point(point)) if np.isfinite(point).all() else None

    def original(self, point: Array) -> Incumbent | None:
        """For a point that is in the user's columns already."""
        original = self._reformulation.original
        point = original.cleaned(point)
        if original.violation(point, _TOLERANCE):
            return None
        if not self._priced:
            return Incumbent(point, 0.0, 0.0)
        return Incumbent(point, original.sign * self._objective(point), original.magnitude(point))


def verdict(progress: Progress) -> Status:
    """The status of a search that has ended, from nothing but its checked point and its bound."""
    if progress.incumbent is None:
        if progress.bound < math.inf:
            raise NumericalTrouble("the search ended with neither a solution nor a proof that there is none")
        return Status.INFEASIBLE
    if not progress.is_settled_by(progress.bound):
        raise NumericalTrouble("the search ended, but the gap could not be closed")
    return Status.OPTIMAL
