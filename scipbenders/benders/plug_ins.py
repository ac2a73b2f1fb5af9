"""The five ways to make the method faster. Ours are in `benders/plugins/`, and a user's follow the same protocols.

A plug-in is any callable. It sees the model as a minimisation, and x has the columns `search.names`.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from scipbenders.benders.cuts import Cut, Cuts
from scipbenders.benders.duality import Duality
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Query
from scipbenders.model.checks import as_vector
from scipbenders.structure.family import Family, of
from scipbenders.structure.lifting import lift
from scipbenders.util.arrays import Array, Matrix


class CutRule(Protocol):
    """Chooses among the many valid cuts of some blocks. It returns multipliers, or a `Cut` for each block."""

    def __call__(self, blocks: "Blocks", /) -> Array | Sequence[Cut]: ...


class Stabilisation(Protocol):
    """Chooses where the blocks are solved next, since the master's own points zigzag.

    It returns another x, or None for the master's point. If the cuts at that x do not remove the master's point, the
    blocks are solved there too. Or it solves the blocks itself and returns their `Cuts`; no cuts end the loop.
    """

    def __call__(self, search: Search, point: Point, /) -> ArrayLike | Cuts | None: ...


class Separator(Protocol):
    """Returns feasibility cuts that hold for every solution. While x violates one, no block needs to be solved."""

    def __call__(self, search: Search, x: Array, /) -> Sequence[Cut] | Cuts: ...


class Heuristic(Protocol):
    """Returns or yields any number of x that may be good solutions. Each is rounded, evaluated and checked."""

    def __call__(self, search: Search, point: Point, /) -> Iterable[ArrayLike]: ...


class Stopping(Protocol):
    """Asked before each round of cuts at a fractional point. A true answer ends the rounds there, and SCIP branches."""

    def __call__(self, search: Search, point: Point, /) -> bool: ...


@dataclass(frozen=True)
class PlugIns:
    """Those of one phase. The defaults give the textbook method, with cuts in the tree only at whole x."""

    stabilisation: Stabilisation = lambda search, point: None
    stopping: Stopping = lambda search, point: search.node is not None
    heuristic: Heuristic = lambda search, point: ()


@dataclass(frozen=True)
class Blocks:
    """What a cut rule sees: some blocks that share the matrix W, solved at `x`. Arrays have one row per block.

    Block k is min weight[k] * cost[k] @ y with row_lower[k] <= T[k] @ x + W @ y <= row_upper[k] and
    lower[k] <= y <= upper[k] + U[k] @ x. With `feasibility`, the costs are zero and the duals prove it infeasible at x.
    """

    _family: Family
    _members: Array
    _query: Query
    _solve: Callable[[Array], Array]
    duals: Array
    feasibility: bool = False

    x = property(lambda self: self._query.x.copy())
    core = property(lambda self: self._query.core.copy())
    indices = property(lambda self: self._family.blocks[self._members])
    weight = property(lambda self: self._family.weight[self._members])
    W = property(lambda self: self._family.W.copy())
    T = property(lambda self: self._family.T.take(self._members).each(len(self._members)))
    cost = property(lambda self: self._for_each(self._family.cost) * (not self.feasibility))
    row_lower = property(lambda self: self._for_each(self._family.row_lower))
    row_upper = property(lambda self: self._for_each(self._family.row_upper))
    lower = property(lambda self: self._for_each(self._family.lower))
    upper = property(lambda self: self._for_each(self._family.upper))

    @property
    def U(self) -> list[Matrix]:
        return self._family.take(self._members).bounds_by_x().each(len(self._members))

    def solve(self, point: Any) -> Array:
        """The optimal duals at another master point; a block that is infeasible there keeps its `duals`."""
        return self._solve(as_vector("the point of Blocks.solve", point, len(self._query.x), finite=True))

    def lift(self, duals: Array, point: Any = None) -> Array:
        """The duals with the best multiplier for each capacity row that is closed at the point, by default `x`."""
        x = self._query.x if point is None else np.asarray(point)
        return lift(self._family, duals, self._members, x, self.feasibility)

    def cuts(self, duals: Array) -> list[Cut]:
        """The cut that the duals give for each block."""
        return list(Duality(self._family).cuts(duals, self._members, self.feasibility))

    def _for_each(self, array: Array) -> Array:
        return np.broadcast_to(of(array, self._members), (len(self._members), array.shape[1])).copy()
