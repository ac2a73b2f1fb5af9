"""What checkpoints and policies are stored as: a zip of numpy arrays with a format and a version, and no pickles."""

import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.base.atomic import replacing
from scipbenders.base.errors import InputError


def write_archive(path: Path, format_name: str, version: int, parts: dict[str, Any]) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez(file, format=format_name, version=version, **parts)
        file.flush()
        os.fsync(file.fileno())  # or a power cut could leave an empty file under the old name


@contextmanager
def opened_archive(path: Path, format_name: str, latest_version: int) -> Iterator[Any]:
    """Whatever goes wrong while its parts are read counts as damage."""
    kind = format_name.removeprefix("scipbenders-")
    try:
        with path.open("rb") as file, np.lib.npyio.NpzFile(file, allow_pickle=False) as parts:
            if str(parts["format"]) != format_name:
                raise ValueError("it has another format")
            if not 1 <= (version := int(parts["version"])) <= latest_version:
                raise InputError(f"{path}: the {kind} has version {version}, which needs a later release")
            yield parts
    except InputError:
        raise
    except (OSError, ValueError, TypeError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: this is no {kind}, or a damaged one, and is left as it is ({error})") from None
