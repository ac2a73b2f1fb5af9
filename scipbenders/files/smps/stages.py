"""Cuts the core model in two where the time file says."""

from pathlib import Path

import numpy as np

from scipbenders.base.errors import InputError
from scipbenders.files.model_file import ModelFile
from scipbenders.files.smps.lines import Line, lines_until_end


class Stages:
    """The first stage, the second, and the matrix T between them."""

    def __init__(self, core: ModelFile, path: Path, text: str) -> None:
        self.core = core
        whole = core.problem
        periods = _periods(path, text)
        self.period_names = [period.words[2:] for period in periods]
        self.first_row, self.first_column = self._start_of(periods[1])
        if self._start_of(periods[0])[1] >= self.first_column:
            raise periods[1].error("the second stage must start after the first")
        rows = np.split(np.arange(whole.matrix.shape[0]), [self.first_row])
        columns = np.split(np.arange(whole.matrix.shape[1]), [self.first_column])
        for row, column in zip(*whole.matrix[: self.first_row, self.first_column :].nonzero(), strict=True):
            name = whole.names[self.first_column + column]
            raise periods[1].error(f"first-stage row {whole.row_names[row]!r} has the second-stage column {name!r}")
        if not len(rows[1]):
            raise periods[1].error("the second stage has no rows")
        self.first = whole.restricted(rows[0], columns[0]).replace(notes=list(whole.notes))
        self.second = whole.restricted(rows[1], columns[1]).replace(offset=0.0)
        self.T = whole.matrix[self.first_row :, : self.first_column]

    def _start_of(self, period: Line) -> tuple[int, int]:
        column, row = period.words[:2]
        columns, rows = self.core.problem.names.positions, self.core.problem.row_names.positions
        if column not in columns:
            raise period.error(f"the core has no column {column!r}")
        if row not in rows and row not in self.core.free_rows:
            raise period.error(f"the core has no row {row!r}")
        return rows.get(row, 0), columns[column]


def _periods(path: Path, text: str) -> list[Line]:
    periods, section = [], ""
    for line in lines_until_end(path, text):
        if line.is_header:
            section = line.words[0].upper()
            if section not in ("TIME", "NAME", "PERIODS") or "EXPLICIT" in map(str.upper, line.words[1:]):
                raise line.error(f"{' '.join(line.words)[:40]} is not supported in a time file")
        elif section != "PERIODS" or len(line.words) < 3:
            raise line.error("expected a column, a row and a period under PERIODS")
        else:
            periods.append(line)
    if len(periods) != 2:
        raise InputError(f"{path}: the model has {len(periods)} stages, and only two stages are supported")
    return periods
