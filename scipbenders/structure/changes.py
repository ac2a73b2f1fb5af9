"""Compares the blocks of an edited model with those that it had. Block k is held against the former block k."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from scipbenders.model.digest import digest_of
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.family import Family, row_of
from scipbenders.structure.strengthen import keeps_switches
from scipbenders.util.arrays import Array, entry_rows
from scipbenders.util.magnitudes import LAST_DIGITS


class Counterparts(NamedTuple):
    """Some blocks as they were and as they are. Both matrices have one shape."""

    before: Family
    after: Family

    @property
    def costs(self) -> tuple[Array, Array]:
        """With the weights multiplied in, and a row for each block."""
        return self.before.weight[:, None] * self.before.cost, self.after.weight[:, None] * self.after.cost


def counterparts(before: Decomposition, after: Decomposition) -> Iterator[Counterparts]:
    owner, member = np.full((2, max(before.block_count, after.block_count)), -1)
    for k, family in enumerate(before.families):
        owner[family.blocks], member[family.blocks] = k, np.arange(len(family))
    for family in after.families:
        for k in np.unique(owners := owner[family.blocks]).tolist():
            if k >= 0 and before.families[k].W.shape == family.W.shape:
                members = np.flatnonzero(owners == k)
                yield Counterparts(before.families[k].take(member[family.blocks[members]]), family.take(members))


def unchanged_blocks(before: Decomposition, after: Decomposition) -> Array:
    """A mask of the former blocks for which every cut still holds, however it was rounded or tightened.

    Such cuts also rest on the box and the integrality of x, so no block counts as unchanged if those were loosened.
    Blocks that other processes hold are compared by their digests.
    """
    old, new, is_same = before.master, after.master, np.zeros(before.block_count, bool)
    if len(old.cost) == len(new.cost) and old.box_holds(new):
        for pair in counterparts(before, after):
            is_same[pair.after.blocks] = _equal_members(pair)
        if after.digests and keeps_switches(old, new):
            for k, (was, now) in enumerate(zip(before.digests, after.digests, strict=False)):
                is_same[k] = was == now
    return is_same


def member_digests(family: Family) -> Iterator[tuple[int, str]]:
    """Yields each block of a family that is not yet strengthened, with a digest of all that its cost at x rests on."""
    W, T = family.W, family.T.matrix
    roots = np.zeros(0) if family.roots is None else family.roots
    common = digest_of(W.indptr, W.indices, W.data, family.integer, roots)
    vectors = family.cost, family.row_lower, family.row_upper, family.lower, family.upper
    for member, block in enumerate(family.blocks.tolist()):
        top = family.T.rows * (member % family.T.copies)
        starts = T.indptr[top : top + family.T.rows + 1]
        entries = slice(starts[0], starts[-1])
        coupling = starts - starts[0], T.indices[entries], T.data[entries]
        yield block, digest_of(common, family.weight[member], *coupling, *(row_of(part, member) for part in vectors))


def _equal_members(pair: Counterparts) -> Array:
    old, new = pair
    if (old.W != new.W).nnz or not all(np.array_equal(getattr(old, n), getattr(new, n)) for n in ("integer", "roots")):
        return np.zeros(len(new), bool)
    is_equal = np.asarray(np.isclose(*pair.costs, rtol=LAST_DIGITS, atol=0).all(axis=1))
    for name in ("row_lower", "row_upper", "lower", "upper", "slope", "T", "link", "perspective"):
        was, now = getattr(old, name), getattr(new, name)
        if was is None or now is None:
            is_equal &= was is now
        elif isinstance(was, Coupling):
            copies = max(was.copies, now.copies)
            is_equal &= ~np.isin(np.arange(copies), entry_rows(was.stacked(copies) != now.stacked(copies)) // was.rows)
        else:
            is_equal &= (was == now).all(axis=1)
    return is_equal
