"""What `explain` returns."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from scipbenders.io.inputs import NO_FILES, InputFiles
from scipbenders.io.writing import write_problem
from scipbenders.model.problem import Problem
from scipbenders.report.conflict import listed
from scipbenders.report.formatting import number
from scipbenders.transform.quadratic import fit_for_file
from scipbenders.util.atomic import PathLike
from scipbenders.util.errors import InputError
from scipbenders.util.words import counted

_JSON_KEYS = "status", "rows", "bounds", "integers", "scenarios", "is_minimal"


@dataclass(frozen=True, eq=False, repr=False)
class Explanation:
    """Rows that cannot all hold, given the bounds of the columns in `bounds` and the integrality of `integers`.

    If it `is_minimal`, they could without any one of these. `problem` is that set as a model of its own.
    """

    status: str  # "infeasible", "feasible", or the limit that came before either was known
    problem: Problem | None = None
    scenarios: list[int] = field(default_factory=list)
    is_minimal: bool = False
    _input_files: InputFiles = NO_FILES

    @property
    def rows(self) -> list[str]:
        return list(self.problem.row_names) if self.problem else []

    @property
    def bounds(self) -> list[str]:
        part = self.problem
        return list(part.names.take(np.flatnonzero(np.isfinite(part.lower) | np.isfinite(part.upper)))) if part else []

    @property
    def integers(self) -> list[str]:
        return list(self.problem.names.take(np.flatnonzero(self.problem.integer))) if self.problem else []

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {key: getattr(self, key) for key in _JSON_KEYS}

    def write(self, path: PathLike) -> None:
        """As `.mps` or `.cip`."""
        if self.problem is None:
            raise InputError(f"{path}: there is no infeasible set to write: the status is {self.status}")
        self._input_files.protect_from(path)
        write_problem(fit_for_file(self.problem, path), path)

    def __repr__(self) -> str:
        if (part := self.problem) is None:
            if self.status == "feasible":
                return "The model has a solution, so there is no infeasibility to explain."
            if self.status == "infeasible":
                return "The model is infeasible, but the proof uses too many blocks for one process to hold."
            return f"It is not known whether the model has a solution: the status is {self.status}."
        bounds, integers, at = self.bounds, self.integers, part.names.positions
        lines = [
            f"The model is infeasible because of {counted(len(self.rows), 'row')}"
            f" and the bounds of {counted(len(bounds), 'column')}.",
            "None of them is spare." if self.is_minimal else "Some of them may be spare.",
        ]
        if self.scenarios:
            lines.append(f"They are in {listed([f'scenario {k}' for k in self.scenarios])}.")
        if integers:
            lines.append(f"Integrality is part of the cause. These columns must be whole: {', '.join(integers)}.")
        if part.side:
            lines.append(f"The constraints of kind {' and '.join(part.side.kinds)} were all kept, with their columns.")
        sides = zip(self.rows, part.row_lower, _row_texts(part), part.row_upper, strict=True)
        lines += [f"  {name}: {_between(lower, text, upper)}" for name, lower, text, upper in sides]
        lines += [f"  {_between(part.lower[at[name]], name, part.upper[at[name]])}" for name in bounds]
        return "\n".join(lines)


def _row_texts(problem: Problem) -> list[str]:
    names, entries, terms = problem.names, problem.matrix.tocoo(), defaultdict(list)
    for row, column, value in zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True):
        terms[row].append(_term(value, names[column]))
    if products := problem.quadratic:
        for row, left, right, value in zip(products.rows, products.left, products.right, products.values, strict=True):
            terms[row].append(_term(value, f"{names[left]} * {names[right]}"))
    return [" ".join(terms[row]).removeprefix("+ ") or "0" for row in range(len(problem.row_lower))]


def _term(value: float, name: str) -> str:
    return f"{'-' if value < 0 else '+'} {name if abs(value) == 1 else f'{number(abs(value))} {name}'}"


def _between(lower: float, text: str, upper: float) -> str:
    if lower == upper:
        return f"{text} = {number(lower)}"
    if upper == np.inf:
        return f"{text} >= {number(lower)}"
    return f"{f'{number(lower)} <= ' if lower > -np.inf else ''}{text} <= {number(upper)}"
