"""The LP of a family with squares."""

from collections.abc import Callable

import numpy as np

from scipbenders.benders.elastic import ElasticLp, Slacks
from scipbenders.model.quadratic import Squares
from scipbenders.solvers import Engine, Outcome
from scipbenders.solvers.tangents import SEGMENTS, Grid, Tangents
from scipbenders.structure.family import Family, Snapshot, row_of
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE


def work_of_tangents(family: Family, lps: int, pivots: int) -> float:
    """What they take beside the pivots of the block's own LP. Each root's column is there several times."""
    entries = SEGMENTS * np.bincount(family.W.indices, minlength=family.W.shape[1])[family.roots].sum()
    return work.array_operations(20 * family.W.shape[1], lps) + pivots * entries * work.PER_NUMBER / 5


class TangentLp(ElasticLp):
    """Each member starts from the tangents that it had last time."""

    def __init__(self, family: Family, slacks: Slacks, make_engine: Callable[[], Engine], clock: Clock) -> None:
        columns = len(slacks.rows) + np.arange(family.W.shape[1])
        self._tangents = Tangents(clock, make_engine, Squares(columns[family.roots], columns[family.epigraphs]))
        self._grids: dict[int, Grid | None] = {}
        super().__init__(family, slacks, lambda: self._tangents)

    def solve(
        self, snapshot: Snapshot, member: int, cost: Array, price: Array | float, slack_limit: Array | float = np.inf
    ) -> tuple[Outcome, Array]:
        tangents, solves = self._tangents, self._tangents.solves
        tangents.on = np.maximum(row_of(snapshot.on, member), np.full(len(tangents.on), FEASIBILITY_TOLERANCE))
        tangents.accuracy, tangents.grid = snapshot.accuracy, self._grids.get(member, tangents.grid)
        answer = super().solve(snapshot, member, cost, price, slack_limit)
        self._grids[member] = tangents.grid
        self.work += work_of_tangents(self.family, tangents.solves - solves, tangents.pivots)
        return answer
