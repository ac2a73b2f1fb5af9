"""The policy format: a zip of numpy arrays, read without pickles. `docs/multistage.md` lists its parts."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.files.archive import opened_archive, write_archive

_FORMAT, _VERSION = "scipbenders-policy", 1


@dataclass(frozen=True)
class StoredPolicy:
    """Each node has three tables: its optimality cuts, its feasibility cuts, and the states at which cuts were made."""

    model: str  # a digest
    unit: float  # of the optimality cuts, which belong to the minimisation
    iterations: int
    tables: list[Array]


def write_policy(path: Path, policy: StoredPolicy) -> None:
    numbers, shapes = np.concatenate([table.ravel() for table in policy.tables]), [t.shape for t in policy.tables]
    parts = {"model": policy.model, "unit": policy.unit, "iterations": policy.iterations}
    write_archive(path, _FORMAT, _VERSION, parts | {"shapes": shapes, "numbers": numbers})


def read_policy(path: Path) -> StoredPolicy:
    with opened_archive(path, _FORMAT, _VERSION) as parts:
        shapes, numbers = parts["shapes"], parts["numbers"]
        pieces = np.split(numbers, np.cumsum(shapes.prod(axis=1))[:-1])
        if not np.isfinite(numbers).all():
            raise ValueError("a number in it is not finite")
        tables = [piece.reshape(shape) for piece, shape in zip(pieces, shapes, strict=True)]
        return StoredPolicy(str(parts["model"]), float(parts["unit"]), int(parts["iterations"]), tables)
