"""The checkpoint format: a zip of numpy arrays, read without pickles. `docs/long-runs.md` lists its parts."""

from dataclasses import dataclass, field, fields
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.io.archive import opened_archive, write_archive
from scipbenders.util.arrays import Array

_FORMAT, _VERSION = "scipbenders-checkpoint", 2


_NOTHING = partial(np.zeros, 0, int)


@dataclass(frozen=True)
class Checkpoint:
    """Values are those of the minimisation. The cuts are a CSR matrix with a constant, θ and kind for each row."""

    model: str  # a digest of the model
    layout: str  # a digest of the master and its θ, for which alone the cuts hold
    bound: float
    point: Array = field(default_factory=_NOTHING)  # without an incumbent
    thetas: Array = field(default_factory=_NOTHING)
    constants: Array = field(default_factory=_NOTHING)
    feasibility: Array = field(default_factory=_NOTHING)
    starts: Array = field(default_factory=_NOTHING)
    columns: Array = field(default_factory=_NOTHING)
    coefficients: Array = field(default_factory=_NOTHING)
    # Version 1 has none of these:
    theta_of_block: Array = field(default_factory=_NOTHING)
    block_of_column: Array = field(default_factory=_NOTHING)  # in the presolved model, with -1 for the master
    linking_rows: Array = field(default_factory=_NOTHING)  # a mask
    shares: int = 0  # none where the linking rows were set aside


def write_checkpoint(path: Path, checkpoint: Checkpoint) -> None:
    write_archive(path, _FORMAT, _VERSION, vars(checkpoint))


def read_checkpoint(path: Path) -> Checkpoint:
    with opened_archive(path, _FORMAT, _VERSION) as parts:
        stored = fields(Checkpoint)[: -4 if int(parts["version"]) == 1 else None]
        found: dict[str, Any] = {part.name: parts[part.name] for part in stored}
        found.update(model=str(found["model"]), layout=str(found["layout"]), bound=float(found["bound"]))
        checkpoint = Checkpoint(**found)
        _check_counts(checkpoint)
        return checkpoint


def _check_counts(checkpoint: Checkpoint) -> None:
    """Raises ValueError if the parts contradict each other, since arrays are sized and indexed by them."""
    count = len(checkpoint.constants)
    if len(checkpoint.thetas) != count or len(checkpoint.feasibility) != count:
        raise ValueError("its parts count the cuts differently")
    if count:
        width = int(checkpoint.columns.max(initial=0)) + 1
        parts = checkpoint.coefficients, checkpoint.columns, checkpoint.starts
        sp.csr_array(parts, shape=(count, width)).check_format()
    for labels in (checkpoint.theta_of_block, checkpoint.block_of_column):
        if labels.max(initial=-1) >= len(labels):
            raise ValueError("it counts more blocks than it lists")
