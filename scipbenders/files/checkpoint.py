"""The checkpoint format: a zip of numpy arrays, read without pickles. `docs/long-runs.md` lists its parts."""

import os
import zipfile
import zlib
from dataclasses import dataclass, field, fields
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.atomic import replacing
from scipbenders.base.errors import InputError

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
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez(file, format=_FORMAT, version=_VERSION, **vars(checkpoint))
        file.flush()
        os.fsync(file.fileno())  # or a power cut could leave an empty file under the old name


def read_checkpoint(path: Path) -> Checkpoint:
    try:
        with path.open("rb") as file, np.lib.npyio.NpzFile(file, allow_pickle=False) as parts:
            if str(parts["format"]) != _FORMAT:
                raise ValueError("it has another format")
            if (version := int(parts["version"])) not in (1, _VERSION):
                raise InputError(f"{path}: the checkpoint has version {version}, which needs a later release")
            found: dict[str, Any] = {
                part.name: parts[part.name] for part in fields(Checkpoint)[: -4 if version == 1 else None]
            }
        found.update(model=str(found["model"]), layout=str(found["layout"]), bound=float(found["bound"]))
        return Checkpoint(**found)
    except InputError:
        raise
    except (OSError, ValueError, TypeError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: this is no checkpoint, or a damaged one, and is left as it is ({error})") from None
