"""Proposes partitions of integer columns, dense columns, long rows and cuts through chains, and takes the cheapest."""

import math
from collections.abc import Callable, Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.partition.chains import cuts_through_chains
from scipbenders.structure.partition.partition import LARGE_BLOCK, WORTHWHILE, Partition, Pattern
from scipbenders.structure.partition.rankings import disagreement, leading, outstanding
from scipbenders.util.arrays import Array, row_sums
from scipbenders.util.options import Options, Technique
from scipbenders.util.words import counted

_WIDEST_MASTER = 600  # columns; the level method, which such a master needs, takes no more

LEAST_RATIO = 5  # of block columns to master columns
FEW_INTEGERS = 1000  # a master of so many is still searched in good time, and gives an exact answer
_ENOUGH_BLOCKS = 16  # with a largest block below this share, no other partition is looked for
_MOST_LINKING_ROWS = 50
_CHAINS_CAN_GAIN = 4.0
_AMPLE_PIECE = 10  # columns of a piece for each master column that it sees, from which it beats the uncut LP
_COLD_START = 2.0  # an LP without a master is solved whole, where the rounds of Benders start from the last basis
_LARGE_BLOCK_OF_LP = 3_000  # in place of LARGE_BLOCK, since the rounds without a tree take long steps and many pivots
_PRICE = attrgetter("price")


class Rules(NamedTuple):
    """What the finder does differently when it must find the partition of an old checkpoint again."""

    large_block: float = LARGE_BLOCK
    large_block_of_lp: float = _LARGE_BLOCK_OF_LP
    cut_chains: Callable[[Partition, list[Partition]], Iterator[Partition]] = cuts_through_chains


RULES = Rules()


