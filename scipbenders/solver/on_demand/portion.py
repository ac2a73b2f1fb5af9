"""What one process does with its blocks of a `BlockModel`. Each method is an order that the main process gives."""

from collections import Counter
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status
from scipbenders.base.errors import InputError
from scipbenders.base.options import Options
from scipbenders.base.scale import least_cost
from scipbenders.benders.subproblem import Evaluation, Query, Solutions
from scipbenders.border.border import MASTER
from scipbenders.decomposition.split import partition_by_columns, split_into_families
from scipbenders.decomposition.strengthen import strengthened
from scipbenders.decomposition.traits import Traits
from scipbenders.model.block_model import BlockModel, loosely_spelled
from scipbenders.model.joining import joined, merged
from scipbenders.model.problem import Problem
from scipbenders.oracles.lots import Lot
from scipbenders.parallel.portion import Portion
from scipbenders.solver.on_demand.block import Block


class HasEmptyRange(Exception):
    """The bounds of a column, or the sides of a row, leave it no value."""


class Label(NamedTuple):
    """What the main process learns of a block when it has been made."""

    size: int
    weight: float
    least_cost: float
    is_integer: bool
    digest: str

    @classmethod
    def of(cls, block: Block, master: Problem) -> "Label":
        problem, costs = block.problem, block.weight * block.problem.cost
        return cls(
            size=problem.matrix.nnz + len(costs),
            weight=block.weight,
            least_cost=least_cost(costs),
            is_integer=problem.integer.sum() > master.integer[block.shared].sum(),
            digest=block.digest,
        )


@dataclass(frozen=True)
class MadeLot(Lot):
    """With its blocks as they were made. `sources` has, for each, where its presolved columns are in x and then y."""

    made: Sequence[Block] = ()
    sources: dict[int, Array] = field(default_factory=dict)

    @cached_property
    def blocks(self) -> Array:
        return np.array([block.number for block in self.made])


class MadePortion(Portion):
    """In place of its blocks' solutions it hands in their reports, as a row of two numbers for each."""

    lots: dict[int, MadeLot]  # type: ignore[assignment]

    def __init__(self, model: Callable[[], BlockModel], master: Problem, max_file_mb: float, clock: Clock) -> None:
        super().__init__(clock)
        self._fetch_model, self._master, self._max_file_mb = model, master, max_file_mb

    @cached_property
    def _model(self) -> BlockModel:
        return self._fetch_model()

    def blocks(self, numbers: Container[int] | None = None) -> list[Block]:
        """All, or those of the given ones that are here."""
        return [block for lot in self.lots.values() for block in lot.made if numbers is None or block.number in numbers]

    def make(self, numbers: Sequence[int]) -> list[Label]:
        """Each becomes a lot of its own, until `regroup` is called."""
        for k in self.clock.watching(numbers):
            self.lots[k] = MadeLot([], made=[Block.made(self._model, k, self._master, self._max_file_mb, self.clock)])
        return [Label.of(self.lots[k].made[0], self._master) for k in numbers]

    def shared_columns(self) -> Array:
        """A mask of the master's columns that some block here has."""
        is_shared = np.zeros(len(self._master.cost), bool)
        for block in self.blocks():
            is_shared[block.shared] = True
        return is_shared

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
        self.lots = {min(group): MadeLot([], made=[blocks[k] for k in group]) for group in groups}

    def decompose(self, options: Options, width: int) -> Problem:
        """Presolves the blocks and groups them into families. Returns what they say about x alone."""
        blank = Problem(np.zeros(width), bounds=(-np.inf, np.inf))
        return merged(blank, [self._decompose(lot, options, blank) for lot in list(self.lots.values())])

    def _decompose(self, lot: MadeLot, options: Options, blank: Problem) -> Problem:
        width = len(blank.cost)
        whole, places = joined(blank, [b.presolved(options, width, self.clock) for b in self.clock.watching(lot.made)])
        if whole.has_empty_range():
            raise HasEmptyRange
        labels = np.repeat(np.arange(MASTER, len(places)), [width, *((at >= width).sum() for at in places)])
        parts = split_into_families(whole, partition_by_columns(whole, labels), self.clock)
        in_x_and_y = np.arange(len(labels))
        in_x_and_y[parts.block_columns] = width + np.arange(len(labels) - width) - parts.block_starts[labels[width:]]
        families = [replace(family, blocks=lot.blocks[family.blocks]) for family in parts.families]
        sources = {k: in_x_and_y[at] for k, at in zip(lot.blocks.tolist(), places, strict=True)}
        self.lots[lot.key] = MadeLot(families, made=lot.made, sources=sources)
        return parts.master

    def strengthen(self, master: Problem, options: Options) -> tuple[Traits, Counter[str]]:
        counts = Counter[str]()
        for key, lot in self.lots.items():
            self.lots[key] = replace(lot, families=strengthened(lot.families, master, options, self.clock, counts))
        return Traits.of([family for lot in self.lots.values() for family in lot.families], master), counts

    def evaluate(self, query: Query) -> tuple[Evaluation, dict[int, float]]:
        evaluation, work = super().evaluate(query)
        if not evaluation.solutions:
            return evaluation, work
        sources = {k: at for lot in self.lots.values() for k, at in lot.sources.items()}
        points = {
            k: np.r_[query.x, y][sources[k]]
            for blocks, ys in evaluation.solutions
            for k, y in zip(blocks.tolist(), ys, strict=True)
        }
        return replace(evaluation, solutions=self.reports(query.x, points, are_presolved=True)), work

    def reports(self, x: Array, points: dict[int, Array], are_presolved: bool = False) -> Solutions:
        blocks = self.blocks(points)
        reports = [block.report(x, points[block.number], are_presolved) for block in blocks]
        return [(np.array([block.number for block in blocks], int), np.reshape(reports, (-1, 2)))]

    def solve_again(self, x: Array) -> Solutions:
        found = {block.number: block.solved_at(x, self.clock).x for block in self.blocks()}
        return self.reports(x, {k: point for k, point in found.items() if point is not None})

    def keep_latest(self) -> None:
        for block in self.blocks():
            block.best = block.latest

    def first_to_refuse(self, x: Array, known: Sequence[int]) -> Block | None:
        """Apart from the known ones. Those that were infeasible somewhere in the search are tried first."""
        for block in sorted(self.blocks(), key=lambda block: block.number not in self.refusing):
            if (
                block.number not in known
                and block.solved_at(x, self.clock, has_costs=False).status is Status.INFEASIBLE
            ):
                return block
        return None

    def write(self, folder: Path, x: Array) -> str | None:
        """Writes the solution of each block. If a file cannot be written, it stops and returns the cause."""
        try:
            for block in self.blocks():
                block.write(folder, x, Clock())  # also after the time limit
        except InputError as error:
            return str(error)
        return None
