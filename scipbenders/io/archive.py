"""What checkpoints and policies are stored as: a zip of numpy arrays with a format and a version, and no pickles."""

import math
import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.io.text import check_size
from scipbenders.util.atomic import replacing
from scipbenders.util.errors import InputError


def write_archive(path: Path, format_name: str, version: int, parts: dict[str, Any]) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez(file, format=format_name, version=version, **parts)
        file.flush()
        os.fsync(file.fileno())  # or a power cut could leave an empty file under the old name


def check_unpacked_size(path: Path, max_file_mb: float) -> None:
    """A file that is missing or damaged passes, since whoever opens it says what is wrong."""
    size = 0
    with suppress(OSError, ValueError, RuntimeError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    check_size(path, size, max_file_mb)


@contextmanager
def opened_archive(path: Path, format_name: str, latest_version: int) -> Iterator[Any]:
    """Whatever goes wrong while its parts are read counts as damage."""
    kind = format_name.removeprefix("scipbenders-")
    try:
        with path.open("rb") as file, np.lib.npyio.NpzFile(file, allow_pickle=False) as parts:
            _check_declared_shapes(parts.zip)
            if str(parts["format"]) != format_name:
                raise ValueError("it has another format")
            if not 1 <= (version := int(parts["version"])) <= latest_version:
                raise InputError(f"{path}: the {kind} has version {version}, which needs a later release")
            yield parts
    except InputError:
        raise
    except (OSError, ValueError, TypeError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: this is no {kind}, or a damaged one, and is left as it is ({error})") from None


def _check_declared_shapes(archive: Any) -> None:
    """numpy allocates an array as large as its header says, before it reads any data."""
    for member in archive.infolist():
        with archive.open(member) as file:
            np.lib.format.read_magic(file)
            shape, _, kind = np.lib.format.read_array_header_1_0(file)
        if math.prod(shape) * max(kind.itemsize, 1) > member.file_size:
            raise ValueError(f"{member.filename} declares more numbers than it holds")
