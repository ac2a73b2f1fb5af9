"""Constraints that are not linear rows: SOS, indicator, cardinality, nonlinear and the like."""

import tempfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pyscipopt

from scipbenders.base.arrays import Array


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
        with tempfile.TemporaryDirectory() as folder:
            self.template.writeProblem(str(path := Path(folder) / "side.cip"), verbose=False)
            return path.read_text(errors="replace").partition("VARIABLES")[2]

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


def copy_model(model: pyscipopt.Model) -> tuple[pyscipopt.Model, list[Any]]:
    """A silent copy with default settings, and its variables in the order of `model.getVars()`."""
    copy = pyscipopt.Model(sourceModel=model, origcopy=True, threadsafe=True)
    copy.resetParams()
    copy.redirectOutput()  # a message handler of its own, or the original would fall silent too
    copy.hideOutput()
    return copy, sorted(copy.getVars(), key=lambda variable: variable.getIndex())
