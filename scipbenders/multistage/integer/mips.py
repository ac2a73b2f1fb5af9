"""Solves the MIPs of a stage at many states and outcomes."""

import math
from dataclasses import dataclass

import numpy as np

from scipbenders.model.policy_graph import Node
from scipbenders.multistage.answers import Answers, Members, satisfy_rows
from scipbenders.multistage.cost_to_go import CutRows, each_at
from scipbenders.multistage.integer.by_scip import ScipMip
from scipbenders.multistage.stage import StageSolver
from scipbenders.subproblems.integer.short_tree import children
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.options import Options


@dataclass(frozen=True)
class StageMipParameters:
    """How long the branch-and-bound of a stage may go on."""

    most_nodes: int = 200  # for one MIP; they take about as long as SCIP needs for a small one


@dataclass
class _Tree:
    """The search of one MIP. A box has the bounds of the columns, and the bound on the objective of its parent."""

    boxes: list[tuple[Array, Array, float]]
    y: Array | None = None
    value: float = math.inf
    cutoff: float = math.inf  # a box with this bound holds nothing that is clearly better than y
    bound: float = math.inf  # the least of all boxes that are closed
    nodes: int = 0
    is_given_up: bool = False

    def next_box(self) -> tuple[Array, Array] | None:
        while self.boxes and not self.is_given_up:
            lower, upper, bound = self.boxes.pop()
            if bound < self.cutoff:
                return lower, upper
            self.bound = min(self.bound, bound)
        return None


class Mips:
    """A depth-first branch-and-bound, which takes one step in all MIPs at once. Multipliers prove each of its bounds.

    A MIP that it cannot close soon, or whose LP leaves any doubt, goes to SCIP.
    """

    def __init__(self, node: Node, lps: StageSolver, options: Options, clock: Clock) -> None:
        self._node = node
        self._lps = lps
        self._options = options
        self._clock = clock
        # SCIP is given no squares, so its bound would leave them out.
        self._most_nodes = math.inf if node.problem.squares else options.parameters.of(StageMipParameters).most_nodes

    def solve(self, cuts: CutRows, members: Members) -> Answers:
        """Returns the best solutions. The cut of each is a constant, and bounds the MIP at its own state alone.

        Where the relaxation is infeasible, the answer is that of the relaxation.
        """
        relaxed = self._lps.solve_changed(cuts, members)
        trees = {int(line): _Tree([]) for line in np.flatnonzero(relaxed.is_feasible)}
        lines = np.array(list(trees), int)
        boxes = members.take(lines)
        answers = relaxed.take(lines)
        while len(lines):
            self._take_step([trees[line] for line in lines.tolist()], cuts, boxes, answers)
            following = {line: box for line in lines.tolist() if (box := trees[line].next_box())}
            if not following:
                break
            lines = np.array(list(following))
            lower, upper = map(np.array, zip(*following.values(), strict=True))
            boxes = members.take(lines)._replace(lower=lower, upper=upper)
            try:
                answers = self._lps.solve_changed(cuts, boxes)
            except NumericalTrouble:
                for line in following:
                    trees[line].is_given_up = True
                break

        for line, tree in trees.items():
            y, bound = tree.y, min(tree.bound, tree.value)
            if tree.is_given_up:
                member = members.take(np.array([line]))
                y, bound = ScipMip(self._node, self._lps, member, cuts, self._options, self._clock).solve()
            _record(relaxed, line, y, bound)
        return relaxed

    def _take_step(self, trees: list[_Tree], cuts: CutRows, boxes: Members, answers: Answers) -> None:
        """Rounds the solution of each box, and then closes the box or branches on its least whole column."""
        bounds = each_at(answers.cuts, boxes.states)
        rounded = np.where(self._node.problem.integer, np.round(answers.y), answers.y)
        rounded = self._lps.on_parabolas(rounded)
        fits = satisfy_rows(self._node, boxes, rounded)
        fits &= ((boxes.lower <= rounded) & (rounded <= boxes.upper)).all(axis=1)
        fits &= cuts.violation(rounded[:, self._node.state]) <= FEASIBILITY_TOLERANCE
        values, noise = self._lps.values(cuts, boxes, rounded)
        fractions = np.abs(answers.y - rounded) * self._node.problem.integer

        for k in np.flatnonzero(answers.is_feasible):
            tree = trees[k]
            tree.nodes += 1
            if fits[k] and values[k] < tree.value:
                tree.y = rounded[k]
                tree.value = values[k]
                tree.cutoff = values[k] - noise[k]
            if bounds[k] >= tree.cutoff:
                tree.bound = min(tree.bound, bounds[k])
            elif bounds[k] == -math.inf or not fractions[k].any() or tree.nodes > self._most_nodes:
                tree.is_given_up = True
            else:
                halves = children(boxes.lower[k], boxes.upper[k], answers.y[k], int(fractions[k].argmax()))
                tree.boxes += [(lower, upper, bounds[k]) for lower, upper in halves if (lower <= upper).all()]


def _record(answers: Answers, line: int, y: Array | None, bound: float) -> None:
    """Puts a MIP's solution and bound in the place of its relaxation's."""
    if y is None:
        answers.refuse(line)
    else:
        answers.y[line] = y
        answers.cuts[line] = 0.0
        answers.cuts[line, 0] = bound
