"""SCIP's CIP format. SCIP's reader cannot be stopped, so it gets only the files that have more than linear rows."""

import re
import tempfile
from pathlib import Path

import numpy as np
import pyscipopt
import scipy.sparse as sp

from scipbenders.io.from_scip import from_scip
from scipbenders.io.nesting import check_nesting
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.model.to_scip import scip_messages
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

MAX_NESTING = 1_000
_NAME = re.compile(r"<[^<>\n=][^<>\n]*>")
_LINE = re.compile(r"(?: in)? \(?line:? (\d+)\)?")
_FORTRAN_EXPONENT = re.compile(rb"(<[^<>\n=][^<>\n]*>)|(?<=[\d.])[dD](?=[+-]?\d)")
_NUMBER = r"[+-]?(?:inf|[\d.]+(?:e[+-]?\d+)?)"
_COLUMN = re.compile(
    rf"\s*\[(binary|integer|continuous)\] <([^<>]+)>: obj=({_NUMBER}), original bounds=\[({_NUMBER}),({_NUMBER})\]"
)
_ROW = re.compile(rf"\s*\[linear\] <([^<>]*)>:\s*(?:({_NUMBER}) <= )?(.*) (<=|>=|==) ({_NUMBER});")
_TERM = re.compile(r"\s*([+-]?)([\d.]+(?:e[+-]?\d+)?)?<([^<>]+)>(?:\[[BIC]\])?")
_SETTING = re.compile(r"\s*(Sense|Offset|Problem name|Variables|Constraints)\s*: (.*)")


def read_cip(path: Path, data: bytes, clock: Clock) -> Problem:
    if re.search(rb"\d[dD][+-]?\d", data):
        data = _FORTRAN_EXPONENT.sub(lambda found: found[1] or b"e", data)
    lines = [line.rstrip() for line in data.decode().split("\n")]
    if "VARIABLES" not in lines:
        raise InputError(f"{path}: no VARIABLES section: the file is truncated, or is not CIP")
    if "END" not in lines:
        raise InputError(f"{path}, line {len(lines) - 1}: no END line: the file is truncated")
    try:
        return _read_plain(lines[: lines.index("END")], clock)
    except (KeyError, ValueError):
        return _read_with_scip(path, lines, clock)


def _read_plain(lines: list[str], clock: Clock) -> Problem:
    """Raises KeyError or ValueError at anything but original columns and linear rows, as SCIP writes them."""
    settings, columns, positions = {"Offset": "0"}, list[tuple[float, ...]](), dict[str, int]()
    names, sides, indices, values, starts = [], [], [], [], [0]
    for line in clock.watching(lines, READING_GRACE, 256):
        if row := _ROW.fullmatch(line):
            name, lower, terms, sense, side = row.groups()
            if _TERM.sub("", terms) or (lower and sense != "<="):
                raise ValueError
            for sign, number, column_name in _TERM.findall(terms):
                indices.append(positions[column_name])
                values.append(float(sign + (number or "1")))
            names.append(name)
            sides.append((float(lower or "-inf" if sense == "<=" else side), float("inf" if sense == ">=" else side)))
            starts.append(len(indices))
        elif column := _COLUMN.fullmatch(line):
            positions[column[2]] = len(columns)
            columns.append((column[1] != "continuous", *map(float, column.groups()[2:]), column[1] == "binary"))
        elif setting := _SETTING.fullmatch(line):
            settings[setting[1]] = setting[2]
        elif line not in ("", "STATISTICS", "OBJECTIVE", "VARIABLES", "CONSTRAINTS"):
            raise ValueError
    integer, cost, lower, upper, binary = np.array(columns, float).T
    if (binary * ((lower < 0) | (upper > 1))).any():
        raise ValueError
    return Problem(
        cost,
        constraints=(sp.csr_array((values, indices, starts), (len(names), len(cost))), *np.reshape(sides, (-1, 2)).T),
        integrality=integer,
        bounds=(lower, upper),
        sense=settings["Sense"],
        offset=float(settings["Offset"]),
        names=list(positions),
        row_names=Names.of(made_unique(names)),
    )


def _read_with_scip(path: Path, lines: list[str], clock: Clock) -> Problem:
    check_nesting(path, _NAME.sub("", "\n".join(lines)).encode(), MAX_NESTING)
    line_numbers = [number for number, line in enumerate(lines, 1) if line]  # the reader rejects blank lines
    model = pyscipopt.Model()
    with tempfile.TemporaryDirectory() as folder, scip_messages(model) as messages:
        clean = Path(folder) / "model.cip"
        clean.write_bytes("".join(f"{line}\n" for line in lines if line).encode())
        try:
            model.readProblem(str(clean))
        except Exception:
            raise _error(path, messages.getvalue().replace(str(clean), path.name), line_numbers) from None
    try:
        return from_scip(model, clock, disposable=True)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _error(path: Path, messages: str, line_numbers: list[int]) -> InputError:
    """SCIP's first message, with the line's number in the user's file in place of that in the cleaned one."""
    lines = [re.sub(r"^\[.*?\] ERROR: ", "", line).strip() for line in messages.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Error <")), "SCIP cannot read it")
    found = _LINE.search(messages)
    where = f", line {line_numbers[min(int(found[1]), len(line_numbers)) - 1]}" if found else ""
    return InputError(f"{path}{where}: {_LINE.sub('', cause).strip()}")
