"""The policy format: a zip of numpy arrays, read without pickles. `docs/multistage.md` lists its parts."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.io.archive import opened_archive, write_archive
from scipbenders.util.arrays import Array

_FORMAT, _VERSION = "scipbenders-policy", 2


@dataclass(frozen=True)
class StoredPolicy:
    """Each node has three `tables`: its optimality cuts, its feasibility cuts, and the states at which cuts were made.

    It also has one table among the `decisions`, except in a file of version 1.
    """

    model: str  # a digest
    unit: float  # of the optimality cuts, which belong to the minimisation
    iterations: int
    tables: list[Array]
    decisions: list[Array]


def write_policy(path: Path, policy: StoredPolicy) -> None:
    parts: dict[str, Any] = {"model": policy.model, "unit": policy.unit, "iterations": policy.iterations}
    parts["shapes"], parts["numbers"] = _packed(policy.tables)
    parts["decision_shapes"], parts["decisions"] = _packed(policy.decisions)
    write_archive(path, _FORMAT, _VERSION, parts)


def read_policy(path: Path) -> StoredPolicy:
    with opened_archive(path, _FORMAT, _VERSION) as parts:
        tables = _unpacked(parts["shapes"], parts["numbers"])
        decisions = _unpacked(parts["decision_shapes"], parts["decisions"]) if int(parts["version"]) > 1 else []
        return StoredPolicy(str(parts["model"]), float(parts["unit"]), int(parts["iterations"]), tables, decisions)


def _packed(tables: list[Array]) -> tuple[Array, Array]:
    return np.array([table.shape for table in tables]), np.concatenate([table.ravel() for table in tables])


def _unpacked(shapes: Array, numbers: Array) -> list[Array]:
    if not np.isfinite(numbers).all():
        raise ValueError("a number in it is not finite")
    pieces = np.split(numbers, np.cumsum(shapes.prod(axis=1))[:-1])
    return [piece.reshape(shape) for piece, shape in zip(pieces, shapes, strict=True)]
