"""What `explain` returns."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from scipbenders.io.inputs import NO_FILES, InputFiles
from scipbenders.io.writing import write_problem
from scipbenders.model.problem import Problem
from scipbenders.report.conflict import listed
from scipbenders.report.formatting import number
from scipbenders.report.name_groups import NameGroup, groups_of
from scipbenders.transform.quadratic import fit_for_file
from scipbenders.util.arrays import row_lengths
from scipbenders.util.atomic import PathLike
from scipbenders.util.errors import InputError
from scipbenders.util.words import counted

_JSON_KEYS = "status", "rows", "bounds", "integers", "scenarios", "is_minimal"
_FEW_MEMBERS = 20  # rows and bounds, which are all shown
_MOST_GROUPS = 9  # that are shown, of the rows and of the bounds each
_MOST_TERMS = 4  # that are shown of a row in a large set


@dataclass(frozen=True)
class Remedy:
    """The least change in the side of one row that ends the infeasibility, or None if no change of it alone does.

    It `is_enough` unless only a part of the model was looked at.
    """

    row: str
    side: float | None
    change: float | None
    is_enough: bool = True

    def __str__(self) -> str:
        if self.side is None or self.change is None:
            return f"Moving a side of {self.row} alone is not enough, since the model is infeasible without it too."
        move = f"{'raised' if self.change > 0 else 'lowered'} by {'' if self.is_enough else 'at least '}"
        return (
            f"For a solution, the side of {self.row} must be {move}{number(abs(self.change))},"
            f" from {number(self.side)} to {number(self.side + self.change)}."
        )


@dataclass(frozen=True, eq=False, repr=False)
class Explanation:
    """Rows that cannot all hold, given the bounds of the columns in `bounds` and the integrality of `integers`.

    If it `is_minimal`, they could without any one of these. `problem` is that set as a model of its own.
    """

    status: str  # "infeasible", "feasible", or the limit that came before either was known
    problem: Problem | None = None
    scenarios: list[int] = field(default_factory=list)
    is_minimal: bool = False
    remedy: Remedy | None = None  # for the row that stands out, if one does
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
        return {key: getattr(self, key) for key in _JSON_KEYS} | {"remedy": self.remedy and asdict(self.remedy)}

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
        bounds, integers = self.bounds, self.integers
        lines = [
            f"The model is infeasible because of {counted(len(self.rows), 'row')}"
            f" and the bounds of {counted(len(bounds), 'column')}.",
            "None of them is spare." if self.is_minimal else "Some of them may be spare.",
        ]
        if self.scenarios:
            lines.append(f"They are in {listed([f'scenario {k}' for k in self.scenarios])}.")
        if integers:
            lines.append(f"Integrality is part of the cause. These columns must be whole: {listed(integers)}.")
        if part.side:
            lines.append(f"The constraints of kind {' and '.join(part.side.kinds)} were all kept, with their columns.")
        if self.remedy:
            lines.append(str(self.remedy))

        def bound_text(position: int) -> str:
            column = part.names.positions[bounds[position]]
            return _between(part.lower[column], bounds[position], part.upper[column])

        if len(self.rows) + len(bounds) <= _FEW_MEMBERS:
            members = [_row_text(part, row) for row in range(len(self.rows))] + [*map(bound_text, range(len(bounds)))]
        else:
            members = _summary(groups_of_rows(part), "rows", lambda row: _row_text(part, row, _MOST_TERMS))
            members += _summary(groups_of(bounds), "bounds of", bound_text)
        return "\n".join(lines + [f"  {member}" for member in members])


def groups_of_rows(problem: Problem) -> list[NameGroup]:
    """Returns the groups that stand out first: the smallest, and among those inequalities and long rows."""
    lengths = row_lengths(problem.matrix)
    is_equation = problem.row_lower == problem.row_upper

    def plainness(group: NameGroup) -> tuple[int, bool, int]:
        return len(group.members), is_equation[group.members[0]], -lengths[group.members[0]]

    return sorted(groups_of(problem.row_names), key=plainness)


def _summary(groups: list[NameGroup], kind: str, in_full: Callable[[int], str]) -> list[str]:
    """Returns a line for each of the first groups, and one for the rest. A group of one is shown in full."""
    lines = [
        f"{len(members):,} {kind} {text}" if len(members) > 1 else in_full(members[0])
        for members, text in groups[:_MOST_GROUPS]
    ]
    if rest := groups[_MOST_GROUPS:]:
        lines[-1] += f", and {sum(len(group.members) for group in rest):,} more in {counted(len(rest), 'group')}"
    return lines


def _row_text(problem: Problem, row: int, most_terms: int | None = None) -> str:
    names, entries = problem.names, problem.matrix[[row]]
    terms = [_term(value, names[column]) for column, value in zip(entries.indices, entries.data, strict=True)]
    if problem.quadratic:
        own = problem.quadratic.where(problem.quadratic.rows == row)
        products = zip(own.left, own.right, own.values, strict=True)
        terms += [_term(value, f"{names[left]} * {names[right]}") for left, right, value in products]
    if most_terms and len(terms) > most_terms:
        terms = [terms[0], f"+ {len(terms) - 1:,} more terms"]
    text = " ".join(terms).removeprefix("+ ") or "0"
    return f"{problem.row_names[row]}: {_between(problem.row_lower[row], text, problem.row_upper[row])}"


def _term(value: float, name: str) -> str:
    return f"{'-' if value < 0 else '+'} {name if abs(value) == 1 else f'{number(abs(value))} {name}'}"


def _between(lower: float, text: str, upper: float) -> str:
    lower, upper = lower + 0.0, upper + 0.0  # so that no zero has a sign
    if lower == upper:
        return f"{text} = {number(lower)}"
    if upper == np.inf:
        return f"{text} >= {number(lower)}"
    return f"{f'{number(lower)} <= ' if lower > -np.inf else ''}{text} <= {number(upper)}"
