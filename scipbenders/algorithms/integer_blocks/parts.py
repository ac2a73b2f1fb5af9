"""The blocks of each θ as a MIP of their own, together with the master's columns."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.model.problem import Problem
from scipbenders.parallel.protocol import POLL_SECONDS
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.split import labels_by_columns
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.clock import Clock
from scipbenders.util.cores import Cores

_MARGIN = 2e-5  # a cut that binds at the optimum would pass its own tolerance on to the answer

Answer = TypeVar("Answer")


class Parts:
    """Part k has the columns of the master, then its own; and the rows of the master, then its own."""

    def __init__(self, whole: Problem, decomposition: Decomposition, groups: Array) -> None:
        self.whole, self.x_columns, self.count = whole, decomposition.master_columns, int(groups.max()) + 1
        labels = np.full(len(whole.cost), MASTER)
        labels[decomposition.block_columns] = np.repeat(groups, np.diff(decomposition.block_starts))
        self.column_labels, self.row_labels = labels, labels_by_columns(whole, labels).rows
        self.master, self.width = decomposition.master, len(self.x_columns)
        self.columns = [np.flatnonzero(labels == k) for k in range(self.count)]
        self._problems: dict[int, Problem] = {}

    def problem(self, k: int) -> Problem:
        """Without side constraints, and with no cost on x."""
        if k not in self._problems:
            rows = np.r_[np.flatnonzero(self.row_labels == MASTER), np.flatnonzero(self.row_labels == k)]
            part = self.whole.replace(side=None).restricted(rows, np.r_[self.x_columns, self.columns[k]])
            part.cost[: self.width], part.offset = 0.0, 0.0
            self._problems[k] = part
        return self._problems[k]

    def at(self, k: int, x: Array) -> Problem:
        """On its own columns, with x moved into the sides."""
        part, height = self.problem(k), len(self.master.row_lower)
        shift = part.matrix[:, : self.width] @ x
        moved = part.replace(row_lower=part.row_lower - shift, row_upper=part.row_upper - shift)
        return moved.restricted(np.arange(height, len(shift)), np.arange(self.width, len(part.cost)))

    def linked(self, k: int) -> Array:
        """A mask of the master columns in the part's own rows."""
        own_rows = self.problem(k).matrix[len(self.master.row_lower) :]
        return np.isin(np.arange(self.width), own_rows.indices)

    def cost(self, k: int, y: Array) -> float:
        return float(self.whole.cost[self.columns[k]] @ y)

    def as_rows(self, cuts: Cuts) -> tuple[Matrix, Array]:
        """Rows `matrix @ z >= side` of the whole model, with each θ spelled out as the cost of its part."""
        width, inner = len(self.whole.cost), np.flatnonzero(self.column_labels != MASTER)
        costs = sp.csr_array((self.whole.cost[inner], (self.column_labels[inner], inner)), shape=(self.count, width))
        rows = costs[cuts.theta] - cuts.gradient @ sp.eye_array(width, format="csr")[self.x_columns]
        rows.eliminate_zeros()
        rows.sort_indices()
        return rows, cuts.constant - _MARGIN * (np.abs(cuts.constant) + abs(cuts.gradient).sum(axis=1))


def on_all_workers(
    solve: Callable[[int, Clock], Answer], parts: Sequence[int], clock: Clock, cores: Cores
) -> list[Answer]:
    """In threads, which HiGHS lets run at once. Only this one tends the log and the checkpoint."""
    if (workers := cores.take("the blocks", len(parts))) <= 1:
        return [solve(k, clock) for k in parts]
    theirs = Clock(clock.remaining)
    with ThreadPoolExecutor(workers) as pool:
        futures = [pool.submit(solve, k, theirs) for k in parts]
        try:
            while wait(futures, timeout=POLL_SECONDS).not_done:
                clock.check()
        finally:
            theirs.stop_requested = True
    return [future.result() for future in futures]
