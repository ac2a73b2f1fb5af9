"""The blocks of one process. It keeps their LPs, and gives out only sums of their cuts."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np

from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.combined import CombinedOracle
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock

_TURNS = count(1)


@dataclass
class _Metered:
    """An oracle of a chunk, with what it has taken and found."""

    oracle: Oracle
    chunk: int
    refusing: set[int]
    work: float = 0.0
    turn: int = 0

    def evaluate(self, query: Query) -> Evaluation:
        evaluation = self.oracle.evaluate(query)
        self.work = evaluation.work
        self.turn = next(_TURNS)
        self.refusing.update(evaluation.cuts.theta[evaluation.cuts.feasibility].tolist())
        return evaluation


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
        self._workshop = recipe.workshop(self.clock, {})
        self._oracles: dict[int, list[_Metered]] = {}
        self._held: dict[bytes, Evaluation] = {}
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
        return [self.chunks.pop(key).with_bases(self._workshop.kept_lps or {}) for key in keys]

    def evaluate(self, query: Query) -> tuple[Evaluation, dict[int, float]]:
        """Solves the blocks here at query.x. Returns the evaluation, and the work of each chunk that had its turn."""
        key = query.x.tobytes()
        if query.send_solution and key in self._held:
            return replace(self._held[key], counts=Counter(), work=0.0), {}
        parts = sorted(self._parts(), key=lambda part: part.turn)
        begun = next(_TURNS)
        theta = self._recipe.theta_of_block
        blocks = np.concatenate([chunk.blocks for chunk in self.chunks.values()])
        evaluation = CombinedOracle(parts, theta, self.clock, self._workshop.counts, blocks).evaluate(query)
        if self._kept_cuts is not None:
            self._kept_cuts.append(cuts := evaluation.cuts)
            evaluation = replace(evaluation, cuts=replace(cuts, origin=np.full(len(cuts), Origin())))
        elif not self._recipe.sends_multipliers:  # they are far longer than the cuts
            cuts = evaluation.cuts
            origin: Array = np.where(cuts.feasibility, cuts.origin, np.full(len(cuts), Origin()))
            evaluation = replace(evaluation, cuts=replace(cuts, origin=origin))
        if query.keep_solution and evaluation.exact:
            self._held = {key: evaluation}
        work: defaultdict[int, float] = defaultdict(float)
        for part in parts:
            if part.turn > begun:
                work[part.chunk] += part.work
        return evaluation if query.send_solution else replace(evaluation, solutions=[]), dict(work)

    def _parts(self) -> list[_Metered]:
        assert self._workshop.kept_lps is not None
        for key in sorted(self.chunks.keys() - self._oracles.keys()):
            self._workshop.kept_lps.update(self.chunks[key].bases)
            self.chunks[key].bases.clear()  # so that a former LP goes once it has been started from
            oracles = replace(self._recipe, chunk=self.chunks[key]).oracles(self._workshop)
            self._oracles[key] = [_Metered(oracle, key, self.refusing) for oracle in oracles]
        return [part for parts in self._oracles.values() for part in parts]
