"""Reads an MPS file straight into arrays. Where solvers differ on a meaning, a note says which was taken."""

import re
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.io.model_file import ModelFile, some_of
from scipbenders.io.mps.bounds import Bounds, chosen_lines
from scipbenders.io.mps.extensions import read_extensions
from scipbenders.io.mps.sections import Sections, layouts
from scipbenders.io.special import Special
from scipbenders.io.tokens import LineError, NameTable, Words, upper_case
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

_MARKERS = ("INTORG", "INTEND", "SOSORG", "SOSEND")


def read_mps(path: Path, data: bytes, clock: Clock) -> ModelFile:
    """If no layout can be read, the error is that of the first."""
    errors = []
    for layout in layouts(data):
        try:
            return _MpsReader(Sections(layout, clock)).read()
        except LineError as error:
            line = layout.count(b"\n", 0, error.offset) + 1
            errors.append(InputError(f"{path}, line {line}: {error}"))
    raise errors[0]


class _MpsReader:
    def __init__(self, sections: Sections) -> None:
        self._sections, self._special, self._notes = sections, Special("qmatrixvar"), list[str]()
        self._set_names: dict[str, str] = {}
        self._kinds, self._rows = self._read_rows()
        self._is_integer = self._is_in_set = False  # the state of the markers

    def read(self) -> ModelFile:
        (values, entry_rows, entry_columns), columns, marked = self._read_columns()
        free = self._free_rows()
        rhs, ranges = (
            np.nan_to_num(self._read_row_values("RHS", free[1:]), posinf=1e30, neginf=-1e30),
            self._read_row_values("RANGES", free[1:]),
        )
        bounds = Bounds(self._sections, columns, marked, self._notes)
        matrix = sp.csr_array((values, (entry_rows, entry_columns)), shape=(len(rhs), len(bounds.names)))
        if matrix.nnz < len(values):
            self._notes.append("COLUMNS has several entries for one row and column: they are added up, as in SCIP")

        rows = np.flatnonzero(self._kinds != b"N")
        if not abs(rhs[free[:1]].sum()) < 1e20:
            raise LineError(self._sections.start_of("RHS"), "the constant of the objective is infinite")
        if not np.isnan(ranges[free]).all():
            self._notes.append("a range on a row of type N is not read")
        below, above = _side_offsets(self._kinds[rows], ranges[rows])
        problem = Problem(
            self._sign_of_costs() * matrix[free[:1]].sum(axis=0),
            constraints=(matrix[rows], rhs[rows] + below, rhs[rows] + above),
            integrality=bounds.integer,
            bounds=(bounds.lower, bounds.upper),
            sense=self._read_sense(),
            offset=0.0 - rhs[free[:1]].sum(),
            names=Names.encoded(bounds.names),
            row_names=Names.encoded(self._rows.names[rows]),
        )
        if self._sections.has_text_after_end:
            self._notes.append("the text after ENDATA is not read")
        problem.notes = self._notes
        self._special.semi_continuous = bounds.semi_continuous
        free_names = list(Names.encoded(self._rows.names[free]))
        read_extensions(self._sections, problem, self._special, free_names[:1])
        return ModelFile(problem, self._special, free_names, (below, above), self._set_names.get("RHS", ""))

    def _only_word(self, section: str) -> str | None:
        words = [word for _, line in self._sections.slow_lines(section) for word in line]
        if len(words) > 1:
            raise LineError(self._sections.start_of(section), f"{section} takes one word, not {len(words)}")
        return words[0] if words else None

    def _read_sense(self) -> str:
        # PuLP states the sense only in a comment; a reader that skips it would minimise.
        in_comment = "MAX" if self._sections.data.startswith(b"*SENSE:Maximize") else "MIN"
        word = (self._only_word("OBJSENSE") or in_comment).upper()
        if word[:3] not in ("MIN", "MAX"):
            raise LineError(self._sections.start_of("OBJSENSE"), "OBJSENSE must be MIN or MAX")
        if in_comment == "MAX" and "OBJSENSE" not in self._sections.spans:
            self._notes.append("the model is maximised, as PuLP's comment in the first line says; SCIP would minimise")
        return "maximize" if word.startswith("MAX") else "minimize"

    def _sign_of_costs(self) -> int:
        """Under that comment, PuLP 4 negates the costs and PuLP 3 does not. Only PuLP 4 writes e0 for e+00."""
        data = self._sections.data
        if not data.startswith(b"*SENSE:Maximize") or not re.search(rb"\.\d{12}e(\d|-[1-9])\d*\s", data):
            return 1
        self._notes.append("the costs are negated again, since PuLP 4 negates them in the file of a maximising model")
        return -1

    def _free_rows(self) -> Array:
        """The objective first."""
        free = np.flatnonzero(self._kinds == b"N")
        if name := self._only_word("OBJNAME"):
            is_named = self._rows.names[free] == name.encode()
            if not is_named.any():
                raise LineError(self._sections.start_of("OBJNAME"), f"there is no row {name[:60]!r} of type N")
            free = np.r_[free[is_named], free[~is_named]]
        if len(free) > 1:
            objective, *others = Names.encoded(self._rows.names[free])
            self._notes.append(f"the objective is row {objective!r}; the free row {some_of(others)} is left out")
        return free

    def _read_rows(self) -> tuple[Array, NameTable]:
        kinds, names = [np.zeros(0, "S8")], [np.zeros(0, "S8")]
        for section in ("ROWS", "USERCUTS", "LAZYCONS"):
            for words in self._sections.lines(section, (2,)):
                kinds.append(upper_case(words.text(words.first)))
                words.refuse(~np.isin(kinds[-1], [b"N", b"L", b"G", b"E"]), words.first, "unknown row type {!r}")
                names.append(words.text(words.first + 1))
        if "USERCUTS" in self._sections.spans:
            self._notes.append("the user cuts are read as ordinary rows")
        rows = NameTable(np.concatenate(names))
        if name := rows.repeated():
            end = self._sections.start_of("COLUMNS")
            places = [
                found.start() for found in re.finditer(rb"\s" + re.escape(name) + rb"\s", self._sections.data[:end])
            ]
            raise LineError(max(places, default=0) + 1, f"row {name.decode()!r} is declared twice")
        return np.concatenate(kinds), rows

    def _read_columns(self) -> tuple[tuple[Array, Array, Array], NameTable, Array]:
        """The values, rows and columns of the entries, the names of the columns, and which are marked as integer."""
        names, integer, rows, columns, values = [], [], [], [], []
        last_name, count = b"", 0
        for words in self._sections.lines("COLUMNS", (3, 4, 5)):
            is_entry, line_is_integer, line_set = self._read_markers(words)
            first, long = words.first[is_entry], words.count[is_entry] == 5
            words.refuse(
                words.count[is_entry] == 4, first, "the COLUMNS line that starts with {!r} has a wrong number of fields"
            )
            if not len(first):
                continue
            line_names = words.text(first)
            is_new = np.r_[line_names[0] != last_name, line_names[1:] != line_names[:-1]]
            line_columns = (count - 1 + np.cumsum(is_new)).astype(np.int32)
            last_name, count = line_names[-1], int(line_columns[-1]) + 1
            names.append(line_names[is_new])
            integer.append(line_is_integer[is_new])
            for line in np.flatnonzero(is_new & (line_set >= 0)):
                members = self._special.sets[line_set[line]][1]
                members.append((int(line_columns[line]), len(members) + 1.0))

            pairs = np.r_[first + 1, first[long] + 3]
            rows.append(_row_positions(self._rows, words, pairs).astype(np.int32))
            columns.append(np.r_[line_columns, line_columns[long]])
            values.append(words.numbers(pairs + 1))
            words.refuse(np.abs(values[-1]) >= 1e20, pairs + 1, "the coefficient {} is infinite")
        if not count:
            raise LineError(self._sections.start_of("COLUMNS"), "the model has no columns")
        table, marked, entry_columns = (
            NameTable(np.concatenate(names)),
            np.concatenate(integer),
            np.concatenate(columns),
        )
        if name := table.repeated():
            self._notes.append(f"the entries of column {name.decode()!r} do not stand together: they are one column")
            _, firsts, labels = np.unique(table.names, return_index=True, return_inverse=True)
            joined = np.argsort(np.argsort(firsts))[labels]
            table, marked = NameTable(table.names[np.sort(firsts)]), np.bincount(joined, marked) > 0
            entry_columns = joined[entry_columns]
            for _, members in self._special.sets:
                members[:] = {int(joined[j]): weight for j, weight in members}.items()
        return (np.concatenate(values), np.concatenate(rows), entry_columns), table, marked

    def _read_markers(self, words: Words) -> tuple[Array, Array, Array]:
        """Which lines are no markers; and for those, whether they are integer, and their SOS or -1."""
        is_marker = np.zeros(len(words.first), bool)
        states = [(self._is_integer, len(self._special.sets) - 1 if self._is_in_set else -1)]
        for line in np.flatnonzero(~words.start_like_numbers(words.first + 2)).tolist():
            place = words.first[line : line + 1]
            text = [word.decode().strip("'\"").upper() for word in words.text(place + np.arange(words.count[line]))]
            if text[-2] != "MARKER":
                continue
            words.refuse(np.array([text[-1] not in _MARKERS]), place + len(text) - 1, "unknown marker {}")
            if text[-1] == "SOSORG":
                self._special.sets.append((2 if len(text) == 4 and text[0] == "S2" else 1, []))
                self._notes += ["SOSORG markers are read as sets, as CPLEX does"] * (len(self._special.sets) == 1)
            if text[-1].startswith("SOS"):
                self._is_in_set = text[-1] == "SOSORG"
            else:
                self._is_integer = text[-1] == "INTORG"
            is_marker[line] = True
            states.append((self._is_integer, len(self._special.sets) - 1 if self._is_in_set else -1))
        is_integer, in_set = np.array(states)[np.cumsum(is_marker)[~is_marker]].T
        return ~is_marker, is_integer == 1, in_set

    def _read_row_values(self, section: str, dropped: Array) -> Array:
        """NaN for the rows that the section leaves out. `dropped` are the free rows, whose values do not count."""
        parts = [(np.zeros(0, "S8"), np.zeros(0, int), np.zeros(0))]
        for words in self._sections.lines(section, (2, 3, 4, 5)):
            named = words.count % 2  # fixed format may leave the set's name blank
            lines = np.sort(np.r_[np.arange(len(named)), np.flatnonzero(words.count >= 4)])
            pairs = (words.first + named)[lines] + 2 * np.r_[False, lines[1:] == lines[:-1]]
            sets = np.where(named, words.text(words.first), b"")[lines]
            parts.append((sets, _row_positions(self._rows, words, pairs), words.numbers(pairs + 1)))
        sets, rows, numbers = (np.concatenate(part) for part in zip(*parts, strict=True))
        self._set_names[section] = sets[0].decode() if len(sets) else ""
        chosen = chosen_lines(section, sets, rows, self._notes)
        values = np.full(len(self._kinds), np.nan)
        values[rows[chosen]] = numbers[chosen]
        counts = chosen & ~np.isin(rows, dropped)
        if len(contradicted := rows[counts & (values[rows] != numbers)]):  # solvers differ on which one counts
            name = self._rows.names[contradicted[0]].decode()
            raise LineError(self._sections.start_of(section), f"{section} has two different values for row {name!r}")
        return values


def _side_offsets(kinds: Array, ranges: Array) -> tuple[Array, Array]:
    width = np.where(np.isnan(ranges), np.where(kinds == b"E", 0.0, np.inf), np.abs(ranges))
    width[width >= 1e20] = np.inf
    downwards = (kinds == b"L") | ((kinds == b"E") & (ranges < 0))
    return np.where(downwards, -width, 0.0), np.where(downwards, 0.0, width)


def _row_positions(rows: NameTable, words: Words, names: Array) -> Array:
    positions = rows.find(words.text(names))
    words.refuse(positions < 0, names, "unknown row {!r}")
    return positions
