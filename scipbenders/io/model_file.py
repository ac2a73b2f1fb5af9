"""What the readers of MPS and LP files return, and the conventions that they share."""

from dataclasses import dataclass

from scipbenders.io.special import Special
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class ModelFile:
    """Beside the linear problem, what lies beyond it, and what an SMPS reader must know of its core file."""

    problem: Problem
    special: Special
    free_rows: list[str]  # the objective comes first
    side_offsets: tuple[Array, Array]  # from each row's right-hand side to its lower and its upper side
    rhs_name: str = ""


def some_of(names: list[str]) -> str:
    return f"{names[0]!r}{f' and {len(names) - 1:,} more' if len(names) > 1 else ''}"
