"""Phase 6: the one gate through which a point becomes an answer."""

import math
from collections.abc import Callable

import numpy as np

from scipbenders.driver.phases.undo import undone_point
from scipbenders.model.any_model import first_stage_of
from scipbenders.model.problem import Problem
from scipbenders.transform.huge_integers import refuse_huge_integers
from scipbenders.transform.risk import WithCvar
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress

_TOLERANCE = 5e-6
_MOST_GROWTH = 1e4  # of the objective's terms, by the presolve


class Check:
    """Clips and rounds a point that has been undone, checks it against the user's model and prices it there."""

    def __init__(self, reformulation: Reformulation, relaxed_integers: frozenset[int] | None = None) -> None:
        """Unless `relaxed_integers` is None, a point with a huge value in any other integer column ends the search."""
        self._relaxed_integers = relaxed_integers
        self._reformulation = reformulation
        self._original = reformulation.original
        risk = next((step for step in reformulation.steps if isinstance(step, WithCvar)), None)
        self._objective = (risk or self._original).objective
        self._presolved = reformulation.model if isinstance(self._original, Problem) else None

    def __call__(self, point: Array) -> Incumbent | None:
        if not np.isfinite(point).all():
            return None
        # An objective that is one column hides the terms that may cancel in it.
        found = self.original(
            undone_point(self._reformulation, point), self._presolved.magnitude(point) if self._presolved else 0.0
        )
        if found and self._relaxed_integers is not None:
            refuse_huge_integers(self._original, found.point, self._relaxed_integers)
        return found

    def original(self, point: Array, least_magnitude: float = 0.0) -> Incumbent | None:
        """For a point that is in the user's columns already."""
        original = self._original
        point = original.cleaned(point)
        if original.violation(point, _TOLERANCE):
            return None
        if isinstance(original, Problem) and original.loses_its_digits_at(point):
            return None
        first_stage = first_stage_of(original)
        if first_stage.meets_a_side_by_rounding(point[: len(first_stage.cost)]):
            return None
        return Incumbent(point, original.sign * self._objective(point), max(original.magnitude(point), least_magnitude))

    def as_stated(self, incumbent: Incumbent) -> Incumbent | None:
        """Returns the incumbent with the magnitude that it has in the user's model."""
        return self.original(incumbent.point)


def refuse_lost_digits(progress: Progress, as_stated: Callable[[Incumbent], Incumbent | None]) -> None:
    """Raises `NumericalTrouble` if the objective's terms are far larger in the search than in the user's model.

    The presolve has then brought in huge terms that cancel, and the search could not tell good points apart.
    """
    if progress.incumbent is None:
        return
    own = as_stated(progress.incumbent)
    if own and progress.incumbent.magnitude > _MOST_GROWTH * max(own.magnitude, 1.0):
        progress.incumbent = own
        raise NumericalTrouble("huge terms of the objective cancel, perhaps only after the presolve")


def verdict(progress: Progress) -> Status:
    """The status of a search that has ended, from nothing but its checked point and its bound."""
    if progress.incumbent is None:
        if progress.bound < math.inf:
            raise NumericalTrouble("the search ended with neither a solution nor a proof that there is none")
        return Status.INFEASIBLE
    if not progress.is_settled_by(progress.bound):
        raise NumericalTrouble("the search ended, but the gap could not be closed")
    return Status.OPTIMAL