class PartitionFinder:
    """It looks at where the entries are, and never at names or at the order of rows and columns.

    A master that the user has `given` gets no further columns, apart from integer ones that no block should keep.
    """

    def __init__(self, problem: Problem, options: Options, given: Array | None = None, rules: Rules = RULES) -> None:
        self._rules = rules
        self._problem, self._options, self._given = problem, options, given
        large_block = rules.large_block if problem.integer.any() else rules.large_block_of_lp
        self._pattern = Pattern(problem.binding_matrix(), problem.integer, large_block)
        self._held = problem.in_side_constraints | (False if given is None else given)
        self._adds_columns = given is None and options.uses(Technique.LINKING_COLUMNS)
        self.plain = self._pattern.partition(self._held | problem.integer)

    def best(self, is_thorough: bool = False) -> Partition:
        """The integer columns alone, unless another partition is clearly better."""
        plain = self.plain
        if is_thorough and (partition := self._by_thorough_search()):
            return partition
        found = self._with_integer_blocks() or self._with_linear_blocks()
        honoured = [partition for partition in found if self._given is not None and partition.has_integers.any()]
        return min(honoured or self._better(found) or self._better(self._by_cuts_of_rankings()) or [plain], key=_PRICE)

    def _better(self, partitions: Iterable[Partition]) -> list[Partition]:
        return [partition for partition in partitions if partition.price < self._price_to_beat(partition)]

    def _price_to_beat(self, partition: Partition) -> float:
        plain = self.plain
        if not plain.width and _is_one_large_block(plain) and not _is_one_large_block(partition):
            if partition.levels and partition.sizes.mean() >= _AMPLE_PIECE * partition.seen_by_block:
                return math.inf  # the price overlooks that a wide chain fills the factors of the whole LP
            return _COLD_START * WORTHWHILE * plain.price
        return plain.price if partition.width < plain.width else WORTHWHILE * plain.price

    def proposals(self, base: Partition, forced: Array) -> Iterator[Partition]:
        """The base, its cheapest widening by dense columns and long rows, and that with more and more cuts."""
        partitions = [base, *self._widened(base, forced)]
        parted = [
            partition for partition in partitions if partition.has_integers.sum() != 1
        ]  # or the block is the whole MIP
        best = min(map(self._cheapest_way, parted or partitions), key=_PRICE).pruned(forced)
        yield self._cheapest_way(best)
        if not best.width:
            yield from map(self._cheapest_way, partitions[1:])
        if self._adds_columns:
            yield from map(self._cheapest_way, self._rules.cut_chains(best, partitions))

    def described(self, partition: Partition) -> str:
        plain, integers = self.plain, int((partition.columns & self._problem.integer).sum())
        parts = {
            "integer column": integers,
            "continuous linking column": partition.width - partition.shares - integers,
            "linking-row share": partition.shares,
        }
        listed = ", ".join(counted(count, kind) for kind, count in parts.items() if count > 0)
        kind = "integer block" if partition.has_integers.any() else "block"
        return (
            f"the master has {listed}, which leave {counted(len(partition.sizes), kind)} "
            f"of up to {partition.sizes.max():,} columns; "
            f"the integer columns alone leave {len(plain.sizes):,} of up to {plain.sizes.max(initial=0):,}"
        )

    def _by_thorough_search(self) -> Partition | None:
        """It is slower, and also splits a model that is too small to gain by it."""
        best = min([self.plain, *self._cuts_of_rankings(np.inf)], key=_thorough_price)
        return None if best is self.plain else best.with_satellites()

    def _by_cuts_of_rankings(self) -> list[Partition]:
        """The last resort, for linking columns that do not stand out and are in no chain."""
        plain = self.plain
        if not (self._adds_columns and _is_one_large_block(plain) and plain.width < _WIDEST_MASTER):
            return []
        partitions = self._cuts_of_rankings(_WIDEST_MASTER - plain.width)
        return [
            partition.with_satellites()
            for partition in partitions
            if _is_lean(partition, partition.width - plain.width)
        ]

    def _cuts_of_rankings(self, most_columns: float) -> Iterator[Partition]:
        """Takes fewer and fewer leading columns, for as long as the matrix falls apart without them."""
        pattern, forced = self._pattern, self._held | self._problem.integer
        for scores in (pattern.column_counts, disagreement(pattern.matrix)):
            for mask in (mask for mask in leading(scores * ~forced) if mask.sum() <= most_columns):
                partition = pattern.partition(forced | mask).pruned(forced)
                if most_columns < np.inf and _is_one_large_block(partition):
                    break
                yield partition

    def _with_linear_blocks(self) -> list[Partition]:
        plain, forced = self.plain, self._held | self._problem.integer
        if not _is_coarse(plain):
            return []
        return [
            partition
            for partition in self.proposals(plain, forced)
            if _is_lean(partition, partition.width - plain.width)
        ]

    def _with_integer_blocks(self) -> list[Partition]:
        """Where the integer columns are too many for a master, or the user has left some out of it."""
        integers = int((self._problem.integer & ~self._held).sum())
        is_wanted = self._given is not None or LEAST_RATIO * integers > self.plain.sizes.sum()
        if not (integers and is_wanted and self._options.uses(Technique.INTEGER_BLOCKS)):
            return []
        partitions = self.proposals(self._pattern.partition(self._held), self._held)
        found = [partition.with_satellites() for partition in partitions if partition.has_integers.sum() > 1]
        if self._given is not None:
            return found
        return [
            partition
            for partition in found
            if _is_lean(partition, partition.width)
            and 2 * partition.sizes.max() < partition.sizes.sum()
            and (integers > FEW_INTEGERS or (self._problem.binary[partition.columns].all() and not partition.shares))
        ]

    def _widened(self, base: Partition, forced: Array) -> Iterator[Partition]:
        pattern, options = self._pattern, self._options
        for dense in (None, *(outstanding(pattern.column_counts * ~forced) if self._adds_columns else ())):
            columns = forced if dense is None else forced | dense
            if dense is not None:
                yield (base := pattern.partition(columns))
            if options.uses(Technique.LINKING_ROWS) and _is_coarse(base):
                lengths = np.diff(pattern.without(columns).indptr)
                yield from (pattern.partition(columns, rows) for rows in outstanding(lengths, _MOST_LINKING_ROWS))

    def _cheapest_way(self, partition: Partition) -> Partition:
        """Shares spoil a binary master and swamp a narrow one. Such rows are first left out, in case none binds."""
        problem, rows = self._problem, np.flatnonzero(partition.rows)
        if not (partition.shares and self._options.sets_rows_aside):
            return partition
        aside, part = partition.with_rows_set_aside(), problem.matrix[rows]
        may_be_slack = (problem.row_lower[rows] < problem.row_upper[rows]).all()
        is_dear = partition.price > _CHAINS_CAN_GAIN * aside.price or problem.binary[partition.columns].all()
        return (
            aside
            if may_be_slack and is_dear and not row_sums(part, partition.columns[part.indices]).any()
            else partition
        )


def _is_coarse(partition: Partition) -> bool:
    return bool(_ENOUGH_BLOCKS * partition.sizes.max(initial=0) > partition.sizes.sum())


def _is_one_large_block(partition: Partition) -> bool:
    return bool(2 * partition.sizes.max(initial=0) > max(partition.sizes.sum(), LARGE_BLOCK))


def _is_lean(partition: Partition, added_columns: int) -> bool:
    return bool(partition.width and partition.sizes.sum() >= max(LEAST_RATIO * added_columns, 1))


def _thorough_price(partition: Partition) -> float:
    """On a small model every round is cheap, so only the sizes count."""
    return 2.5 * partition.width + partition.sizes.max(initial=0)
