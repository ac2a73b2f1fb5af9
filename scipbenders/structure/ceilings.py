"""Upper bounds on block columns that the model does not state, and that no optimal value depends on."""

import numpy as np

from scipbenders.structure.family import Family, shared
from scipbenders.util.arrays import (
    Array,
    Matrix,
    components,
    entries_where,
    entry_rows,
    indicator,
    row_lengths,
    row_sums,
)
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE

_NOTABLE_COST = FEASIBILITY_TOLERANCE


def ceilings(family: Family) -> tuple[Array, Array]:
    """Bounds that some optimal solution keeps, and bounds that every optimal solution keeps."""
    feasible = _from_packing_rows(family)
    optimal = np.minimum(_from_flow_supply(family), _from_covering_rows(family))
    has_cost = (family.cost > _NOTABLE_COST).all(axis=0)
    return shared(np.minimum(feasible, optimal)), shared(np.minimum(feasible, np.where(has_cost, optimal, np.inf)))


def node_rows(family: Family) -> Array:
    """A mask of the equalities without x whose coefficients are all plus or minus one."""
    is_equality = (family.row_lower == family.row_upper).all(axis=0)
    return _without_x(family) & is_equality & (row_sums(family.W, np.abs(family.W.data) != 1) == 0)


def _without_x(family: Family) -> Array:
    return (family.T.counts() == 0).all(axis=0)


def _from_packing_rows(family: Family) -> Array:
    """A row that adds up nonnegative terms, such as a demand, bounds each of them."""
    fixed = (family.lower == family.upper).all(axis=0)
    W = entries_where(family.W, ~fixed[family.W.indices])
    constants = (family.W @ np.where(fixed, family.lower, 0.0).T).T if fixed.any() else 0.0
    bounds = []
    for signed, sides in ((W, family.row_upper - constants), (-W, constants - family.row_lower)):
        nonnegative = (signed.data > 0) & np.all(family.lower >= 0, axis=0)[W.indices]
        is_packing = _without_x(family) & np.isfinite(sides[0]) & (row_sums(W, ~nonnegative) == 0)
        bounds.append(_single_handed(signed, sides, is_packing))
    return np.minimum(*bounds)


def _from_covering_rows(family: Family) -> Array:
    """A column that costs something, and helps in one covering row alone, need not do more than cover it."""
    W = family.W
    covering = (W.data < 0) & (family.lower == 0).all(axis=0)[W.indices]  # such a row reads -a y <= -demand
    is_cover = _without_x(family) & np.isinf(family.row_lower[0]) & (row_sums(W, ~covering) == 0)
    helps_once = np.bincount(W.indices[_helps(family)], minlength=W.shape[1]) == 1
    needless = helps_once & (family.cost >= 0).all(axis=0) & ~family.integer
    return np.where(needless, np.maximum(_single_handed(W, family.row_upper, is_cover), 0.0), np.inf)


def _single_handed(W: Matrix, sides: Array, chosen: Array) -> Array:
    """For each column, the least value at which it alone reaches the side of one of the chosen rows."""
    rows = np.flatnonzero(chosen)
    by_column = W[rows].tocsc()
    if not by_column.nnz:
        return np.full((1, W.shape[1]), np.inf)
    touched = row_lengths(by_column) > 0
    shares = sides[:, rows[by_column.indices]] / by_column.data
    values = np.full((len(shares), len(touched)), np.inf)
    values[:, touched] = np.minimum.reduceat(shares, by_column.indptr[:-1][touched], axis=1)
    return values


def _helps(family: Family) -> Array:
    """For each entry of W, whether lowering its column could violate its row."""
    rows = entry_rows(family.W)
    return np.where(family.W.data > 0, np.isfinite(family.row_lower[0])[rows], np.isfinite(family.row_upper[0])[rows])


def _from_flow_supply(family: Family) -> Array:
    """Where taking a cycle out of a flow can do no harm, no arc needs to carry more than the flow's supply."""
    W, width = family.W, family.W.shape[1]
    is_node = node_rows(family)
    at_node = is_node[entry_rows(W)]
    if not (W.data[at_node] < 0).any():
        return np.full((1, width), np.inf)

    def count(entries: Array) -> Array:
        return np.bincount(W.indices[entries], minlength=width)

    is_arc = (
        (count(at_node & (W.data > 0)) <= 1)
        & (count(at_node & (W.data < 0)) <= 1)
        & (count(~at_node & _helps(family)) == 0)
        & (family.cost >= 0).all(axis=0)
        & (family.lower == 0).all(axis=0)
        & ~family.integer
    )
    flow_of_column, flow_of_node = components(W[np.flatnonzero(is_node)])
    flows = max(flow_of_column.max(), flow_of_node.max()) + 1
    is_pure = np.bincount(flow_of_column[~is_arc | (count(at_node) == 0)], minlength=flows) == 0

    balance = family.row_upper[:, is_node]
    nodes = indicator(flow_of_node, flows)
    supply = np.maximum(np.maximum(balance, 0) @ nodes, np.maximum(-balance, 0) @ nodes)
    return np.where(is_pure, supply, np.inf)[:, flow_of_column]
