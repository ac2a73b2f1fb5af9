"""Makes sure, before the work starts, that no output overwrites an input or another output."""

import re
from collections.abc import Iterable
from os import PathLike
from os.path import realpath
from pathlib import Path

from scipbenders.util.errors import InputError

_BLOCK_SOLUTION = re.compile(r"block-\d+\.sol")


def paths_among(arguments: Iterable[object]) -> list[Path]:
    """Leaves out the arguments that were not given, and those that are no files, such as a vector for a start."""
    return [Path(argument) for argument in arguments if isinstance(argument, str | PathLike)]


def refuse_overwriting(outputs: list[Path], inputs: Iterable[Path], block_solutions: Path | None = None) -> None:
    """`block_solutions` is a folder that gets a solution file for each block."""
    if block_solutions is not None:
        outputs = [*outputs, block_solutions, *_block_files(block_solutions, outputs)]
    if not outputs:
        return
    read = {_identity(path): path for path in inputs}
    written = set()
    for output in outputs:
        identity = _identity(output)
        if identity in read:
            raise InputError(f"{output}: writing it would overwrite an input file, {read[identity]}")
        if identity in written:
            raise InputError(f"{output}: two outputs would be written to this path")
        written.add(identity)


def _block_files(folder: Path, outputs: list[Path]) -> list[Path]:
    """The blocks have not been counted yet, but only a file that exists or is another output can clash."""
    names = {path.name for path in (*folder.glob("*.sol"), *outputs)}
    return [folder / name for name in sorted(names) if _BLOCK_SOLUTION.fullmatch(name)]


def _identity(path: Path) -> object:
    """It is the same for all names of one file, links included."""
    try:
        status = path.stat()
    except OSError:
        return realpath(path)
    return status.st_dev, status.st_ino
