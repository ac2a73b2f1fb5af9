"""What one process does with its blocks of a `BlockModel`. Each method is an order that the main process gives."""

from collections import ChainMap, Counter, defaultdict
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import Evaluation, Query, Solutions
from scipbenders.driver.phases.check import Check
from scipbenders.driver.questions.dual_solution import as_rows, weighted_multipliers
from scipbenders.driver.sources.block_model.block import Block, BlockPrices
from scipbenders.driver.sources.block_model.stack import Stack
from scipbenders.model.block_model import BlockModel, loosely_spelled
from scipbenders.model.joining import Piece, free_columns, joined, merged
from scipbenders.model.problem import Problem
from scipbenders.structure.changes import member_digests
from scipbenders.structure.family import Family
from scipbenders.structure.strengthen import strengthened
from scipbenders.structure.traits import Traits
from scipbenders.subproblems.chunks import LONE_BLOCK, Chunk
from scipbenders.subproblems.distributed.worker_blocks import WorkerBlocks
from scipbenders.subproblems.recipe import Recipe
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status
from scipbenders.util.errors import InputError, NumericalTrouble
from scipbenders.util.options import Options
from scipbenders.util.scale import least_cost


class Label(NamedTuple):
    """What the main process learns of a block when it has been made."""

    size: int
    weight: float
    least_cost: float
    is_integer: bool
    digest: str

    @classmethod
    def of(cls, block: Block, master: Problem) -> "Label":
        problem = block.problem
        costs = block.weight * block.problem.cost
        return cls(
            size=problem.matrix.nnz + len(costs),
            weight=block.weight,
            least_cost=least_cost(costs),
            is_integer=problem.integer.sum() > master.integer[block.shared].sum(),
            digest=block.digest,
        )


@dataclass(frozen=True)
class MadeChunk(Chunk):
    """With its blocks as they were made, in the order of their numbers. Once they are presolved, it has their stack."""

    made: Sequence[Block] = ()
    stack: Stack | None = None

    @property
    def key(self) -> int:
        return self.made[0].number

    @property
    def presolved(self) -> Stack:
        assert self.stack
        return self.stack


