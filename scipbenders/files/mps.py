"""Reads linear MPS files, free or fixed, with SCIP's conventions."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array
from scipbenders.base.clock import READING_GRACE, Clock
from scipbenders.base.errors import InputError
from scipbenders.files.tokens import LineError, NameTable, Words, chunks
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem

_HEADER = re.compile(rb"\n([^\s*]\S*)([^\n]*)")
_LINEAR_SECTIONS = {"NAME", "OBJSENSE", "OBJSENS", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_SCIP_SECTIONS = {"OBJNAME", "USERCUTS", "LAZYCONS", "SOS", "QUADOBJ", "QMATRIX", "QCMATRIX", "INDICATORS"}
_VALUED_BOUNDS = [b"UP", b"LO", b"FX", b"UI", b"LI"]
_BARE_BOUNDS = [b"FR", b"MI", b"PL", b"BV"]
_FIXED_NAME_FIELDS = ((4, 12), (14, 22), (39, 47))


class NeedsScip(Exception):
    """The file has more than linear rows, so SCIP's reader takes it."""


class MpsFile:
    """Beside the problem, what an SMPS reader must know of its core file."""

    def __init__(self, data: bytes, clock: Clock) -> None:
        self._data, self._clock = data, clock
        self._sections = _find_sections(data)
        self.set_names: dict[str, str] = {}
        self._read_rows()
        matrix, integer = self._read_columns()
        rhs, ranges = self._read_row_values("RHS"), self._read_row_values("RANGES")
        lower, upper = self._read_bounds(integer)

        objective = np.flatnonzero(self._kinds == b"N")[:1]
        rows = np.flatnonzero(self._kinds != b"N")
        rhs = np.where(np.isnan(rhs), 0.0, rhs)
        self.rhs = rhs[rows]
        self.free_rows = [name.decode() for name in self._rows.names[self._kinds == b"N"].tolist()]
        self.problem = Problem(
            matrix[objective].sum(axis=0),
            constraints=(matrix[rows], *_row_sides(self._kinds[rows], self.rhs, ranges[rows])),
            integrality=integer,
            bounds=(lower, upper),
            sense=self._read_sense(),
            offset=0.0 - rhs[objective].sum(),
            names=_decoded(self._columns.names),
            row_names=_decoded(self._rows.names[rows]),
        )

    def _lines(self, section: str, word_counts: tuple[int, ...]) -> Iterator[Words]:
        for words in chunks(self._data, *self._sections.get(section, (0, 0))):
            self._clock.check(READING_GRACE)
            cause = f"the {section} line that starts with {{!r}} has a wrong number of fields"
            words.refuse(~np.isin(words.count, word_counts), words.first, cause)
            if len(words.first):
                yield words

    def _read_sense(self) -> str:
        start, end = self._sections.get("OBJSENSE", (0, 0))
        words = re.sub(rb"(?m)^\*.*", b"", self._data[start:end]).upper().split() or [b"MIN"]
        if words[0][:3] not in (b"MIN", b"MAX"):
            raise LineError(start, "OBJSENSE must be MIN or MAX")
        return "maximize" if words[0].startswith(b"MAX") else "minimize"

    def _read_rows(self) -> None:
        kinds, names = [np.zeros(0, "S8")], [np.zeros(0, "S8")]
        for words in self._lines("ROWS", (2,)):
            kinds.append(_upper_case(words.text(words.first)))
            words.refuse(~np.isin(kinds[-1], [b"N", b"L", b"G", b"E"]), words.first, "unknown row type {!r}")
            names.append(words.text(words.first + 1))
        self._kinds, self._rows = np.concatenate(kinds), NameTable(np.concatenate(names))
        self._refuse_repeats(self._rows, "ROWS", "row {!r} is declared twice")

    def _read_columns(self) -> tuple[sp.csr_array, Array]:
        names, integer, rows, columns, values = [], [], [], [], []
        last_name, count, inside_markers = b"", 0, False
        for words in self._lines("COLUMNS", (3, 5)):
            marker = words.text(words.first + 1) == b"'MARKER'"
            states = np.r_[inside_markers, words.text(words.first[marker] + 2) == b"'INTORG'"]
            line_is_integer, inside_markers = states[np.cumsum(marker)][~marker], states[-1]
            first, long = words.first[~marker], words.count[~marker] == 5
            if not len(first):
                continue
            line_names = words.text(first)
            is_new = np.r_[line_names[0] != last_name, line_names[1:] != line_names[:-1]]
            line_columns = (count - 1 + np.cumsum(is_new)).astype(np.int32)
            last_name, count = line_names[-1], int(line_columns[-1]) + 1
            names.append(line_names[is_new])
            integer.append(line_is_integer[is_new])

            pairs = np.r_[first + 1, first[long] + 3]
            rows.append(_positions(self._rows, words, pairs, "row").astype(np.int32))
            columns.append(np.r_[line_columns, line_columns[long]])
            values.append(words.numbers(pairs + 1))
            words.refuse(np.abs(values[-1]) >= 1e20, pairs + 1, "the coefficient {} is infinite")
        if not count:
            raise LineError(self._sections["COLUMNS"][0], "the model has no columns")
        self._columns = NameTable(np.concatenate(names))
        self._refuse_repeats(self._columns, "COLUMNS", "the entries of column {!r} do not stand together")
        entries = np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))
        return sp.csr_array(entries, shape=(len(self._kinds), count)), np.concatenate(integer)

    def _read_row_values(self, section: str) -> Array:
        """The values of the section's first set, and NaN for the rows that it leaves out."""
        values, first_set = np.full(len(self._kinds), np.nan), None
        for words in self._lines(section, (2, 3, 4, 5)):
            named = words.count % 2  # fixed format may leave the set's name blank
            sets = np.where(named, words.text(words.first), b"")
            first_set = sets[0] if first_set is None else first_set
            self.set_names[section] = first_set.decode()
            start, long = (words.first + named)[sets == first_set], (words.count >= 4)[sets == first_set]
            pairs = np.sort(np.r_[start, start[long] + 2])
            values[_positions(self._rows, words, pairs, "row")] = words.numbers(pairs + 1)
        return values

    def _read_bounds(self, integer: Array) -> tuple[Array, Array]:
        lower, upper = np.zeros(len(integer)), np.full(len(integer), np.inf)
        bounded, first_set = np.zeros(len(integer), bool), None
        for words in self._lines("BOUNDS", (2, 3, 4)):
            kind = _upper_case(words.text(words.first))
            if np.isin(kind, [b"SC", b"SI"]).any():
                raise NeedsScip("a semi-continuous bound")
            valued = np.isin(kind, _VALUED_BOUNDS)
            words.refuse(~valued & ~np.isin(kind, _BARE_BOUNDS), words.first, "unknown bound type {!r}")
            words.refuse(valued & (words.count == 2), words.first, "the {} bound has no value")
            named = words.count > 2 + valued
            sets = np.where(named, words.text(words.first + 1), b"")
            first_set = sets[0] if first_set is None else first_set
            kind, valued, name = (part[sets == first_set] for part in (kind, valued, words.first + 1 + named))

            column = _positions(self._columns, words, name, "column")
            value = np.select([kind == b"BV", np.isin(kind, [b"FR", b"PL"])], [1.0, np.inf], np.nan)
            value[valued] = words.numbers(name[valued] + 1)
            sets_upper = ~np.isin(kind, [b"LO", b"LI", b"MI"])
            upper[column[sets_upper]] = value[sets_upper]
            value = np.select([kind == b"BV", ~valued], [0.0, -np.inf], value)
            sets_lower = ~np.isin(kind, [b"UP", b"UI", b"PL"])
            lower[column[sets_lower]] = value[sets_lower]
            integer[column[np.isin(kind, [b"BV", b"UI", b"LI"])]] = True
            bounded[column] = True
        upper[integer & ~bounded] = 1.0
        return lower, upper

    def _refuse_repeats(self, table: NameTable, section: str, cause: str) -> None:
        if name := table.repeated():
            start, end = self._sections[section]
            *_, last = re.compile(rb"\s" + re.escape(name) + rb"\s").finditer(self._data, start, end)
            raise LineError(last.start() + 1, cause.format(name.decode()))


