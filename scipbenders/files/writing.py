"""Writes a problem through SCIP's writers, which keep 15 digits."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from scipbenders.base.arrays import equal_groups
from scipbenders.base.atomic import PathLike, replacing
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.model.to_scip import build_model, scip_messages


def write_problem(problem: Problem, path: PathLike) -> None:
    if Path(path).suffix.lower() not in (".mps", ".cip"):
        raise InputError(f"{path}: a model can be written as .mps or .cip")
    if unfit := [name for name in (*problem.names, *problem.row_names) if len(name.split()) != 1]:
        raise InputError(f"{path}: the name {unfit[0]!r} cannot be written, because it is empty or has a blank")
    (model, _), terms = build_model(problem, Clock(), named=True), problem.quadratic
    model.setProbName("_".join(Path(path).stem.split()))
    with replacing(path) as scratch, scip_messages(model) as messages:
        try:
            model.writeProblem(str(scratch), verbose=False)
        except Exception:
            raise InputError(f"{path}: SCIP cannot write the model: {messages.getvalue().strip()[:200]}") from None
        if "cannot print" in messages.getvalue():
            raise InputError(f"{path}: the format cannot hold all constraints of the model; use .cip")
        if terms:
            head = scratch.read_text(encoding="utf-8").rpartition("ENDATA")[0]
            scratch.write_text("".join([head, *_quadratic_sections(problem, terms), "ENDATA\n"]), encoding="utf-8")


def _quadratic_sections(problem: Problem, terms: Terms) -> Iterator[str]:
    """SCIP would turn the objective into a row, which HiGHS cannot read. QUADOBJ has one triangle of the Hessian."""
    terms, names = terms.summed(), problem.names
    for own in map(terms.where, equal_groups(terms.rows.tolist())):
        if (row := own.rows[0]) != OBJECTIVE and np.isinf([problem.row_lower[row], problem.row_upper[row]]).all():
            continue
        yield "QUADOBJ\n" if row == OBJECTIVE else f"QCMATRIX {problem.row_names[row]}\n"
        for i, j, value in zip(own.left.tolist(), own.right.tolist(), own.values.tolist(), strict=True):
            pairs = {(i, j): None} if row == OBJECTIVE else dict.fromkeys([(i, j), (j, i)])
            entry = value * (2 if row == OBJECTIVE and i == j else 1) / len(pairs)
            yield from (f"    {names[first]} {names[second]} {entry!r}\n" for first, second in pairs)
