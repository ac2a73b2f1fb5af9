"""The cut checker: holds every cut against a solution that is known to be feasible."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.plugins.cut_rules import chosen_rule
from scipbenders.benders.plugins.own import name_of
from scipbenders.benders.subproblem import FULL_PRICES, Effort, Oracle, Query
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError, SolveError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, NOISE


class CutAudit:
    """Needs one θ for each block. The blocks' true values at x come from an oracle with the standard rule."""

    def __init__(self, recipe: Recipe, x: Array, build: Callable[[Recipe], Oracle]) -> None:
        self._recipe, self.x = recipe, x
        standard = replace(recipe.options, cut_rule="standard", feasibility_rule=None)
        oracle = build(replace(recipe, options=standard))
        truth = oracle.evaluate(Query(x, x, Effort.INTEGER, integral=True, prices=FULL_PRICES))
        if truth.value == math.inf and not recipe.chunk.subproblems:
            raise InputError("check_cuts: the solution is not feasible for the blocks")
        self.value = truth.value if truth.exact else math.inf
        self._values = np.full(len(recipe.theta_of_block), -np.inf)
        for block, subproblem in recipe.chunk.subproblems.items():
            self._values[block] = -np.inf if subproblem.bound is None else recipe.sign * subproblem.bound
        optimality = truth.cuts.where(~truth.cuts.feasibility)
        np.maximum.at(self._values, optimality.theta, optimality.at(x))
        self._values[self._values == -np.inf] = np.inf  # an unbounded block gives no cuts to check
        self(truth.cuts)

    def __call__(self, cuts: Cuts) -> Cuts:
        heights, allowed = cuts.at(self.x), np.where(cuts.feasibility, 0.0, self._values[cuts.theta])
        size = np.abs(cuts.constant) + abs(cuts.gradient) @ np.abs(self.x)
        allowed_error = FEASIBILITY_TOLERANCE * (size + cuts.feasibility) + NOISE
        for wrong in np.flatnonzero(heights - allowed > allowed_error)[:1]:
            block, recipe = int(cuts.theta[wrong]), self._recipe
            subproblem = recipe.chunk.subproblems.get(block)
            rule = f"rule {name_of(chosen_rule(recipe.options, cuts.feasibility[wrong]))}"
            source = f"subproblem {name_of(subproblem.function)}" if subproblem else rule
            kind = "a feasibility" if cuts.feasibility[wrong] else "an optimality"
            raise SolveError(
                f"{kind} cut of block {block} from {source} removes the known solution:"
                f" it is {heights[wrong]:.9g} there, and may be at most {allowed[wrong]:.9g}"
            )
        return cuts