def read_mps(path: Path, data: bytes, clock: Clock) -> MpsFile:
    try:
        return MpsFile(data, clock)
    except LineError as error:
        line, cause = data.count(b"\n", 0, error.offset) + 1, str(error)
    try:
        return MpsFile(_fixed_to_free(data), clock)
    except LineError:
        raise InputError(f"{path}, line {line}: {cause}") from None


def _find_sections(data: bytes) -> dict[str, tuple[int, int]]:
    sections: dict[str, tuple[int, int]] = {}
    current, start = "", 0
    for offset, header in _headers(data):
        name = header[1].decode().upper()
        if current == "OBJSENSE" and name.startswith(("MIN", "MAX")):
            continue
        if name not in _LINEAR_SECTIONS | _SCIP_SECTIONS or name in sections.keys() - {"QCMATRIX"}:
            raise LineError(offset + header.start(1), f"expected an MPS section, found {header[1].decode()[:40]!r}")
        sections[current] = start, offset + header.start(1)
        current = "OBJSENSE" if name == "OBJSENS" else name
        start = offset + (header.end(1) if current == "OBJSENSE" else header.end() + 1)
        if name == "ENDATA":
            break
    if current != "ENDATA":
        raise LineError(len(data) - 1, "no ENDATA line: the file is truncated, or is not MPS")
    if special := sections.keys() & _SCIP_SECTIONS:
        raise NeedsScip(f"section {min(special)}")
    if missing := [name for name in ("ROWS", "COLUMNS") if name not in sections]:
        raise LineError(len(data) - 1, f"no {missing[0]} section")
    return sections


