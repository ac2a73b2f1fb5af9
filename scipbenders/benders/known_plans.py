"""The plans that a search for alternatives has found, with the best solution of each."""

from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress


class KnownPlans:
    """A plan is a value for each of the master's `columns`, a mask."""

    def __init__(self, columns: Array, progress: Progress) -> None:
        self.columns = columns
        self._progress = progress
        self._best: dict[bytes, Incumbent] = {}

    def add(self, x: Array, solution: Incumbent) -> None:
        plan = x[self.columns].tobytes()
        if plan not in self._best or solution.value < self._best[plan].value:
            self._best[plan] = solution

    def has_best_of(self, x: Array, bound: float, *, is_final: bool = False) -> bool:
        """Says whether a node with this bound holds no better solution of x's plan than the known one.

        A final bound is one that no cut can raise, so the solvers' tolerances are allowed for.
        """
        if (known := self._best.get(x[self.columns].tobytes())) is None:
            return False
        allowed = self._progress.allowed_gap_at(known)
        if is_final:
            allowed = max(allowed, self._progress.precision_at(known))
        return bound >= known.value - allowed

    def close_node(self, bound: float) -> None:
        """Takes note of a closed node that holds only a known plan."""
        ranking = self._progress.ranking
        assert ranking
        ranking.bound = min(ranking.bound, bound)
