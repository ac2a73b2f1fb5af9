"""Looks beyond the integer columns for a better split, from the matrix alone."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import DISCOVERIES, Options, Technique
from scipbenders.base.words import counted
from scipbenders.decomposition.chains import may_be_chain, with_chains_cut
from scipbenders.decomposition.dense_lines import Border, dense_borders, has_dense_lines, pruned
from scipbenders.decomposition.price import price
from scipbenders.decomposition.split import MASTER, Partition, partition_by_columns
from scipbenders.model.problem import Problem
from scipbenders.reformulation.bound_rows import find_bound_rows
from scipbenders.reformulation.copies import find_copies, tie_rows
from scipbenders.reformulation.linking_rows import SplitLinkingRows
from scipbenders.reformulation.repeated_rows import find_repeated_rows
from scipbenders.reformulation.step import Reformulation

_WORTHWHILE = 0.85  # of the price of the integer columns' split
_CHAINS_CAN_GAIN = 4.0
_LEAST_RATIO = 5  # of block columns to the master columns that were found


@dataclass(frozen=True)
class Discovery:
    """A partition of the reformulated problem, and in words what it is and why it was taken."""

    reformulation: Reformulation
    partition: Partition
    reason: str


def discover(
    problem: Problem, stated: Partition, options: Options, conditioned: Callable[[Reformulation], Reformulation]
) -> Discovery | None:
    """None unless the split that is found is clearly better than the stated one."""
    sizes = np.bincount(stated.columns[stated.columns != MASTER])
    stated_width = len(stated.columns) - int(sizes.sum())
    is_coarse = 4 * sizes.max(initial=0) > sizes.sum()
    tied = problem.matrix[tie_rows(problem)].indices
    has_copies = options.uses(Technique.COPIES) and bool(len(tied) and (is_coarse or problem.integer[tied].any()))
    if not any(map(options.uses, DISCOVERIES)):
        return None
    if problem.side or not len(sizes) or not (has_copies or is_coarse):
        return None
    if not (has_copies or has_dense_lines(problem.matrix, problem.integer) or may_be_chain(problem.matrix)):
        return None
    reformulation = Reformulation(problem).then_try(find_bound_rows)
    if has_copies:
        reformulation = reformulation.then_try(find_copies, find_bound_rows)
    reformulation = conditioned(reformulation.then_try(find_repeated_rows))
    simple = reformulation.problem
    border, dense = _best_border(simple, options)
    found = max(border.width - int(simple.integer.sum()), 0)
    if not border.width or border.sizes.sum() < max(_LEAST_RATIO * found, 1):
        return None
    if border.price > (1.0 if border.width < stated_width else _WORTHWHILE) * price(stated_width, sizes):
        return None

    parts = {
        "integer column": int(simple.integer.sum()),
        "continuous linking column": dense,
        "storage level": found - border.shares - dense,
        "linking-row share": border.shares,
    }
    listed = ", ".join(counted(count, kind) for kind, count in parts.items() if count > 0)
    reason = (
        f"the master has {listed}, which leave {counted(len(border.sizes), 'block')} of up to"
        f" {border.sizes.max():,} columns; the integer columns alone leave {len(sizes):,} of up to {sizes.max():,}"
    )
    return Discovery(*with_linking_rows_split(reformulation, border.rows, border.blocks), reason)


def with_linking_rows_split(
    reformulation: Reformulation, rows: Array, blocks: Array
) -> tuple[Reformulation, Partition]:
    """`rows` is a mask, and `blocks` has the block of each column."""
    if rows.any():
        step = SplitLinkingRows(reformulation.problem, np.flatnonzero(rows), blocks)
        reformulation, blocks = reformulation.then(step), np.r_[blocks, np.full(len(step.share_blocks), MASTER)]
    return reformulation, partition_by_columns(reformulation.problem, blocks)


def _best_border(problem: Problem, options: Options) -> tuple[Border, int]:
    """And how many of its continuous columns are no levels of a chain."""
    matrix, forced = problem.binding_matrix(), problem.integer
    if options.uses(Technique.DENSE_COLUMNS):
        borders = dense_borders(matrix, forced, options.uses(Technique.LINKING_ROWS))
    else:
        borders = [Border.of(matrix, forced, np.zeros(matrix.shape[0], bool))]
    best = start = pruned(matrix, min(borders, key=lambda border: border.price), forced)
    if options.uses(Technique.CHAINS):
        if 2 * best.sizes.max(initial=0) > len(forced):  # a chain shows only once all that spans it is gone
            affordable = [border for border in borders if border.price < _CHAINS_CAN_GAIN * best.price]
            start = max(affordable or [best], key=lambda border: border.width)
        if (cut := with_chains_cut(matrix, start)).price < best.price:
            return cut, start.width - start.shares - int(forced.sum())
    return best, best.width - best.shares - int(forced.sum())
