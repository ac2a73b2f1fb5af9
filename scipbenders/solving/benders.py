"""Sets up the master and the oracle for a decomposition, and runs the search."""

import math
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Status, Stop
from scipbenders.base.errors import SolveError
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.mean import are_scenarios, mean_scenario
from scipbenders.oracles.audit import CutAudit
from scipbenders.oracles.protocol import Oracle
from scipbenders.oracles.recipe import Recipe, has_closed_form
from scipbenders.oracles.user import Subproblem
from scipbenders.parallel.mpi import on_ranks
from scipbenders.parallel.processes import on_processes
from scipbenders.search.classic import solve_by_classic_loop
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Master
from scipbenders.search.progress import Progress
from scipbenders.search.tree import solve_by_tree

_SOLVER_TOLERANCE = 2e-6  # of the objective's terms: a finished search cannot promise more


class BendersSolve:
    def __init__(
        self,
        decomposition: Decomposition,
        subproblems: tuple[Subproblem, ...],
        options: Options,
        progress: Progress,
        note: Callable[[str], None],
        known_x: Array | None = None,
    ) -> None:
        self._decomposition, self._options, self._progress, self._note = decomposition, options, progress, note
        self._known_x = known_x
        self.point: Array | None = None
        problem, families = decomposition.master, decomposition.families
        keeps_mean = options.uses(Technique.MEAN_SCENARIO) and options.method != "classic"
        mean = mean_scenario(families) if keeps_mean else None
        groups = np.arange(decomposition.block_count)
        if families and known_x is None and options.uses(Technique.GROUPING):
            groups = groups * min(len(groups), _most_thetas(decomposition, options)) // len(groups)
        floors = np.zeros(len(groups))
        floors[: len(subproblems)] = [-np.inf if p.bound is None else progress.sign * p.bound for p in subproblems]
        for family in families:
            floors[family.blocks] = family.floors(problem.lower, problem.upper)
        influence = decomposition.influence() if families else (np.ones(len(problem.cost), bool),) * 2
        has_lp_scenarios = are_scenarios(families) and not families[0].integer.any()
        self._master = Master(problem, np.bincount(groups, floors), influence, mean, has_lp_scenarios)
        self._recipe = Recipe(
            families,
            dict(enumerate(subproblems)),
            groups,
            problem.lower,
            problem.upper,
            self._master.linked,
            progress.sign,
            options,
        )

    def run(self, start: Array | None = None) -> Status:
        """Leaves the incumbent's values for all columns in `point`, however it ends."""
        progress = self._progress
        audit = None if self._known_x is None else CutAudit(self._recipe, self._known_x, progress.clock)
        with self._oracle() as oracle:
            evaluator = Evaluator(oracle, self._master, progress, self._options, audit)
            try:
                if start is not None:
                    self._warm_start(evaluator, start)
                (solve_by_classic_loop if self._options.method == "classic" else solve_by_tree)(evaluator)
            except (Stop, SolveError, KeyboardInterrupt):
                self._complete_incumbent(evaluator)
                raise
            self._complete_incumbent(evaluator)
        if progress.incumbent is None:
            if progress.bound < math.inf:
                raise SolveError(
                    "numerical trouble: the search ended without a solution, and without a proof that none exists"
                )
            return Status.INFEASIBLE
        if not progress.closed and progress.value - progress.bound > _SOLVER_TOLERANCE * max(
            progress.incumbent.magnitude, 1e-3
        ):
            raise SolveError("numerical trouble: the search ended, but the gap could not be closed")
        return Status.OPTIMAL

    def _oracle(self) -> AbstractContextManager[Oracle]:
        if self._options.mpi or self._options.workers > 1:
            return (on_ranks if self._options.mpi else on_processes)(self._recipe, self._progress.clock, self._note)
        return nullcontext(self._recipe.build(self._progress.clock))

    def _warm_start(self, evaluator: Evaluator, start: Array) -> None:
        problem = self._master.problem
        if violation := problem.violation(start):
            self._note(f"the start was not used: it violates {violation}")
        elif evaluator.try_point(self._master.rounded(start)).value == math.inf:
            self._note("the start was not used: a block is infeasible there")

    def _complete_incumbent(self, evaluator: Evaluator) -> None:
        if incumbent := self._progress.incumbent:
            solutions = incumbent.solutions
            if self._decomposition.families and not solutions:
                with self._progress.clock.suspended():
                    solutions = evaluator.solutions_at(incumbent.x)
            self.point = self._decomposition.assemble(incumbent.x, solutions)


def _most_thetas(decomposition: Decomposition, options: Options) -> int:
    """More θ mean fewer rounds, but a slower master."""
    if not decomposition.master.integer.any():
        return 128
    if are_scenarios(decomposition.families):
        return 8 if decomposition.families[0].integer.any() else 128
    return 250 if all(has_closed_form(family, options) for family in decomposition.families) else 500
