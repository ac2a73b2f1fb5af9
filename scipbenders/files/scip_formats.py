"""Reads through SCIP, guarding against the files that its readers reject or take for an empty model."""

import re
import tempfile
from pathlib import Path

import pyscipopt

from scipbenders.base.errors import InputError
from scipbenders.files.from_scip import from_scip
from scipbenders.model.problem import Problem
from scipbenders.model.to_scip import scip_messages

_LP_OPENING = re.compile(rb"\s*(min|max)(imi[sz]e|imum)?\b", re.IGNORECASE)
_DROPPED_INPUT = re.compile(r"(?m)^Warning line \d+: (?!.*objective function).* ignored")
_LINE = re.compile(r"(?: in)? \(?line:? (\d+)\)?")


def read_with_scip(path: Path, data: bytes, suffix: str) -> Problem:
    lines = [line.rstrip() for line in data.split(b"\n")]
    line_numbers = [number for number, line in enumerate(lines, 1) if line]  # the CIP reader rejects blank lines
    if suffix == ".lp":
        _check_lp_frame(path, data)
    elif suffix == ".cip":
        _check_cip_frame(path, lines)
    model = pyscipopt.Model()
    with tempfile.TemporaryDirectory() as folder, scip_messages(model) as messages:
        clean = Path(folder) / f"model{suffix}"
        clean.write_bytes(b"".join(line + b"\n" for line in lines if line))
        try:
            model.readProblem(str(clean))
        except Exception:
            raise _error(path, messages.getvalue().replace(str(clean), path.name), line_numbers) from None
    if dropped := _DROPPED_INPUT.search(messages.getvalue()):
        raise _error(path, dropped[0], line_numbers)
    try:
        return from_scip(model, disposable=True)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _check_lp_frame(path: Path, data: bytes) -> None:
    body = re.sub(rb"\\.*", b"", data).rstrip()
    if not _LP_OPENING.match(body):
        line = body.count(b"\n", 0, len(body) - len(body.lstrip())) + 1
        raise InputError(f"{path}, line {line}: an LP file starts with Minimize or Maximize")
    if body[-4:].lower().lstrip() != b"end":
        line = body.count(b"\n") + 1
        raise InputError(f"{path}, line {line}: no End line: the file is truncated")


def _check_cip_frame(path: Path, lines: list[bytes]) -> None:
    if b"VARIABLES" not in lines:
        raise InputError(f"{path}: no VARIABLES section: the file is truncated, or is not CIP")
    if b"END" not in lines:
        raise InputError(f"{path}, line {len(lines) - 1}: no END line: the file is truncated")


def _error(path: Path, messages: str, line_numbers: list[int]) -> InputError:
    """SCIP's first message, with the line's number in the user's file in place of that in the cleaned one."""
    lines = [re.sub(r"^\[.*?\] ERROR: ", "", line).strip() for line in messages.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Error <")), "SCIP cannot read it")
    found = _LINE.search(messages)
    where = f", line {line_numbers[min(int(found[1]), len(line_numbers)) - 1]}" if found else ""
    return InputError(f"{path}{where}: {_LINE.sub('', cause).strip()}")
