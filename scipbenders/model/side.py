"""Constraints that are not linear rows: SOS, indicator, cardinality, nonlinear and the like."""

import re
import tempfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pyscipopt

from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class SideConstraints:
    """They stay in SCIP's own form, in a private model that has only them and their columns."""

    template: pyscipopt.Model
    columns: Array  # the problem's column for each variable of the template
    kinds: dict[str, int]

    def instantiate(self) -> tuple[pyscipopt.Model, list[Any]]:
        return copy_model(self.template)

    def as_text(self) -> str:
        """The constraints in SCIP's CIP format."""
        return self.as_cip(numbered=False).partition("VARIABLES")[2]

    def __reduce__(self) -> tuple[Any, ...]:
        """A SCIP model cannot be pickled, so it travels as text. The user's names may be ambiguous there."""
        if "cardinality" in self.kinds:  # SCIP's reader would give it new binaries, which are none of our columns
            raise TypeError("a cardinality constraint cannot be sent to another process")
        return _from_cip, (with_indicators_last(self.as_cip(numbered=True)), self.columns, self.kinds)

    def with_names(self) -> "SideConstraints":
        """Names each SOS that has no name, since SCIP would otherwise write a whole MPS file without names."""
        column_of = {variable.name: j for variable, j in zip(self.template.getVars(), self.columns, strict=True)}
        is_readable = len(column_of) == len(self.columns) and not re.search("[<>]", "".join(column_of))
        if not is_readable or all(constraint.name for constraint in self.template.getConss()):
            return self
        text = re.sub(r"(\[SOS\d\]) <>:", lambda found: f"{found[1]} <sos#{found.start()}>:", self.as_cip(False))
        model = _read_cip(with_indicators_last(text))
        return SideConstraints(model, np.array([column_of[variable.name] for variable in model.getVars()]), self.kinds)

    def as_cip(self, numbered: bool) -> str:
        with tempfile.TemporaryDirectory() as folder:
            self.template.writeProblem(str(path := Path(folder) / "side.cip"), genericnames=numbered, verbose=False)
            return path.read_text(errors="replace")

    def hold_at(self, point: Array) -> bool:
        model, variables = self._checker
        solution = model.createOrigSol()
        for variable, value in zip(variables, point[self.columns].tolist(), strict=True):
            model.setSolVal(solution, variable, value)
        hold = model.checkSol(solution, printreason=False, original=True)
        model.freeSol(solution)
        return bool(hold)

    @cached_property
    def _checker(self) -> tuple[pyscipopt.Model, list[Any]]:
        """Some handlers can check a solution only once the model has been transformed."""
        model, variables = self.instantiate()
        model.setParams({"presolving/maxrounds": 0, "misc/catchctrlc": False})
        model.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
        model.presolve()
        return model, variables


def with_indicators_last(cip: str) -> str:
    """Reorders the text of a CIP file, since its reader must have seen the row that an indicator switches."""
    lines = cip.removesuffix("END\n").splitlines()
    lines.sort(key=lambda line: "[indicator]" in line)
    return "\n".join([*lines, "END\n"])


def _read_cip(text: str) -> pyscipopt.Model:
    model = pyscipopt.Model()
    model.hideOutput()
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "side.cip").write_text(text)
        model.readProblem(str(path))
    return model


def _from_cip(text: str, columns: Array, kinds: dict[str, int]) -> SideConstraints:
    """The variables are named x and their position in the template, counted from wherever SCIP starts."""
    model = _read_cip(text)
    positions = np.array([int(variable.name[1:]) for variable in model.getVars()])
    return SideConstraints(model, columns[positions - positions.min()], kinds)


def copy_model(model: pyscipopt.Model) -> tuple[pyscipopt.Model, list[Any]]:
    """A silent copy with default settings, and its variables in the order of `model.getVars()`."""
    copy = pyscipopt.Model(sourceModel=model, origcopy=True, threadsafe=True)
    copy.resetParams()
    copy.redirectOutput()  # a message handler of its own, or the original would fall silent too
    copy.hideOutput()
    return copy, sorted(copy.getVars(), key=lambda variable: variable.getIndex())
