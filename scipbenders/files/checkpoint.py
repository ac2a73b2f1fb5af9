"""The checkpoint format: a zip of numpy arrays, read without pickles. `docs/long-runs.md` lists its parts."""

import os
import zipfile
import zlib
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.atomic import replacing
from scipbenders.base.errors import InputError

_FORMAT, _VERSION = "scipbenders-checkpoint", 1


@dataclass(frozen=True)
class Checkpoint:
    """Values are those of the minimisation. The cuts are a CSR matrix with a constant, θ and kind for each row."""

    model: str  # a digest of the model
    layout: str  # a digest of the master and its θ, for which alone the cuts hold
    bound: float
    point: Array  # empty without an incumbent
    thetas: Array
    constants: Array
    feasibility: Array
    starts: Array
    columns: Array
    coefficients: Array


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
            if (version := int(parts["version"])) != _VERSION:
                raise InputError(f"{path}: the checkpoint has version {version}, which needs a later release")
            found: dict[str, Any] = {part.name: parts[part.name] for part in fields(Checkpoint)}
        found.update(model=str(found["model"]), layout=str(found["layout"]), bound=float(found["bound"]))
        return Checkpoint(**found)
    except InputError:
        raise
    except (OSError, ValueError, TypeError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: this is no checkpoint, or a damaged one, and is left as it is ({error})") from None