class MadeBlocks(WorkerBlocks):
    """In place of its blocks' solutions it hands in their reports, as a row of two numbers for each."""

    chunks: dict[int, MadeChunk]  # type: ignore[assignment]

    def __init__(self, model: Callable[[], BlockModel], master: Problem, max_file_mb: float, clock: Clock) -> None:
        super().__init__(clock)
        self._fetch_model = model
        self._master = master
        self._max_file_mb = max_file_mb

    @cached_property
    def _model(self) -> BlockModel:
        return self._fetch_model()

    def blocks(self, numbers: Container[int] | None = None) -> list[Block]:
        """All, or those of the given ones that are here."""
        return [
            block
            for chunk in self.chunks.values()
            for block in chunk.made
            if numbers is None or block.number in numbers
        ]

    def make(self, numbers: Sequence[int]) -> list[Label]:
        """Each becomes a chunk of its own, until `regroup` is called."""
        for k in self.clock.watching(numbers):
            self.chunks[k] = MadeChunk(
                [], made=[Block.made(self._model, k, self._master, self._max_file_mb, self.clock)]
            )
        return [Label.of(self.chunks[k].made[0], self._master) for k in numbers]

    def shared_columns(self) -> Array:
        """Returns two masks of the master's columns: some block here has it, and some block here has it as integer."""
        is_shared, is_integer = masks = np.zeros((2, len(self._master.cost)), bool)
        for block in self.blocks():
            is_shared[block.shared] = True
            is_integer[block.shared] |= block.problem.integer[block.problem.first_stage]
        return masks

    def lookalikes(self, spellings: set[str]) -> dict[str, str]:
        """Finds, for some of these loose spellings, a column of a block here that the master lacks."""
        found = {}
        for block in self.clock.watching(self.blocks()):
            for name in block.problem.names.packed():  # a copy, so that the spelled names do not stay
                spelling = loosely_spelled(name)
                if spelling in spellings and name not in self._master.names.positions:
                    found[spelling] = name
        return found

    def regroup(self, groups: Sequence[Sequence[int]]) -> None:
        blocks = {block.number: block for block in self.blocks()}
        self.chunks = {min(group): MadeChunk([], made=[blocks[k] for k in group]) for group in groups}

    def decompose(self, options: Options, width: int, plan: Array | None) -> Problem:
        """Presolves the blocks and groups them into families. Returns what they say about x alone."""
        for key, chunk in self.chunks.items():
            stack = Stack(chunk.made, width, options, self.clock, plan)
            self.chunks[key] = MadeChunk(stack.split(stack.numbers, self.clock), made=chunk.made, stack=stack)
        return merged(free_columns(width), [chunk.presolved.on_x for chunk in self.chunks.values()])

    def digests(self) -> list[tuple[int, str]]:
        """Pairs the number of each block with its digest as it was presolved, which is the block that cuts are for."""
        families = [family for chunk in self.chunks.values() for family in chunk.families]
        return [pair for family in self.clock.watching(families) for pair in member_digests(family)]

    def strengthen(self, master: Problem, options: Options) -> tuple[Traits, Counter[str]]:
        counts = Counter[str]()
        for key, chunk in self.chunks.items():
            self.chunks[key] = replace(
                chunk, families=strengthened(chunk.families, master, options, self.clock, counts)
            )
        return Traits.of([family for chunk in self.chunks.values() for family in chunk.families], master), counts

    def count_families(self) -> int:
        return sum(len(chunk.families) for chunk in self.chunks.values())

    def bundle(self, recipe: Recipe) -> None:
        """Makes one LP of a chunk's small blocks that have the same θ, unless they are in a large family."""
        for key, chunk in self.chunks.items():
            leaders = _leaders(chunk.presolved.numbers, chunk.families, recipe.theta_of_block)
            if (leaders != chunk.presolved.numbers).any():
                families = chunk.presolved.split(leaders, self.clock)
                families = strengthened(families, recipe.master, recipe.options, self.clock, Counter())
                self.chunks[key] = replace(chunk, families=families)

    def evaluate(self, query: Query) -> tuple[Evaluation, dict[int, float]]:
        evaluation, work = super().evaluate(query)
        if not evaluation.solutions:
            return evaluation, work
        chunk_of_block = {k: key for key, chunk in self.chunks.items() for k in chunk.blocks.tolist()}
        by_chunk: dict[int, Solutions] = defaultdict(list)
        for blocks, y in evaluation.solutions:
            by_chunk[chunk_of_block[blocks[0]]].append((blocks, y))
        reports: Solutions = []
        for key, solutions in by_chunk.items():
            reports += self.chunks[key].presolved.reports(query.x, solutions)
        return replace(evaluation, solutions=reports), work

    def reports(self, x: Array, points: dict[int, Array]) -> Solutions:
        """Checks points that are in the columns of the blocks as they were made. One that fails gets no report."""
        reports: Solutions = []
        for block in self.blocks(points):
            if found := Check(Reformulation(block.problem)).original(points[block.number]):
                report = block.accept(x, found.point), block.weight * found.magnitude
                reports.append((np.array([block.number]), np.array([report])))
        return reports

    def kept_cuts_as_piece(self, unit: float) -> Piece:
        """Returns a relaxation of the blocks here: what they say about x alone, and then the cuts that were kept.

        It has θ of its own, for those of the search that have blocks here. They count in the given unit.
        """
        master = self._recipe.master
        theta_of_block = self._recipe.theta_of_block
        traits = Traits.of([family for chunk in self.chunks.values() for family in chunk.families], master)
        thetas, of_blocks = np.unique(theta_of_block[traits.blocks], return_inverse=True)
        width = len(master.cost)
        of_cuts = Problem(
            np.r_[np.zeros(width), np.full(len(thetas), unit)],
            constraints=(*as_rows(self._all_kept_cuts(), thetas, unit), np.inf),
            bounds=(np.r_[np.full(width, -np.inf), np.bincount(of_blocks, traits.floors) / unit], np.inf),
        )
        x = np.arange(width)
        parts = [*(chunk.presolved.on_x for chunk in self.chunks.values()), of_cuts]
        whole = joined(free_columns(width), [Piece(part.replace(first_stage=x), x) for part in parts])[0]
        return Piece(whole.replace(first_stage=x).bare(), x)

    def prices(self, duals: Array, unit: float, x: Array) -> list[BlockPrices]:
        """Returns those of the blocks here, from the duals of the rows of `kept_cuts_as_piece`."""
        heights = [len(chunk.presolved.on_x.row_lower) for chunk in self.chunks.values()]
        *on_x, of_cuts = np.split(duals, np.cumsum(heights, dtype=int))
        cuts = self._all_kept_cuts()
        if len(cuts) != len(of_cuts):
            raise NumericalTrouble("the multipliers were lost with their process")
        multipliers = weighted_multipliers(cuts, of_cuts, unit)
        prices = []
        for chunk, of_chunk in zip(self.chunks.values(), on_x, strict=True):
            stated = ChainMap(*(family.stated_duals(multipliers) for family in chunk.families))
            for block, of_block in zip(chunk.made, chunk.presolved.duals_by_block(of_chunk, stated), strict=True):
                prices.append(block.prices(of_block, x, self.clock))
        return prices

    def _all_kept_cuts(self) -> Cuts:
        return Cuts.joined([Cuts.none(len(self._recipe.master.cost)), *(self._kept_cuts or [])])

    def solve_again(self, x: Array) -> Solutions:
        found = {block.number: block.solved_at(x, self.clock).x for block in self.blocks()}
        return self.reports(x, {k: point for k, point in found.items() if point is not None})

    def keep_latest(self) -> None:
        for block in self.blocks():
            block.best = block.latest

    def first_to_refuse(self, x: Array, known: Sequence[int]) -> Block | None:
        """Apart from the known ones. Those that were infeasible somewhere in the search are tried first."""
        suspects = {
            k
            for chunk in self.chunks.values()
            if chunk.stack
            for k in chunk.stack.bundled_with(list(self.refusing)).tolist()
        }
        for block in sorted(self.blocks(), key=lambda block: block.number not in suspects):
            if (
                block.number not in known
                and block.solved_at(x, self.clock, has_costs=False).status is Status.INFEASIBLE
            ):
                return block
        return None

    def values(self, x: Array) -> list[tuple[int, dict[str, float]]]:
        """Pairs the number of each block with its part of the incumbent."""
        return [(block.number, block.values_at(x)) for block in self.blocks()]

    def write(self, folder: Path, x: Array) -> str | None:
        """Writes the solution of each block. If a file cannot be written, it stops and returns the cause."""
        try:
            for block in self.blocks():
                block.write(folder, x, Clock())  # also after the time limit
        except InputError as error:
            return str(error)
        return None


def _leaders(numbers: Array, families: list[Family], theta_of_block: Array) -> Array:
    """Returns for each of the sorted block numbers the first block of its bundle. A MIP would gain nothing by one."""
    small = [f.blocks for f in families if len(f) * f.W.nnz < LONE_BLOCK and not f.integer.any()]
    is_lone = np.isin(numbers, np.concatenate([numbers[:0], *small]))
    _, first, bundles = np.unique(theta_of_block[numbers[is_lone]], return_index=True, return_inverse=True)
    leaders = numbers.copy()
    leaders[is_lone] = numbers[is_lone][first][bundles]
    return leaders
