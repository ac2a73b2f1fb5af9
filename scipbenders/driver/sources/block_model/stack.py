"""The blocks of a chunk as one problem, so that Python's overhead is paid for the chunk and not for each block.

The blocks stand side by side, and each has its own copies of the master's columns. So a step of the presolve does to
each block what it would do to that block alone, whichever others share its chunk and however many processes there are.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.subproblem import Solutions
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import conditioned
from scipbenders.driver.sources.block_model.block import Block
from scipbenders.model.joining import Piece, free_columns, joined, side_by_side
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.structure.family import Family
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.split import labels_by_columns, layout_of
from scipbenders.transform.presolve.loop import presolved
from scipbenders.transform.step import Reformulation, Step
from scipbenders.util.arrays import Array, running_total
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options, Technique


class HasEmptyRange(Exception):
    """The bounds of a column, or the sides of a row, leave it no value."""


class _BlockByBlock(Step):
    """The steps that each block has taken alone, as one step of the stack."""

    summary = ""

    def __init__(self, ways: Sequence[Reformulation], weights: Sequence[float]) -> None:
        self.model = side_by_side([way.problem for way in ways], weights)
        self._ways = ways
        self._column_starts = running_total(np.array([len(way.problem.cost) for way in ways]))
        self._row_starts = running_total(np.array([len(way.problem.row_lower) for way in ways]))
        self._weights = weights

    def undo_point(self, point: Array) -> Array:
        parts = np.split(point, self._column_starts[1:-1])
        return np.concatenate([way.undo_point(part) for way, part in zip(self._ways, parts, strict=True)])

    def undo_duals(self, duals: Array) -> Array:
        parts = []
        for way, weight, part in zip(self._ways, self._weights, np.split(duals, self._row_starts[1:-1]), strict=True):
            from_costs = way.undo_duals(np.zeros(len(part)))  # the steps know the costs without their weight
            parts.append(way.undo_duals(part) - from_costs + weight * from_costs)
        return np.concatenate(parts)


class Stack:
    """Presolves the blocks, splits them into families, and takes their solutions back to the blocks as they were made.

    The costs are weighted. The master has `width` columns, of which the last is the threshold if there is CVaR.
    With a `plan` for the master, the integer columns are fixed where they are in that solution.
    """

    def __init__(
        self, blocks: Sequence[Block], width: int, options: Options, clock: Clock, plan: Array | None = None
    ) -> None:
        self._blocks = blocks
        self._width = width
        self.numbers = np.array([block.number for block in blocks])
        self._shared = np.concatenate([block.shared_in_search(options, width) for block in blocks])

        weights = [block.weight for block in blocks]
        ways = [block.with_squares_separated(options, clock, plan) for block in clock.watching(blocks)]
        start = Reformulation(side_by_side([block.problem for block in blocks], weights))
        if plan is not None or any(way.steps for way in ways):
            start = start.then(_BlockByBlock(ways, weights))
        # A gentle presolve takes no step that hangs on numbers that may differ between blocks, so they stay one family.
        way = presolved(start, clock, is_gentle=True) if options.uses(Technique.PRESOLVE) else start
        self._way = conditioned(way, options, clock, way.problem.first_stage)

        self._owners = np.repeat(np.arange(len(blocks)), [len(way.problem.cost) for way in ways])  # of the columns
        for step in self._way.steps[len(start.steps) :]:
            self._owners = step.apply_to_columns(self._owners)

    def split(self, leaders: Array, clock: Clock) -> list[Family]:
        """Returns the families.

        `leaders` has the number of a block for each block. Those with the same leader become one, under its number.
        """
        self._leaders, self._bundles = np.unique(leaders, return_inverse=True)
        whole, (self._places,) = joined(
            free_columns(self._width), [Piece(self._way.problem.normalised(), self._shared)]
        )
        if whole.has_empty_range():
            raise HasEmptyRange
        labels = np.r_[np.full(self._width, MASTER), self._bundles[self._owners[self._places >= self._width]]]

        # An LP needs a row and a column, so a block that has none left gets a column that a row holds at zero.
        idle = np.setdiff1d(self._bundles, labels_by_columns(whole, labels).rows)
        if len(idle):
            whole = whole.with_definitions(sp.csr_array((len(idle), len(labels))), Names.numbered("idle", len(idle)))
            labels = np.r_[labels, idle]

        block_labels = labels_by_columns(whole, labels)
        layout = layout_of(whole, block_labels, clock)
        parts = layout.decomposition(clock)
        self._parts = replace(parts, families=[])
        self._rows = dict(zip(self._leaders.tolist(), layout.rows_by_block(), strict=True))
        self._rows_on_x = np.flatnonzero(block_labels.rows == MASTER)
        self._height = len(whole.row_lower)
        return [replace(family, blocks=self._leaders[family.blocks]) for family in parts.families]

    @property
    def on_x(self) -> Problem:
        """The costs, bounds and rows that the blocks have on the master's columns alone."""
        return self._parts.master

    def duals_by_block(self, on_x: Array, multipliers: Mapping[int, Array]) -> list[Array]:
        """Returns the duals of each block as it was made, from those of `on_x` and of each leader's rows."""
        duals = np.zeros(self._height)
        duals[self._rows_on_x] = on_x
        for leader in self._rows.keys() & multipliers.keys():
            duals[self._rows[leader]] = multipliers[leader]
        problem = self._way.problem
        duals = self._way.undo_duals(problem.sign * duals[: len(problem.row_lower)])
        return np.split(duals, running_total(np.array([len(block.problem.row_lower) for block in self._blocks]))[1:-1])

    def bundled_with(self, leaders: list[int]) -> Array:
        """Returns the numbers of the blocks that these stand for."""
        return self.numbers[np.isin(self._leaders[self._bundles], leaders)]

    def reports(self, x: Array, solutions: Solutions) -> Solutions:
        """Checks the solutions of the families on the blocks' own rows. Returns nothing if one fails or is missing."""
        numbered = [(np.searchsorted(self._leaders, blocks), y) for blocks, y in solutions]
        found = Check(self._way)(self._parts.assemble(x, numbered)[self._places])
        if found is None:
            return []
        starts = running_total(np.array([len(block.problem.cost) for block in self._blocks]))
        points = np.split(found.point, starts[1:-1])
        costs = [block.accept(x, point) for block, point in zip(self._blocks, points, strict=True)]
        return [(self.numbers, np.c_[costs, np.full(len(costs), found.magnitude / len(costs))])]
