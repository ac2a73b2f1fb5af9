"""Finds by how much the side of one row must move for an infeasible model to have a solution."""

import numpy as np
import scipy.sparse as sp

from scipbenders.driver.run import solve_aside
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.report.explanation import Remedy
from scipbenders.util.clock import Clock, Status
from scipbenders.util.errors import SolveError
from scipbenders.util.options import Options

_GAP = 1e-4


def find_remedy(costless: Problem, row: int, clock: Clock) -> Remedy | None:
    """Gives each side of the row a slack, and minimises those. Returns None if that solve does not end."""
    sides = np.array([costless.row_lower[row], costless.row_upper[row]])
    if sides[0] > sides[1]:  # the row itself shows that
        return None
    signs = np.array([1.0, -1.0])[np.isfinite(sides)]
    sides = sides[np.isfinite(sides)]
    height, width = costless.matrix.shape
    slacks = sp.csr_array((signs, (np.full(len(signs), row), np.arange(len(signs)))), shape=(height, len(signs)))
    # The model is infeasible with no slack, and so with a negative one. A lone slack can therefore be free, which lets
    # the presolve make its row the objective.
    least = -np.inf if len(signs) == 1 else 0.0
    elastic = costless.with_columns(Names.numbered("slack", len(signs)), least).replace(
        matrix=sp.hstack([costless.matrix, slacks], format="csr"),
        cost=np.r_[np.zeros(width), np.ones(len(signs))],
        sense="minimize",
        locate=None,
    )
    try:
        result = solve_aside(elastic, Options("auto", gap=_GAP), clock)
    except SolveError:
        return None

    name = costless.row_names.take(np.array([row]))[0]
    if result.status is Status.INFEASIBLE:
        return Remedy(name, None, None)
    if result.status is not Status.OPTIMAL or result.x is None or not result.x[width:].any():
        return None
    used = result.x[width:].argmax()
    return Remedy(name, float(sides[used] + 0.0), float(-signs[used] * result.x[width + used]))
