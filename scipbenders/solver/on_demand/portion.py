"""What one process does with its blocks of a `BlockModel`. Each method is an order that the main process gives."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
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
from scipbenders.decomposition.family import Family
from scipbenders.decomposition.strengthen import strengthened
from scipbenders.decomposition.traits import Traits
from scipbenders.model.block_model import BlockModel
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.joining import merged
from scipbenders.model.problem import Problem
from scipbenders.oracles.lots import LONE_BLOCK, Lot
from scipbenders.oracles.recipe import Recipe
from scipbenders.parallel.portion import Portion
from scipbenders.reformulation.step import Reformulation
from scipbenders.solver.check import Check
from scipbenders.solver.on_demand.block import Block
from scipbenders.solver.on_demand.stack import Stack
from scipbenders.solver.request import Request
from scipbenders.solver.task import Task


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
            digest=digest_of(block.weight, block.shared, problem.first_stage, *all_numbers(problem)),
        )


@dataclass(frozen=True)
class MadeLot(Lot):
    """With its blocks as they were made, in the order of their numbers. Once they are presolved, it has their stack."""

    made: Sequence[Block] = ()
    stack: Stack | None = None

    @property
    def key(self) -> int:
        return self.made[0].number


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

    def regroup(self, groups: Sequence[Sequence[int]]) -> None:
        blocks = {block.number: block for block in self.blocks()}
        self.lots = {min(group): MadeLot([], made=[blocks[k] for k in group]) for group in groups}

    def decompose(self, options: Options, width: int) -> Problem:
        """Presolves the blocks and groups them into families. Returns what they say about x alone."""
        task, parts = self._task(options), []
        for key, lot in self.lots.items():
            stack = Stack(lot.made, width, task)
            families, on_x = stack.split(stack.numbers, task)
            self.lots[key] = MadeLot(families, made=lot.made, stack=stack)
            parts.append(on_x)
        return merged(Problem(np.zeros(width), bounds=(-np.inf, np.inf)), parts)

    def _task(self, options: Options) -> Task:
        task = Task.for_a_look(self._master, Request(options), lambda _: None)
        task.progress.clock = self.clock
        return task

    def strengthen(self, master: Problem, options: Options) -> tuple[Traits, Counter[str]]:
        counts = Counter[str]()
        for key, lot in self.lots.items():
            self.lots[key] = replace(lot, families=strengthened(lot.families, master, options, self.clock, counts))
        return Traits.of([family for lot in self.lots.values() for family in lot.families], master), counts

    def count_families(self) -> int:
        return sum(len(lot.families) for lot in self.lots.values())

    def bundle(self, recipe: Recipe) -> None:
        """Makes one LP of a lot's small blocks that have the same θ, unless they are in a large family."""
        for key, lot in self.lots.items():
            assert lot.stack
            leaders = _leaders(lot.stack.numbers, lot.families, recipe.theta_of_block)
            if (leaders != lot.stack.numbers).any():
                families, _ = lot.stack.split(leaders, self._task(recipe.options))
                families = strengthened(families, recipe.master, recipe.options, self.clock, Counter())
                self.lots[key] = replace(lot, families=families)

    def evaluate(self, query: Query) -> tuple[Evaluation, dict[int, float]]:
        evaluation, work = super().evaluate(query)
        if not evaluation.solutions:
            return evaluation, work
        lot_of_block = {k: key for key, lot in self.lots.items() for k in lot.blocks.tolist()}
        by_lot: dict[int, Solutions] = defaultdict(list)
        for blocks, y in evaluation.solutions:
            by_lot[lot_of_block[blocks[0]]].append((blocks, y))
        reports: Solutions = []
        for key, solutions in by_lot.items():
            stack = self.lots[key].stack
            assert stack
            reports += stack.reports(query.x, solutions)
        return replace(evaluation, solutions=reports), work

    def reports(self, x: Array, points: dict[int, Array]) -> Solutions:
        """Checks points that are in the columns of the blocks as they were made. One that fails gets no report."""
        reports: Solutions = []
        for block in self.blocks(points):
            if found := Check(Reformulation(block.problem)).original(points[block.number]):
                report = block.accept(x, found.point), block.weight * found.magnitude
                reports.append((np.array([block.number]), np.array([report])))
        return reports

    def solve_again(self, x: Array) -> Solutions:
        found = {block.number: block.solved_at(x, self.clock).x for block in self.blocks()}
        return self.reports(x, {k: point for k, point in found.items() if point is not None})

    def keep_latest(self) -> None:
        for block in self.blocks():
            block.best = block.latest

    def first_to_refuse(self, x: Array, known: Sequence[int]) -> Block | None:
        """Apart from the known ones. Those that were infeasible somewhere in the search are tried first."""
        suspects = {
            k for lot in self.lots.values() if lot.stack for k in lot.stack.bundled_with(list(self.refusing)).tolist()
        }
        for block in sorted(self.blocks(), key=lambda block: block.number not in suspects):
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


def _leaders(numbers: Array, families: list[Family], theta_of_block: Array) -> Array:
    """Returns for each of the sorted block numbers the first block of its bundle. A MIP would gain nothing by one."""
    small = [f.blocks for f in families if len(f) * f.W.nnz < LONE_BLOCK and not f.integer.any()]
    is_lone = np.isin(numbers, np.concatenate([numbers[:0], *small]))
    _, first, bundles = np.unique(theta_of_block[numbers[is_lone]], return_index=True, return_inverse=True)
    leaders = numbers.copy()
    leaders[is_lone] = numbers[is_lone][first][bundles]
    return leaders
