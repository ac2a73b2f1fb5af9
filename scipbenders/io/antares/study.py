"""Finds the files of a study, and reads those that are no models: the options, the structure and the weights."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from scipbenders.io.antares.options import DEFAULTS, read_options
from scipbenders.io.text import read_text, suffix_of, unpacked_name
from scipbenders.io.tokens import parse_number
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock
from scipbenders.util.errors import InputError

_USUAL_OPTIONS = "options.json", "options_default.json"

Candidates = dict[str, int]  # the position of each investment's column in one file


class Part(NamedTuple):
    """The master or one block."""

    path: Path
    candidates: Candidates
    weight: float


@dataclass(frozen=True)
class Study:
    master: Part
    blocks: list[Part]
    is_relaxed: bool
    options_file: Path | None
    files: list[Path]  # all that belong to the study


def is_study(path: Path) -> bool:
    if path.is_dir():
        return (path / "structure.txt").exists() or any(path.glob("options*.json"))
    return suffix_of(path) == ".json"


def locate_study(path: Path, max_file_mb: float, clock: Clock) -> Study:
    """`path` is the study's folder, or an options file in it."""
    options_file = _options_file(path) if path.is_dir() else path
    options = read_options(options_file, max_file_mb, clock) if options_file else DEFAULTS
    folder = path if path.is_dir() else path.parent
    root = folder / options["INPUTROOT"]
    if not (root / options["STRUCTURE_FILE"]).exists():  # a study is often moved after it is written
        root = folder

    structure_file = root / options["STRUCTURE_FILE"]
    structure = _read_structure(structure_file, max_file_mb, clock)
    master_name = options["MASTER_NAME"]
    if master_name not in structure or len(structure) < 2:
        raise InputError(f"{structure_file}: it must list the master {master_name!r} and at least one other file")
    master = Part(_model_file(root, master_name), structure.pop(master_name), 1.0)
    for name, candidates in structure.items():
        if unknown := candidates.keys() - master.candidates.keys():
            raise InputError(f"{structure_file}: {name} has the candidate {min(unknown)!r}, and the master does not")

    if options["SLAVE_WEIGHT"] in ("UNIFORM", "CONSTANT"):
        weights_file = None
        weights = dict.fromkeys(structure, _equal_weight(options_file or path, options, len(structure)))
    else:
        weights_file = root / options["SLAVE_WEIGHT"]
        weights = _read_weights(weights_file, list(structure), max_file_mb, clock)
    blocks = [Part(_model_file(root, name), candidates, weights[name]) for name, candidates in structure.items()]
    files = [options_file, structure_file, weights_file, master.path, *(block.path for block in blocks)]
    is_relaxed = options["MASTER_FORMULATION"] == "relaxed"
    return Study(master, blocks, is_relaxed, options_file, [file for file in files if file])


def _model_file(root: Path, name: str) -> Path:
    return next((root / file for file in (f"{name}.mps", f"{name}.mps.gz") if (root / file).exists()), root / name)


def _options_file(folder: Path) -> Path | None:
    files = {file: unpacked_name(file).name for file in sorted(folder.iterdir())}
    candidates = [file for file, name in files.items() if name.startswith("options")]
    for usual in _USUAL_OPTIONS:
        for file in candidates:
            if files[file] == usual:
                return file
    found = [file for file in candidates if suffix_of(file) == ".json"]
    if len(found) > 1:
        raise InputError(f"{folder}: the study has several options files, so give one of them in its place")
    if candidates and not found:
        raise InputError(
            f"{candidates[0]}: the options of a study are read only from JSON, so put them into options.json"
        )
    return found[0] if found else None


def _read_structure(path: Path, max_file_mb: float, clock: Clock) -> dict[str, Candidates]:
    structure: dict[str, Candidates] = {}
    for where, words in _lines(path, max_file_mb, clock):
        if len(words) != 3 or not words[2].isdecimal() or len(words[2]) > 18:
            raise InputError(f"{where}: expected a file, a candidate and a column's position")
        file, candidate, position = words[0], words[1], int(words[2])
        if structure.setdefault(file, {}).setdefault(candidate, position) != position:
            raise InputError(f"{where}: the candidate {candidate!r} already has another position in {file}")
    return structure


def _equal_weight(source: Path, options: dict[str, Any], count: int) -> float:
    """Antares-Xpansion states a constant weight by its divisor."""
    divisor = count if options["SLAVE_WEIGHT"] == "UNIFORM" else options["SLAVE_WEIGHT_VALUE"]
    if not 0 < divisor < math.inf:
        raise InputError(f"{source}: SLAVE_WEIGHT_VALUE must be a positive number")
    return 1 / divisor


def _read_weights(path: Path, names: list[str], max_file_mb: float, clock: Clock) -> dict[str, float]:
    given: dict[str, float] = {}
    for where, words in _lines(path, max_file_mb, clock):
        weight = parse_number(words[-1])
        if len(words) != 2 or not 0 <= weight < math.inf:
            raise InputError(f"{where}: expected a file or WEIGHT_SUM, and one number of at least 0")
        if given.setdefault(words[0], weight) != weight:
            raise InputError(f"{where}: {words[0]} already has another weight")
    if not given.get("WEIGHT_SUM"):
        raise InputError(f"{path}: it needs a line with WEIGHT_SUM and a positive number")
    if missing := [name for name in names if name not in given]:
        raise InputError(f"{path}: {missing[0]} has no weight")
    return {name: given[name] / given["WEIGHT_SUM"] for name in names}


def _lines(path: Path, max_file_mb: float, clock: Clock) -> Iterator[tuple[str, list[str]]]:
    """Yields the place and the words of each line that is not blank."""
    lines = read_text(path, max_file_mb, clock).split("\n")
    for number, line in enumerate(clock.watching(lines, READING_GRACE, CHECK_EVERY), 1):
        if words := line.split():
            yield f"{path}, line {number}", words
