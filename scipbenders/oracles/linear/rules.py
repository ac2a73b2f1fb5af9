"""Cut rules: which of a block's many valid cuts to take."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import Options, check_choice
from scipbenders.decomposition.family import Family
from scipbenders.oracles.cuts import Cut
from scipbenders.oracles.linear.duality import Duality
from scipbenders.oracles.linear.lifting import lift
from scipbenders.oracles.protocol import Query


class Blocks:
    """What a cut rule sees: some blocks that share a matrix, solved at `x`. Arrays have one row per block."""

    def __init__(
        self, family: Family, members: Array, query: Query, duals: Array, solve: Callable[[Array, Array], Array]
    ) -> None:
        self._family, self._members, self._solve = family, members, solve
        self.x = query.x.copy()
        self.core = query.core.copy()
        self.duals = duals
        self.indices = family.blocks[members]

    def solve(self, point: Any) -> Array:
        """The optimal duals at another master point; a block that is infeasible there keeps its `duals`."""
        return self._solve(np.asarray(point, float), self.duals)

    def lift(self, duals: Array, point: Any = None) -> Array:
        """The duals with the best multiplier for each capacity row that is closed at the point, by default `x`."""
        return lift(self._family, duals, self._members, self.x if point is None else np.asarray(point))

    def cuts(self, duals: Array) -> list[Cut]:
        """The cut that the duals give for each block."""
        cuts = Duality(self._family).cuts(duals, self._members)
        return [Cut(*cut) for cut in zip(cuts.constant.tolist(), cuts.gradient.toarray(), strict=True)]


CutRule: TypeAlias = Callable[[Blocks], Array | Sequence[Cut]]


def standard(blocks: Blocks) -> Array:
    """The duals as the LP solver returns them."""
    return blocks.duals


def lifted(blocks: Blocks) -> Array:
    return blocks.lift(blocks.duals)


def pareto(blocks: Blocks) -> Array:
    """Among the optimal duals, those best at the core point: a small step towards it breaks the tie."""
    return blocks.lift(blocks.solve(blocks.x + 1e-4 * (blocks.core - blocks.x)))


RULES: dict[str, CutRule] = {"standard": standard, "lifted": lifted, "pareto": pareto}


def chosen_rule(options: Options) -> CutRule:
    if callable(options.cut_rule):
        return options.cut_rule
    check_choice("cut_rule", options.cut_rule, RULES)
    return RULES[options.cut_rule]


def name_of(plug_in: object) -> str:
    return getattr(plug_in, "__name__", type(plug_in).__name__)
