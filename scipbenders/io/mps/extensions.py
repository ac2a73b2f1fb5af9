"""The sections of an MPS file that go beyond linear rows."""

from collections import ChainMap
from collections.abc import Mapping

import numpy as np

from scipbenders.io.mps.sections import OF_ONE_ROW, Sections
from scipbenders.io.special import Indicator, Special
from scipbenders.io.tokens import LineError, parse_number
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE


def read_extensions(sections: Sections, problem: Problem, special: Special, objective: list[str]) -> None:
    for offset, words in sections.slow_lines("SOS"):
        _read_set_line(offset, words, problem, special)
    _read_named_sets(sections, problem, special)
    for offset, words in sections.slow_lines("INDICATORS"):
        if len(words) != 4 or words[0].upper() != "IF" or parse_number(words[3]) not in (0, 1):
            raise LineError(offset, "expected IF, a row, a column and 0 or 1")
        row, name = _find(offset, problem.row_names.positions, "row", words[1]), words[1]
        is_two_sided = np.isfinite(problem.row_upper[row] - problem.row_lower[row])
        names = (f"indlhs_{name}", f"indrhs_{name}") if is_two_sided else (f"ind_{name}",) * 2
        column = _find(offset, problem.names.positions, "column", words[2])
        special.indicators.append(Indicator(row, column, int(parse_number(words[3])), *names))
    _read_squares(sections, problem, special, dict.fromkeys(objective, OBJECTIVE))


def _read_squares(sections: Sections, problem: Problem, special: Special, objective: dict[str, int]) -> None:
    for section in ("QUADOBJ", "QMATRIX", *OF_ONE_ROW):
        row, entries = None if section == "QCMATRIX" else OBJECTIVE, []
        for offset, words in sections.slow_lines(section):
            if section in OF_ONE_ROW and len(words) == 1:
                row = _find(offset, ChainMap(problem.row_names.positions, objective), "row", words[0])
                continue
            if row is None or len(words) not in (3, 5):
                raise LineError(offset, "expected two columns and a number")
            i = _find(offset, problem.names.positions, "column", words[0])
            for name, word in zip(words[1::2], words[2::2], strict=True):
                entries.append((row, i, _find(offset, problem.names.positions, "column", name), _number(offset, word)))
        # All but QCMATRIX mean half of x'Qx. QUADOBJ lists one triangle of Q, and so do most writers of QSECTION.
        listed = {entry[:3] for entry in entries} if section == "QSECTION" else set()
        for row, i, j, value in entries:
            is_halved = section == "QMATRIX" or (section != "QCMATRIX" and (i == j or (row, j, i) in listed))
            special.squares.setdefault(row, []).append((i, j, value / 2 if is_halved else value))


def _read_named_sets(sections: Sections, problem: Problem, special: Special) -> None:
    """Xpress declares a set as `S1 name`, and lists its members, there or later, as `name column weight`."""
    numbers: dict[str, int] = {}
    for offset, words in sections.slow_lines("SETS"):
        if words[0] not in numbers and words[0].upper() in ("S1", "S2") and len(words) in (2, 3):
            numbers[words[1]] = len(special.sets)
            special.sets.append((int(words[0][1]), []))
            continue
        if len(words) not in (3, 5):
            raise LineError(offset, "expected S1 or S2 and a name, or a set, a column and its weight")
        members = special.sets[_find(offset, numbers, "set", words[0])][1]
        for name, weight in zip(words[1::2], words[2::2], strict=True):
            members.append((_find(offset, problem.names.positions, "column", name), _number(offset, weight)))


def _read_set_line(offset: int, words: list[str], problem: Problem, special: Special) -> None:
    columns = problem.names.positions
    if words[0].upper() in ("S1", "S2") and not (words[0] in columns and len(words) == 2 and _is_number(words[1])):
        special.sets.append((int(words[0][1]), []))
        return
    if words[0] not in columns and ":" in words[-1]:  # CPLEX writes column:weight, perhaps after the set's name
        words = words[-1].rsplit(":", 1)
    words = words[1:] if len(words) == 3 else words
    if not special.sets or len(words) > 2:
        raise LineError(offset, "expected S1 or S2, and then lines of a column and its weight")
    members = special.sets[-1][1]
    weight = _number(offset, words[1]) if len(words) == 2 else float(len(members) + 1)
    members.append((_find(offset, columns, "column", words[0]), weight))


def _find(offset: int, positions: Mapping[str, int], kind: str, name: str) -> int:
    if name not in positions:
        raise LineError(offset, f"unknown {kind} {name[:60]!r}")
    return positions[name]


def _is_number(word: str) -> bool:
    return abs(parse_number(word)) < 1e20


def _number(offset: int, word: str) -> float:
    if not _is_number(word):
        raise LineError(offset, f"{word[:60]!r} is not a finite number")
    return parse_number(word)
