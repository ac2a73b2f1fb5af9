"""Writes a problem through SCIP's writers, which keep 15 digits."""

from pathlib import Path

from scipbenders.base.atomic import PathLike, replacing
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.model.problem import Problem
from scipbenders.model.to_scip import build_model, scip_messages


def write_problem(problem: Problem, path: PathLike) -> None:
    if Path(path).suffix.lower() not in (".mps", ".cip"):
        raise InputError(f"{path}: a model can be written as .mps or .cip")
    if unfit := [name for name in (*problem.names, *problem.row_names) if len(name.split()) != 1]:
        raise InputError(f"{path}: the name {unfit[0]!r} cannot be written, because it is empty or has a blank")
    model, _ = build_model(problem, Clock(), named=True)
    model.setProbName("_".join(Path(path).stem.split()))
    with replacing(path) as scratch, scip_messages(model) as messages:
        try:
            model.writeProblem(str(scratch), verbose=False)
        except Exception:
            raise InputError(f"{path}: SCIP cannot write the model: {messages.getvalue().strip()[:200]}") from None
        if "cannot print" in messages.getvalue():
            raise InputError(f"{path}: the format cannot hold all constraints of the model; use .cip")
