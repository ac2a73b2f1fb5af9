"""From an `.nl` file to a problem. SCIP's reader drops small entries, and misreads sets and constants."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.io.nl.header import HEADER_LINES, Header, read_header
from scipbenders.io.nl.items import BadItem, BinaryItems, Items, TextItems
from scipbenders.io.nl.segments import Segments
from scipbenders.io.special import Special, with_special
from scipbenders.io.text import read_bytes, read_text, unpacked_pieces
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.words import counted

_IS_SOS2, _IS_HELPER, _BITS_BELOW_SET = 1, 2, 4  # in AMPL's suffix `sos`


@dataclass(frozen=True)
class NlFile:
    """The problem, and what else a solver under AMPL's protocol needs of its file."""

    problem: Problem
    options: list[str]
    start: Array  # NaN where the file gives no value
    has_objective: bool


def read_nl(path: Path, max_file_mb: float, clock: Clock, objective: int | None = None) -> NlFile:
    """`objective` counts from 1, and 0 stands for none. By default it is the first."""
    data = b"".join(unpacked_pieces(path, max_file_mb, clock))
    if not (is_binary := data.startswith(b"b")):
        data = read_bytes(path, max_file_mb, clock)
    *lines, body = data.split(b"\n", HEADER_LINES)
    with _naming(path):
        header = _checked(read_header(lines), len(body), objective or 0)
    items: Items = BinaryItems(data, len(data) - len(body), header.is_big_endian) if is_binary else TextItems(body)
    try:
        segments = Segments(header, items, clock)
    except BadItem as cause:
        raise InputError(f"{path}, {items.place()}: {cause}") from None
    number = min(header.objectives, 1) if objective is None else objective
    names = [_lines_of(file, max_file_mb, clock) for file in name_files(path)]
    with _naming(path):
        problem = with_special(_problem(header, segments, number, *names), Special("", list(_sets(segments.suffixes))))
    if objective is None and header.objectives > 1:
        problem.notes = ["the first of several objectives is optimised, as is AMPL's default"]
    return NlFile(problem, header.options, segments.start, has_objective=number > 0)


def name_files(path: Path) -> tuple[Path, Path]:
    """The files beside a model that may hold the names of its columns and of its rows."""
    return path.with_suffix(".col"), path.with_suffix(".row")


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _checked(header: Header, size: int, objective: int) -> Header:
    if header.has_logical_constraints:
        raise InputError("the model has complementarity or logical constraints, and only rows can be read")
    if not header.columns:
        raise InputError("the model has no columns")
    if max(header.columns, header.rows, header.objectives) > size:
        raise InputError("the header counts more than the file can hold: it is truncated")
    if max(header.nonlinear_columns) + header.binaries + header.integers > header.columns:
        raise InputError("the header counts more integer or nonlinear columns than there are columns")
    if objective > header.objectives:
        raise InputError(f"objno is {objective}, but the model has {counted(header.objectives, 'objective')}")
    return header


def _problem(header: Header, segments: Segments, objective: int, names: list[str], row_names: list[str]) -> Problem:
    height, width = header.rows, header.columns
    rows, columns, values = zip((0, np.zeros(0, int), np.zeros(0)), *segments.entries, strict=True)
    places = np.repeat(rows, [len(part) for part in columns]), np.concatenate(columns)
    table = sp.csr_array((np.concatenate(values), places), shape=(height + header.objectives, width))
    integer, binary = _integer_and_binary(header, segments)
    lower, upper = segments.bounds  # JuMP leaves it to the solver to bound a binary column
    kinds = np.where(binary, "b", np.where(integer, "i", "x"))
    return Problem(
        table[[height + objective - 1]].toarray()[0] if objective else np.zeros(width),
        constraints=(table[:height], *(segments.sides - segments.constants[:height])),
        integrality=integer,
        bounds=(np.where(binary, np.maximum(lower, 0), lower), np.where(binary, np.minimum(upper, 1), upper)),
        sense="maximize" if objective and segments.maximises[objective - 1] else "minimize",
        offset=segments.constants[height + objective - 1] if objective else 0.0,
        names=_names(names, Names(width, lambda: [f"{kind}{j}" for j, kind in enumerate(kinds)])),
        row_names=_names(row_names, Names.numbered("lc", height)),
    )


def _integer_and_binary(header: Header, segments: Segments) -> tuple[Array, Array]:
    """Only its position tells a column's kind: within each group of columns, the integer ones come last."""
    in_rows, in_objectives, in_both = header.nonlinear_columns
    groups = [list(range(in_both)), list(range(in_both, in_rows)), list(range(in_rows, in_objectives))]
    # JuMP orders and counts the last two groups in a way of its own, so the expressions decide where they can.
    seen = [sorted(j for j in columns if j >= in_both) for columns in segments.columns_in_expressions]
    if len(seen[0]) == len(groups[1]) and len(seen[1]) >= len(groups[2]):
        groups[1:] = seen
    position = np.arange(header.columns)
    integer = position >= header.columns - header.integers - header.binaries
    binary = integer & (position < header.columns - header.integers)
    for group, count in zip(groups, header.nonlinear_integers, strict=True):
        integer[group[max(len(group) - count, 0) :]] = True
    return integer, binary


def _sets(suffixes: dict[str, Array]) -> Iterator[tuple[int, list[tuple[int, float]]]]:
    """Modellers number their sets by `sosno`, with a negative number for an SOS2, and order them by `ref`.

    AMPL marks its piecewise-linear terms by `sos` and `sosref`. If it has added binary helpers, those say the same.
    """
    if (numbers := suffixes.get("sosno")) is not None:
        yield from _sets_by(numbers, numbers < 0, suffixes.get("ref", 0 * numbers))
    if "sos" in suffixes and not ((marks := suffixes["sos"].astype(int)) & _IS_HELPER).any():
        yield from _sets_by(marks >> _BITS_BELOW_SET, marks & _IS_SOS2, suffixes.get("sosref", 0 * marks))


def _sets_by(numbers: Array, is_sos2: Array, weights: Array) -> Iterator[tuple[int, list[tuple[int, float]]]]:
    order = np.lexsort((weights, numbers))
    for members in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1):
        if numbers[members[0]]:
            yield 2 if is_sos2[members[0]] else 1, [(j, float(rank)) for rank, j in enumerate(members.tolist(), 1)]


def _lines_of(path: Path, max_file_mb: float, clock: Clock) -> list[str]:
    return read_text(path, max_file_mb, clock).split("\n")[:-1] if path.is_file() and path.stat().st_size else []


def _names(lines: list[str], otherwise: Names) -> Names:
    """From the file beside the model, if its writer made one. That of the rows ends with the objectives."""
    names = [line.strip() for line in lines[: len(otherwise)]]
    return Names.of(made_unique(names)) if len(names) == len(otherwise) else otherwise
