"""Finds the few columns and rows that hold a matrix together: they have far more entries than the others."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from scipbenders.base.arrays import Array, Matrix, components, entries_where, entry_rows, label_range
from scipbenders.decomposition.price import price

_LEAST_DROP = 1.5  # in the sorted numbers of entries, from the dense lines to the rest
_DROPS_TRIED = 3
_MOST_LINKING_ROWS = 50
_DENSE_SHARE = 0.25  # at most this many of the lines can be dense


@dataclass(frozen=True)
class Border:
    """Master columns and linking rows, as masks, and the block of each column once they are gone."""

    columns: Array
    rows: Array
    blocks: Array  # -1 in the master
    width: int  # of the master, without the columns that are in no row
    shares: int  # pairs of a linking row and a block in it

    @classmethod
    def of(cls, matrix: Matrix, columns: Array, rows: Array) -> "Border":
        inside = entries_where(matrix, ~columns[matrix.indices])
        is_linking = rows[entry_rows(inside)]
        inner = entries_where(inside, ~is_linking)
        in_block = np.bincount(inner.indices, minlength=len(columns)) > 0
        blocks = np.full(len(columns), -1)
        blocks[in_block] = np.unique(components(inner)[0][in_block], return_inverse=True)[1]
        is_linking &= in_block[inside.indices]
        pairs = np.unique(entry_rows(inside)[is_linking] * len(blocks) + blocks[inside.indices[is_linking]])
        width = np.count_nonzero(~in_block & (np.bincount(matrix.indices, minlength=len(blocks)) > 0)) + len(pairs)
        return cls(
            blocks < 0, np.bincount(pairs // len(blocks), minlength=len(rows)) > 0, blocks, int(width), len(pairs)
        )

    @property
    def sizes(self) -> Array:
        return np.bincount(self.blocks[self.blocks >= 0])

    @property
    def price(self) -> float:
        return price(self.width, self.sizes)


def has_dense_lines(matrix: Matrix, forced: Array) -> bool:
    column_counts, row_counts = np.bincount(matrix.indices, minlength=len(forced)) * ~forced, np.diff(matrix.indptr)
    return bool([*_dense_sets(column_counts), *_dense_sets(row_counts, _MOST_LINKING_ROWS)])


def dense_borders(matrix: Matrix, forced: Array, with_rows: bool) -> list[Border]:
    """One for each of a few thresholds for the columns, alone and with a few for the rows."""
    column_counts = np.bincount(matrix.indices, minlength=len(forced)) * ~forced
    no_rows, borders = np.zeros(matrix.shape[0], bool), []
    for columns in (forced, *(forced | dense for dense in _dense_sets(column_counts))):
        borders.append(Border.of(matrix, columns, no_rows))
        if with_rows and 4 * borders[-1].sizes.max(initial=0) > len(forced):
            row_counts = np.diff(entries_where(matrix, ~columns[matrix.indices]).indptr)
            borders += [Border.of(matrix, columns, rows) for rows in _dense_sets(row_counts, _MOST_LINKING_ROWS)]
    return borders


def _dense_sets(counts: Array, most: float = np.inf) -> Iterator[Array]:
    """The lines above the steepest drops, and above the last one."""
    levels, how_many = (part[::-1] for part in np.unique(counts[counts > 0], return_counts=True))
    drops = levels[:-1] / levels[1:] * (np.cumsum(how_many)[:-1] <= min(most, _DENSE_SHARE * how_many.sum()))
    steep = np.flatnonzero(drops >= _LEAST_DROP)
    for place in np.unique(np.r_[steep[np.argsort(-drops[steep], kind="stable")[: _DROPS_TRIED - 1]], steep[-1:]]):
        yield counts >= levels[place]


def pruned(matrix: Matrix, border: Border, forced: Array) -> Border:
    """Gives back the columns that touch one block alone, and only in rows of that block."""
    rows = entry_rows(matrix)
    block_of_row = np.full(matrix.shape[0], -1)
    np.maximum.at(block_of_row, rows, np.where(border.rows[rows], -1, border.blocks[matrix.indices]))
    candidates = (border.columns & ~forced)[matrix.indices]
    columns, touched = matrix.indices[candidates], block_of_row[rows[candidates]]
    lowest, highest = label_range(touched, columns, len(forced))
    local = (lowest == highest) & (highest >= 0) & (len(border.sizes) > 1)
    return Border.of(matrix, border.columns & ~local, border.rows) if local.any() else border
