"""Adds rows that every solution satisfies, such as cuts."""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.words import counted


class WithValidRows(Step):
    """`rows @ z >= sides`. They need not hold for the relaxation, so the duals of the model cannot come from here."""

    def __init__(self, problem: Problem, rows: Matrix, sides: Array) -> None:
        self.model = problem.replace(
            matrix=sp.vstack([problem.matrix, rows], format="csr"),
            row_lower=np.r_[problem.row_lower, sides],
            row_upper=np.r_[problem.row_upper, np.full(len(sides), np.inf)],
            row_names=problem.row_names + Names.numbered("cut#", len(sides)),
        )
        self.summary = f"added {counted(len(sides), 'cut')}"
