"""Says where in the user's model a proof of infeasibility lies."""

import numpy as np

from scipbenders.benders.store import CutStore
from scipbenders.driver.findings import Leftovers
from scipbenders.driver.phases.undo import undone_blocks
from scipbenders.model.any_model import Model, first_stage_of, whole_problem
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem, empty_ranges
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.report.conflict import Cause, Conflict
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.split import labels_by_columns
from scipbenders.util.arrays import Array


class Blame:
    """The rows of the user's model by block, and the blocks that the last search has found infeasible."""

    def __init__(self, model: Model, leftovers: Leftovers, was_direct: bool = False) -> None:
        """A direct search finds no block infeasible by itself, so all of them are then suspects."""
        self._model = model
        self.problem = whole_problem(model)
        setup = leftovers.setup
        self._blocks = np.full(len(self.problem.row_lower), MASTER)
        is_suspect = np.ones(1, bool)  # for each block, and last for the master
        if setup and setup.decomposition.families:
            parts = setup.decomposition
            labels = setup.split.blocks
            if labels is None:  # a block is a scenario
                labels = np.repeat(np.arange(parts.independent_blocks), np.diff(parts.block_starts)[0])
                labels = np.r_[np.full(len(parts.master_columns), MASTER), labels]
            self._blocks = labels_by_columns(self.problem, undone_blocks(setup.reformulation, labels)).rows
            is_suspect = np.r_[np.full(labels.max() + 1, was_direct), True]
            refusing = np.isin(np.arange(parts.block_count), _refusing_blocks(leftovers.store))
            is_suspect[labels[parts.block_columns[refusing.repeat(np.diff(parts.block_starts))]]] = True
        self.suspects = np.flatnonzero(is_suspect[self._blocks])

    def of_proof(self, proved: Problem, rows: Array, columns: Array) -> Conflict:
        """From rows and bounds of `proved`, which is the user's model, perhaps with rows and columns of ours."""
        if proved.matrix.shape != self.problem.matrix.shape:
            rows = _among(proved.row_names, rows, self.problem.row_names)
            columns = _among(proved.names, columns, self.problem.names)
        return self._conflict("rows", rows, columns)

    def of_search(self) -> Conflict:
        terms = self.problem.quadratic
        is_linear = not (self.problem.side or (terms and (terms.rows != OBJECTIVE).any()))
        return self._conflict("integrality" if is_linear else "nonlinearity", self.suspects, self.suspects[:0])

    def of_empty_range(self) -> Conflict:
        """A row whose sides cross, or else a column whose bounds do."""
        problem = self.problem
        whole = self.problem.normalised()
        rows = np.flatnonzero(empty_ranges(problem.row_lower, problem.row_upper))[:1]
        columns = np.flatnonzero(empty_ranges(whole.lower, whole.upper))[: 1 - len(rows)]
        is_plain = empty_ranges(problem.lower, problem.upper)[columns].all()
        return self._conflict("rows" if is_plain else "integrality", rows, columns)

    def _conflict(self, cause: Cause, rows: Array, columns: Array) -> Conflict:
        names = list(self.problem.row_names.take(rows)), list(self.problem.names.take(columns))
        blocks = np.setdiff1d(self._blocks[rows], [MASTER]).tolist() if isinstance(self._model, Problem) else []
        return Conflict(cause, *names, scenarios_of(self._model, rows, columns), blocks, rows.tolist())


def conflict_of_own_subproblems(store: CutStore | None) -> Conflict:
    """Their rows are not known to us. Each has a θ of its own."""
    cuts = store.cuts if store else None
    return Conflict("rows", [], [], [], np.unique(cuts.theta[cuts.feasibility]).tolist() if cuts else [])


def scenarios_of(model: Model, rows: Array, columns: Array) -> list[int]:
    """Of rows and columns of the extensive form."""
    if not isinstance(model, ScenarioSet):
        return []
    shapes = zip((rows, columns), first_stage_of(model).matrix.shape, model.recourse.matrix.shape, strict=True)
    found = [(places[places >= shared] - shared) // max(each, 1) for places, shared, each in shapes]
    return [int(k) for k in np.union1d(*found)]


def _refusing_blocks(store: CutStore | None) -> list[int]:
    if store is None:
        return []
    cuts = store.cuts
    return [block for k in np.flatnonzero(cuts.feasibility) for block in cuts.origin[k].multipliers(cuts.line[k])]


def _among(names: Names, chosen: Array, own: Names) -> Array:
    found = (own.positions.get(name) for name in names.take(chosen))
    return np.array([place for place in found if place is not None], int)
