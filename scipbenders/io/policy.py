"""The policy format: a zip of numpy arrays, read without pickles. `docs/multistage.md` lists its parts."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.io.archive import opened_archive, write_archive
from scipbenders.model.risk import Cvar, unless_neutral
from scipbenders.util.arrays import Array

_FORMAT, _VERSION = "scipbenders-policy", 3
_WITHOUT_RISK = 2  # the version of a risk-neutral policy, so that earlier releases still open it


@dataclass(frozen=True)
class StoredPolicy:
    """Each node has three `tables`: its optimality cuts, its feasibility cuts, and the states at which cuts were made.

    It also has one table among the `decisions`, except in a file of version 1.

    `measures` has the risk measure before the first stage and after each node. It is empty if all are the expectation.
    """

    model: str  # a digest
    unit: float  # of the optimality cuts, which belong to the minimisation
    iterations: int
    tables: list[Array]
    decisions: list[Array]
    cvar: Cvar | None  # as it was given to the solve
    measures: list[Cvar | None]


def write_policy(path: Path, policy: StoredPolicy) -> None:
    parts: dict[str, Any] = {"model": policy.model, "unit": policy.unit, "iterations": policy.iterations}
    parts["shapes"], parts["numbers"] = _packed(policy.tables)
    parts["decision_shapes"], parts["decisions"] = _packed(policy.decisions)
    if policy.measures:
        parts["cvar"] = np.array([cvar or (0.0, 0.0) for cvar in (policy.cvar, *policy.measures)])
    write_archive(path, _FORMAT, _VERSION if policy.measures else _WITHOUT_RISK, parts)


def read_policy(path: Path) -> StoredPolicy:
    with opened_archive(path, _FORMAT, _VERSION) as parts:
        tables = _unpacked(parts["shapes"], parts["numbers"])
        decisions = _unpacked(parts["decision_shapes"], parts["decisions"]) if int(parts["version"]) > 1 else []
        cvar, *measures = _measures(parts["cvar"] if int(parts["version"]) > _WITHOUT_RISK else np.zeros((1, 2)))
        return StoredPolicy(
            str(parts["model"]), float(parts["unit"]), int(parts["iterations"]), tables, decisions, cvar, measures
        )


def _measures(table: Array) -> list[Cvar | None]:
    if not ((table >= 0) & (table <= 1)).all():
        raise ValueError("an alpha or a weight in it is not between 0 and 1")
    return [unless_neutral((float(alpha), float(weight))) for alpha, weight in table]


def _packed(tables: list[Array]) -> tuple[Array, Array]:
    return np.array([table.shape for table in tables]), np.concatenate([table.ravel() for table in tables])


def _unpacked(shapes: Array, numbers: Array) -> list[Array]:
    if not np.isfinite(numbers).all():
        raise ValueError("a number in it is not finite")
    pieces = np.split(numbers, np.cumsum(shapes.prod(axis=1))[:-1])
    return [piece.reshape(shape) for piece, shape in zip(pieces, shapes, strict=True)]
