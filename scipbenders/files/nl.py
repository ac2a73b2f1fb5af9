"""AMPL's `.nl` format, as text or binary. SCIP reads it; the rows and columns keep the order of the file."""

import re
import shutil
import tempfile
from pathlib import Path

import numpy as np
import pyscipopt

from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.files.from_scip import from_scip
from scipbenders.files.text import read_bytes, unpacked
from scipbenders.model.problem import Problem
from scipbenders.model.to_scip import scip_messages


def read_nl(path: Path, max_file_mb: float, clock: Clock) -> Problem:
    data = unpacked(path, max_file_mb, clock)
    if not data.startswith(b"b"):
        data = read_bytes(path, max_file_mb, clock)
    width, height, objectives = _sizes_of_linear_model(path, data)
    model = pyscipopt.Model()
    with tempfile.TemporaryDirectory() as folder, scip_messages(model) as messages:
        (copy := Path(folder) / "model.nl").write_bytes(data)
        for suffix in (".col", ".row"):  # the names, where the modelling system wrote them
            if path.with_suffix(suffix).is_file():
                shutil.copy(path.with_suffix(suffix), copy.with_suffix(suffix))
        try:
            model.readProblem(str(copy))
        except Exception:
            found = re.search(r"model\.nl:(\d+):\d+: (.*)", messages.getvalue())
            where, cause = (f", line {found[1]}", found[2]) if found else ("", "SCIP cannot read it")
            raise InputError(f"{path}{where}: {cause}") from None
    problem = _with_constant_as_offset(from_scip(model, clock, disposable=True), width)
    if problem.matrix.shape != (height, width):
        raise InputError(f"{path}: the rows and columns that SCIP read are not those that the header counts")
    problem.notes = ["the first of several objectives is optimised, as is AMPL's default"] * (objectives > 1)
    return problem


def _sizes_of_linear_model(path: Path, data: bytes) -> tuple[int, int, int]:
    """The numbers of columns, rows and objectives."""
    header = re.match(rb"[gb].*\n([\d \t]+).*\n([\d \t]+)", data)
    sizes, nonlinear = ([int(word) for word in line.split()] for line in (header.groups() if header else (b"", b"")))
    if len(sizes) < 3 or len(nonlinear) < 2:
        raise InputError(f"{path}: it does not start with the header of an .nl file")
    if any(nonlinear[:2]):
        raise InputError(f"{path}: the model has quadratic or other nonlinear terms, and only linear ones can be read")
    if any(nonlinear[2:]) or any(sizes[5:]):
        raise InputError(f"{path}: the model has complementarity or logical constraints, and only rows can be read")
    if not sizes[0]:
        raise InputError(f"{path}: the model has no columns")
    if max(sizes[:2]) > len(data):
        raise InputError(f"{path}: the header counts more than the file can hold: it is truncated")
    return sizes[0], sizes[1], sizes[2]


def _with_constant_as_offset(problem: Problem, width: int) -> Problem:
    """SCIP makes the objective's constant a fixed last column."""
    if len(problem.cost) != width + 1 or problem.lower[-1] != problem.upper[-1]:
        return problem
    whole = problem.restricted(np.arange(len(problem.row_lower)), np.arange(width))
    return whole.replace(offset=problem.offset + float(problem.cost[-1] * problem.lower[-1]))