def _headers(data: bytes) -> Iterator[tuple[int, re.Match[bytes]]]:
    """Each line that starts in the first column, with the offset that its positions count from."""
    if first := _HEADER.match(b"\n" + data[: data.index(b"\n")]):
        yield -1, first
    for header in _HEADER.finditer(data):
        yield 0, header


def _fixed_to_free(data: bytes) -> bytes:
    """Drops `$` comments, and joins names that have blanks with underscores, as SCIP does."""
    lines = re.sub(rb"[ \t]\$.*", b"", data).split(b"\n")
    for number, line in enumerate(lines):
        gaps = line[:1] + line[3:4] + line[12:14] + line[22:24] + line[36:39] + line[47:49]
        if gaps.isspace() and b"'MARKER'" not in line:
            for start, end in _FIXED_NAME_FIELDS:
                line = line[:start] + line[start:end].strip().replace(b" ", b"_").ljust(8) + line[end:]
            lines[number] = line
    return b"\n".join(lines)


def _row_sides(kinds: Array, rhs: Array, ranges: Array) -> tuple[Array, Array]:
    width = np.where(np.isnan(ranges), np.where(kinds == b"E", 0.0, np.inf), np.abs(ranges))
    downwards = (kinds == b"L") | ((kinds == b"E") & (ranges < 0))
    rhs = np.clip(rhs, -1e30, 1e30)  # so that an infinite side less an infinite width is no NaN
    return np.where(downwards, rhs - width, rhs), np.where(downwards, rhs, rhs + width)


def _positions(table: NameTable, words: Words, names: Array, kind: str) -> Array:
    positions = table.find(words.text(names))
    words.refuse(positions < 0, names, f"unknown {kind} {{!r}}")
    return positions


def _upper_case(letters: Array) -> Array:
    codes = letters.view(np.uint8)
    return np.where((codes >= ord("a")) & (codes <= ord("z")), codes - 32, codes).view(letters.dtype)


def _decoded(names: Array) -> Names:
    return Names(len(names), lambda: [name.decode() for name in names.tolist()])
