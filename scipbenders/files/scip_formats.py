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
_DROPPED_INPUT = re.compile(r"Warning line (\d+): (.* ignored)")


def read_with_scip(path: Path, data: bytes, suffix: str) -> Problem:
    data = b"\n".join(line.rstrip() for line in data.split(b"\n"))
    if suffix == ".lp":
        _check_lp_frame(path, data)
    elif suffix == ".cip":
        data = _checked_cip(path, data)
    model = pyscipopt.Model()
    with tempfile.TemporaryDirectory() as folder, scip_messages(model) as messages:
        clean = Path(folder) / f"model{suffix}"
        clean.write_bytes(data)
        try:
            model.readProblem(str(clean))
        except Exception:
            raise InputError(f"{path}{_cause(messages.getvalue().replace(str(clean), path.name))}") from None
    if dropped := _DROPPED_INPUT.search(messages.getvalue()):
        if "objective function" not in dropped[2]:
            raise InputError(f"{path}, line {dropped[1]}: SCIP would leave this out: {dropped[2]}")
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


def _checked_cip(path: Path, data: bytes) -> bytes:
    if not re.search(rb"(?m)^VARIABLES", data):
        raise InputError(f"{path}: no VARIABLES section: the file is truncated, or is not CIP")
    if not re.search(rb"(?m)^END$", data):
        line = data.count(b"\n")
        raise InputError(f"{path}, line {line}: no END line: the file is truncated")
    return re.sub(rb"(?m)^$(?!\Z)", b"#", data)  # as comments, blank lines keep the line numbers right


def _cause(messages: str) -> str:
    lines = [re.sub(r"^\[.*?\] ERROR: ", "", line).strip() for line in messages.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Error <")), "SCIP cannot read it")
    number = re.search(r"line:? (\d+)", messages)
    return f", line {number[1]}: {cause}" if number else f": {cause}"
