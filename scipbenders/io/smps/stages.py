"""Cuts the core model in two after its first stage."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from scipbenders.io.model_file import ModelFile
from scipbenders.io.smps.time import Periods
from scipbenders.model.distribution import Place, Target
from scipbenders.util.arrays import entry_rows
from scipbenders.util.errors import InputError


class Stages:
    """The first stage, all later ones as `second`, and the matrix T between them. `core` is in the order of time."""

    def __init__(self, core: ModelFile, periods: Periods, time_path: Path) -> None:
        matrix, names = core.problem.matrix, core.problem.names
        rows = entry_rows(matrix)
        for entry in np.flatnonzero(periods.of_rows[rows] < periods.of_columns[matrix.indices])[:1]:
            row, column = core.problem.row_names[rows[entry]], names[matrix.indices[entry]]
            raise InputError(f"{time_path}: row {row!r} has the column {column!r} of a later stage")
        rows, columns = (np.argsort(stages, kind="stable") for stages in (periods.of_rows, periods.of_columns))
        whole, (below, above) = core.problem.restricted(rows, columns), core.side_offsets
        self.core = replace(core, problem=whole, side_offsets=(below[rows], above[rows]))
        self.periods = Periods(periods.names, periods.of_rows[rows], periods.of_columns[columns])
        self.first_row, self.first_column = int((periods.of_rows == 0).sum()), int((periods.of_columns == 0).sum())
        if self.first_row == len(rows) or self.first_column in (0, len(columns)):
            raise InputError(f"{time_path}: the second stage has no rows, or a stage has no columns")
        (early_rows, late_rows), (early, late) = (
            np.split(np.arange(len(rows)), [self.first_row]),
            np.split(np.arange(len(columns)), [self.first_column]),
        )
        self.first = whole.restricted(early_rows, early).replace(notes=list(core.problem.notes))
        self.second = whole.restricted(late_rows, late).replace(offset=0.0)
        self.T = whole.matrix[self.first_row :, : self.first_column]

    def core_value(self, place: Place) -> float:
        """Returns what the core has at this place. Negative places are the first stage's constant and costs."""
        if place.first < 0:
            return float(np.r_[self.first.offset, self.first.cost][place.first])
        data = self.T if place.target is Target.T else getattr(self.second, place.target.value)
        return float(data[place[1 : 1 + data.ndim]])
