"""The studies that Antares-Xpansion writes for Benders: a master, a file for each block, and `structure.txt`."""

import json
import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from scipbenders.base.errors import InputError
from scipbenders.files.text import read_text
from scipbenders.files.tokens import parse_number
from scipbenders.model.block_model import BlockModel
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem

_DEFAULTS: dict[str, Any] = {
    "INPUTROOT": ".",
    "STRUCTURE_FILE": "structure.txt",
    "MASTER_NAME": "master",
    "MASTER_FORMULATION": "integer",
    "SLAVE_WEIGHT": "CONSTANT",
    "SLAVE_WEIGHT_VALUE": 1,
}
_USUAL_OPTIONS = "options.json", "options_default.json"

Candidates = dict[str, int]  # the position of each investment's column in one file


def is_study(path: Path) -> bool:
    if path.is_dir():
        return (path / "structure.txt").exists() or any(path.glob("options*.json"))
    return path.suffix.lower() == ".json"


def read_study(path: Path, read_model: Callable[[Path], Problem]) -> BlockModel:
    """From the folder, or from an options file in it."""
    file = _options_file(path) if path.is_dir() else path
    options = _DEFAULTS | (_read_options(file) if file else {})
    folder = path if path.is_dir() else path.parent
    root = folder / options["INPUTROOT"]
    root = root if (root / options["STRUCTURE_FILE"]).exists() else folder  # a study is often moved after it is written
    files = _read_structure(structure := root / options["STRUCTURE_FILE"])
    if (candidates := files.pop(options["MASTER_NAME"], None)) is None or not files:
        raise InputError(f"{structure}: it must list the master {options['MASTER_NAME']!r} and at least one other file")
    for name, unknown in (
        (name, min(own.keys() - candidates)) for name, own in files.items() if own.keys() - candidates
    ):
        raise InputError(f"{structure}: {name} has the candidate {unknown!r}, and the master does not")
    master = _with_candidates(_model_file(root, options["MASTER_NAME"]), candidates, set(), read_model)
    master.integer = master.integer & (options["MASTER_FORMULATION"] != "relaxed")
    if path.is_dir():
        master.notes.append(f"the options are those of {file.name}" if file else "no options file, so each weight is 1")
    blocks = [(_model_file(root, name), own) for name, own in files.items()]
    weights = _weights(file or path, root, options, list(files))
    return BlockModel(master, len(blocks), partial(_block, blocks, weights, set(master.names), read_model))


def _block(
    blocks: list[tuple[Path, Candidates]], weights: list[float], taken: set[str], read_model: Any, k: int
) -> tuple[Problem, float]:
    return _with_candidates(*blocks[k], taken, read_model), weights[k]


def _with_candidates(path: Path, candidates: Candidates, taken: set[str], read_model: Any) -> Problem:
    """A candidate is found by its name, or else by its position. No other column may keep a name of the master."""
    problem: Problem = read_model(path)
    names = [f"{name}#own" if name in taken else name for name in problem.names]
    for name, position in candidates.items():
        if (position := problem.names.positions.get(name, position)) >= len(names):
            raise InputError(f"{path}: there is no column {name!r}, and none at position {position}")
        names[position] = name
    return problem.replace(names=Names.of(made_unique(names)))


def _model_file(root: Path, name: str) -> Path:
    return next((root / file for file in (f"{name}.mps", f"{name}.mps.gz") if (root / file).exists()), root / name)


def _options_file(folder: Path) -> Path | None:
    found = [folder / name for name in _USUAL_OPTIONS if (folder / name).exists()][:1] or [
        *folder.glob("options*.json")
    ]
    if len(found) > 1:
        raise InputError(f"{folder}: the study has several options files, so give one of them in its place")
    return found[0] if found else None


def _read_options(path: Path) -> dict[str, Any]:
    try:
        options = json.loads(read_text(path))
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path}: this is not JSON ({error})") from None
    if not isinstance(options, dict) or not options.keys() & _DEFAULTS:
        raise InputError(f"{path}: this is no options file of Antares-Xpansion")
    for key in options.keys() & _DEFAULTS:
        if not isinstance(options[key], str if isinstance(_DEFAULTS[key], str) else int | float):
            raise InputError(f"{path}: {key} cannot be {options[key]!r}")
    return options


def _read_structure(path: Path) -> dict[str, Candidates]:
    files: dict[str, Candidates] = {}
    for number, words in _lines(path):
        if len(words) != 3 or not words[2].isdecimal():
            raise InputError(f"{path}, line {number}: expected a file, a candidate and a column's position")
        files.setdefault(words[0], {})[words[1]] = int(words[2])
    return files


def _weights(source: Path, root: Path, options: dict[str, Any], names: list[str]) -> list[float]:
    """Antares-Xpansion states each weight by a divisor."""
    if (kind := options["SLAVE_WEIGHT"]) in ("UNIFORM", "CONSTANT"):
        given, total = dict.fromkeys(names, 1.0), len(names) if kind == "UNIFORM" else options["SLAVE_WEIGHT_VALUE"]
    else:
        source = root / kind
        given = {words[0]: parse_number(words[-1]) for _, words in _lines(source)}
        total = given.get("WEIGHT_SUM", math.nan)
    if not 0 < total < math.inf:
        raise InputError(f"{source}: WEIGHT_SUM or SLAVE_WEIGHT_VALUE must be a positive number")
    for name in (name for name in names if not 0 <= given.get(name, math.nan) < math.inf):
        raise InputError(f"{source}: {name} has no weight, or one that is negative or no number")
    return [given[name] / total for name in names]


def _lines(path: Path) -> list[tuple[int, list[str]]]:
    return [(number, line.split()) for number, line in enumerate(read_text(path).split("\n"), 1) if line.strip()]
