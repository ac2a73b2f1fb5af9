"""The blocks of one process. It keeps their LPs, and gives out only sums of their cuts."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.benders.subproblem import Evaluation, Oracle, Query, Solutions
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.combined import CombinedOracle, Part
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock


@dataclass
class _Metered:
    """An oracle of a chunk, with what it has taken and found."""

    oracle: Oracle
    blocks: Array
    chunk: int
    refusing: set[int]
    work: float = 0.0

    def evaluate(self, query: Query) -> Evaluation:
        evaluation = self.oracle.evaluate(query)
        self.work += evaluation.work
        self.refusing.update(evaluation.cuts.theta[evaluation.cuts.feasibility].tolist())
        return evaluation

    def take_work(self) -> float:
        """Returns the work since the last call."""
        spent = self.work
        self.work = 0.0
        return spent


class WorkerBlocks:
    """A chunk is known by its first block. Solutions are held back until they are asked for."""

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.chunks: dict[int, Chunk] = {}
        self.refusing: set[int] = set()  # the blocks that have been infeasible at some x

    @classmethod
    def holding(cls, recipe: Recipe, chunks: list[Chunk], clock: Clock, _: Any) -> "WorkerBlocks":
        worker_blocks = cls(clock)
        worker_blocks.begin(recipe)
        worker_blocks.add(chunks)
        return worker_blocks

    def begin(self, recipe: Recipe) -> None:
        """Starts a search afresh, with a recipe that has all but the blocks."""
        self._recipe = recipe
        self._context = recipe.context(self.clock, {})
        self._oracles: dict[int, list[_Metered]] = {}
        self._held: dict[bytes, Solutions] = {}
        self._kept_cuts: list[Cuts] | None = None

    def keep_cuts(self) -> None:
        """From now on, every cut is kept here with its multipliers."""
        self._kept_cuts = []

    def add(self, chunks: list[Chunk]) -> None:
        self._held = {}
        self.chunks |= {chunk.key: chunk for chunk in chunks}

    def remove(self, keys: list[int]) -> list[Chunk]:
        """Gives up these chunks, and returns them with their bases."""
        self._held = {}
        self._oracles = {key: part for key, part in self._oracles.items() if key not in keys}
        return [self.chunks.pop(key).with_bases(self._context.kept_lps or {}) for key in keys]

    def evaluate(self, query: Query) -> tuple[Evaluation, dict[int, float]]:
        """Solves the blocks here at query.x. Returns the evaluation, and the work of each chunk."""
        if query.send_solution and (solutions := self._held_solutions(query.x)):
            return Evaluation(-math.inf, False, Cuts.none(len(query.x)), solutions=solutions), {}
        oracles = self._metered_oracles()
        parts = [Part(oracle, oracle.blocks) for oracle in oracles]
        combined = CombinedOracle(parts, self._recipe.theta_of_block, self.clock, self._context.counts)
        evaluation = combined.evaluate(query)
        if self._kept_cuts is not None:
            self._kept_cuts.append(cuts := evaluation.cuts)
            evaluation = replace(evaluation, cuts=replace(cuts, origin=np.full(len(cuts), Origin())))
        elif not self._recipe.sends_multipliers:  # they are far longer than the cuts
            cuts = evaluation.cuts
            origin: Array = np.where(cuts.feasibility, cuts.origin, np.full(len(cuts), Origin()))
            evaluation = replace(evaluation, cuts=replace(cuts, origin=origin))
        if query.keep_solution and evaluation.exact:
            key = query.x.tobytes()
            earlier_batches = self._held.get(key, []) if query.batch else []
            self._held = {key: earlier_batches + evaluation.solutions}
        work: defaultdict[int, float] = defaultdict(float)
        for oracle in oracles:
            work[oracle.chunk] += oracle.take_work()
        return evaluation if query.send_solution else replace(evaluation, solutions=[]), dict(work)

    def _held_solutions(self, x: Array) -> Solutions:
        """Returns the solutions at x if there is exactly one for each block here, and otherwise none.

        They are gathered over batches, which may have left a block out or solved it twice.
        """
        solutions = self._held.get(x.tobytes(), [])
        solved = sum(len(blocks) for blocks, _ in solutions)
        is_distinct = solved == len({block for blocks, _ in solutions for block in blocks.tolist()})
        return solutions if is_distinct and solved == sum(len(chunk.blocks) for chunk in self.chunks.values()) else []

    def _metered_oracles(self) -> list[_Metered]:
        assert self._context.kept_lps is not None
        for key in sorted(self.chunks.keys() - self._oracles.keys()):
            self._context.kept_lps.update(self.chunks[key].bases)
            self.chunks[key].bases.clear()  # so that a former LP goes once it has been started from
            parts = replace(self._recipe, chunk=self.chunks[key]).parts(self._context)
            self._oracles[key] = [_Metered(part.oracle, part.blocks, key, self.refusing) for part in parts]
        return [oracle for oracles in self._oracles.values() for oracle in oracles]
