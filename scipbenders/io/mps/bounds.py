"""The BOUNDS section, and the choice among several sets, which RHS and RANGES share with it."""

import numpy as np

from scipbenders.io.model_file import some_of
from scipbenders.io.mps.sections import Sections
from scipbenders.io.tokens import NameTable, upper_case
from scipbenders.util.arrays import Array

_WRITTEN_BY_SCIP = b"* SCIP STATISTICS"  # it leaves out a lower bound of 0 even under a negative upper one
_VALUED = [b"UP", b"LO", b"FX", b"UI", b"LI", b"SC", b"SI"]
_BARE = [b"FR", b"MI", b"PL", b"BV"]
_SET_LOWER = [b"LO", b"LI", b"FX", b"FR", b"MI"]
_SET_UPPER = [b"UP", b"UI", b"FX", b"FR", b"PL", b"SC", b"SI"]


def chosen_lines(section: str, sets: Array, subjects: Array, notes: list[str]) -> Array:
    """Sets that speak of the same thing are alternatives, and the first counts. Otherwise they complete each other."""
    in_first = sets == sets[:1]
    if in_first.all():
        return in_first
    labels = np.unique(sets, return_inverse=True)[1]
    first, other = sets[0].decode(), sets[~in_first][0].decode()
    if len(np.unique(subjects * (labels.max() + 1) + labels)) > len(np.unique(subjects)):
        notes.append(f"{section} has several sets: only the first, {first!r}, is read, and not {other!r}")
        return in_first
    notes.append(f"{section} has several sets, such as {first!r} and {other!r}: all are read, since none overlap")
    return np.ones(len(sets), bool)


class Bounds:
    """The bounds and types of all columns. `names` has grown by those that only this section lists."""

    def __init__(self, sections: Sections, columns: NameTable, marked: Array, notes: list[str]) -> None:
        kinds, sets, names, values = _lines(sections)
        at = columns.find(names)
        unknown = list(dict.fromkeys(names[at < 0].tolist()))
        self.names = np.concatenate([columns.names, np.array(unknown, names.dtype)])
        if unknown:
            at = NameTable(self.names).find(names)
            notes.append(f"column {some_of([name.decode() for name in unknown])} is only in BOUNDS, and in no row")
        sides = np.r_[2 * at + np.isin(kinds, _SET_UPPER), 2 * at + ~np.isin(kinds, _SET_LOWER)]
        chosen = chosen_lines("BOUNDS", np.r_[sets, sets], sides, notes)[: len(sets)]
        kinds, at, values = kinds[chosen], at[chosen], values[chosen]

        width = len(self.names)
        self.lower, self.upper = np.zeros(width), np.full(width, np.inf)
        self.integer = np.r_[marked, np.zeros(len(unknown), bool)]
        last_binary = _last_lines(at, kinds == b"BV", width)
        repeated = np.zeros(width, bool)
        for side, setters, endless, clip, end in (
            (self.lower, _SET_LOWER, -np.inf, np.maximum, 0.0),
            (self.upper, _SET_UPPER, np.inf, np.minimum, 1.0),
        ):
            sets_side = np.isin(kinds, setters)
            side[at[sets_side]] = np.where(np.isnan(values), endless, values)[sets_side]
            binary_later = (last_binary > _last_lines(at, sets_side, width)) & (self.lower <= 1)
            side[binary_later] = clip(side[binary_later], end)  # BV keeps a tighter bound that came before it
            repeated |= np.bincount(at[sets_side | (kinds == b"BV")], minlength=width) > 1
        if repeated.any():
            listed = some_of([name.decode() for name in self.names[repeated].tolist()])
            notes.append(f"column {listed} has one bound set twice: the later line counts, but BV keeps a tighter one")

        unbounded = self.integer & (np.bincount(at, minlength=width) == 0)
        if unbounded.any():
            listed = some_of([name.decode() for name in self.names[unbounded].tolist()])
            notes.append(f"integer column {listed} has no bounds, and is read as binary, as SCIP and HiGHS do")
        self.upper[unbounded] = 1.0
        self.integer[at[np.isin(kinds, [b"BV", b"UI", b"LI", b"SI"])]] = True
        lacks_lower = _last_lines(at, np.isin(kinds, [*_SET_LOWER, b"BV"]), width) < 0
        if not sections.data.startswith(_WRITTEN_BY_SCIP):
            self._free_below(lacks_lower & (self.upper < 0), notes)
        self.semi_continuous = at[np.isin(kinds, [b"SC", b"SI"])].tolist()

    def _free_below(self, columns: Array, notes: list[str]) -> None:
        """A negative upper bound lifts the default lower bound of 0, since nobody means the two to cross."""
        if columns.any():
            self.lower[columns] = -np.inf
            listed = some_of([name.decode() for name in self.names[columns].tolist()])
            notes.append(
                f"column {listed} has a negative upper bound and no lower one, so it is free below, as in CPLEX."
                " SCIP and HiGHS would keep the lower bound at 0"
            )


def _lines(sections: Sections) -> list[Array]:
    """The kind, set, column name and value of each line; NaN where it has no value."""
    nothing = np.zeros(0, "S8")
    parts = [(nothing, nothing, nothing, np.zeros(0))]
    for words in sections.lines("BOUNDS", (2, 3, 4)):
        kind = upper_case(words.text(words.first))
        valued = np.isin(kind, _VALUED)
        words.refuse(~valued & ~np.isin(kind, _BARE), words.first, "unknown bound type {!r}")
        words.refuse(valued & (words.count == 2), words.first, "the {} bound has no value")
        named = words.count > 2 + valued
        name, value = words.first + 1 + named, np.full(len(kind), np.nan)
        value[valued] = words.numbers(name[valued] + 1)
        parts.append((kind, np.where(named, words.text(words.first + 1), b""), words.text(name), value))
    return [np.concatenate(part) for part in zip(*parts, strict=True)]


def _last_lines(columns: Array, chosen: Array, width: int) -> Array:
    last = np.full(width, -1)
    last[columns[chosen]] = np.flatnonzero(chosen)
    return last
