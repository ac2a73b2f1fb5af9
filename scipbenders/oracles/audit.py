"""The cut checker: holds every cut against a solution that is known to be feasible."""

import math
from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError, SolveError
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.linear.rules import chosen_rule, name_of
from scipbenders.oracles.protocol import Effort, Query
from scipbenders.oracles.recipe import Recipe

_UNCAPPED = 20


class CutAudit:
    """Needs one θ for each block. The blocks' true values at x come from an oracle with the standard rule."""

    def __init__(self, recipe: Recipe, x: Array, clock: Clock) -> None:
        self._recipe, self.x = recipe, x
        oracle = replace(recipe, options=replace(recipe.options, cut_rule="standard")).build(clock)
        truth = oracle.evaluate(Query(x, x, Effort.INTEGER, integral=True, cap_level=_UNCAPPED))
        if truth.value == math.inf and not recipe.subproblems:
            raise InputError("check_cuts: the solution is not feasible for the blocks")
        self.value = truth.value if truth.exact else math.inf
        self._values = np.full(len(recipe.theta_of_block), -np.inf)
        for block, subproblem in recipe.subproblems.items():
            self._values[block] = -np.inf if subproblem.bound is None else recipe.sign * subproblem.bound
        optimality = truth.cuts.where(~truth.cuts.feasibility)
        np.maximum.at(self._values, optimality.block, optimality.at(x))
        self._values[self._values == -np.inf] = np.inf  # an unbounded block gives no cuts to check
        self(truth.cuts)

    def __call__(self, cuts: Cuts) -> None:
        heights, allowed = cuts.at(self.x), np.where(cuts.feasibility, 0.0, self._values[cuts.block])
        size = np.abs(cuts.constant) + abs(cuts.gradient) @ np.abs(self.x)
        for wrong in np.flatnonzero(heights - allowed > FEASIBILITY_TOLERANCE * size + 1e-9 + 1e-6 * cuts.feasibility)[
            :1
        ]:
            block, recipe = int(cuts.block[wrong]), self._recipe
            subproblem = recipe.subproblems.get(block)
            source = (
                f"subproblem {name_of(subproblem.function)}"
                if subproblem
                else f"rule {name_of(chosen_rule(recipe.options))}"
            )
            kind = "a feasibility" if cuts.feasibility[wrong] else "an optimality"
            raise SolveError(
                f"{kind} cut of block {block} from {source} removes the known solution:"
                f" it is {heights[wrong]:.9g} there, and may be at most {allowed[wrong]:.9g}"
            )
