"""Reads a time file, implicit or explicit, as the stage of each row and column of the core."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from scipbenders.io.model_file import ModelFile
from scipbenders.io.smps.lines import Line, lines_until_end
from scipbenders.util.arrays import Array
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock
from scipbenders.util.errors import InputError

MAX_STAGES = 2_000


@dataclass(frozen=True)
class Periods:
    """A name is a list of words. Stages count from zero."""

    names: list[list[str]]
    of_rows: Array
    of_columns: Array


def read_time(path: Path, text: str, core: ModelFile, clock: Clock) -> Periods:
    sections: dict[str, list[Line]] = {"PERIODS": [], "ROWS": [], "COLUMNS": []}
    section, is_explicit = "", False
    for line in clock.watching(lines_until_end(path, text), READING_GRACE, CHECK_EVERY):
        if line.is_header:
            section = line.words[0].upper()
            if section not in ("TIME", "NAME", *sections):
                raise line.error(f"{' '.join(line.words)[:40]} is not supported in a time file")
            is_explicit |= section in ("ROWS", "COLUMNS")
        elif section in sections:
            sections[section].append(line)
        else:
            raise line.error("expected PERIODS before the data")
    if len(sections["PERIODS"]) < 2:
        raise InputError(f"{path}: the model needs at least two stages, and has {len(sections['PERIODS'])}")
    if len(sections["PERIODS"]) > MAX_STAGES:
        raise InputError(f"{path}: the model has more than {MAX_STAGES:,} stages, which is the limit")
    return _explicit(path, sections, core) if is_explicit else _implicit(sections["PERIODS"], core)


def _implicit(lines: list[Line], core: ModelFile) -> Periods:
    """Each line has the first column and the first row of a period."""
    columns, rows = core.problem.names.positions, core.problem.row_names.positions
    starts: list[tuple[int, int]] = []
    for line in lines:
        if len(line.words) < 3:
            raise line.error("expected a column, a row and a period under PERIODS")
        column, row = line.words[:2]
        if column not in columns:
            raise line.error(f"the core has no column {column!r}")
        if row not in rows and row not in core.free_rows:
            raise line.error(f"the core has no row {row!r}")
        start = rows.get(row, 0), columns[column]
        if starts and (start[1] <= starts[-1][1] or (len(starts) > 1 and start[0] < starts[-1][0])):
            raise line.error("each stage must start after the one before")
        starts.append(start)
    stages = (
        np.searchsorted(firsts, np.arange(size), side="right")
        for firsts, size in zip(np.transpose(starts[1:]), core.problem.matrix.shape, strict=True)
    )
    return Periods([line.words[2:] for line in lines], *stages)


def _explicit(path: Path, sections: dict[str, list[Line]], core: ModelFile) -> Periods:
    """Each row and column is listed with its period."""
    names, stages = [line.words for line in sections["PERIODS"]], []
    for kind, known in (("row", core.problem.row_names), ("column", core.problem.names)):
        stages.append(np.full(len(known), -1))
        for line in sections[f"{kind.upper()}S"]:
            name, *period = line.words
            if period not in names:
                raise line.error(f"expected a {kind} and one of the periods")
            if name in known.positions:
                stages[-1][known.positions[name]] = names.index(period)
            elif name not in core.free_rows:
                raise line.error(f"the core has no {kind} {name!r}")
        if (stages[-1] < 0).any():
            raise InputError(f"{path}: {kind} {known[int(stages[-1].argmin())]!r} has no period")
    return Periods(names, *stages)
