"""From a study to a model whose blocks are read only where they are solved."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from scipbenders.io.antares.study import Part, locate_study
from scipbenders.model.block_model import BlockModel, LinkedBlocks
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

ModelReader = Callable[[Path, float, Clock], Problem]
_COLUMNS_OF_SAVED_MASTER = {"alpha", "alpha_0"}


def read_study(path: Path, max_file_mb: float, clock: Clock, read_model: ModelReader) -> BlockModel:
    """`path` is the study's folder, or an options file in it."""
    study = locate_study(path, max_file_mb, clock)
    master = _with_candidates(read_model(study.master.path, max_file_mb, clock), study.master, set())
    if set(master.names) - study.master.candidates.keys() >= _COLUMNS_OF_SAVED_MASTER:
        raise InputError(
            f"{study.master.path}: Antares-Xpansion has saved this master with its columns alpha, which would count"
            " the cost of each block twice. Name the first master in MASTER_NAME"
        )
    if study.is_relaxed:
        master.integer = np.zeros_like(master.integer)
    if path.is_dir():
        file = study.options_file
        master.notes.append(f"the options are those of {file.name}" if file else "no options file, so each weight is 1")
    make = partial(_block, study.blocks, set(master.names), read_model, max_file_mb)
    return LinkedBlocks(master, len(study.blocks), make)


def _block(
    blocks: list[Part], taken: set[str], read_model: ModelReader, max_file_mb: float, k: int
) -> tuple[Problem, float]:
    """Antares-Xpansion fixes a candidate by overwriting its bounds in the block, so only the master's count."""
    part = blocks[k]
    block = _with_candidates(read_model(part.path, max_file_mb, Clock()), part, taken)
    columns = [block.names.positions[name] for name in part.candidates]
    block.lower[columns] = -np.inf
    block.upper[columns] = np.inf
    block.integer[columns] = False
    return block, part.weight


def _with_candidates(problem: Problem, part: Part, taken: set[str]) -> Problem:
    """A candidate is found by its name, or else by its position. No other column may keep a name that is taken."""
    names = [f"{name}#own" if name in taken else name for name in problem.names]
    placed: dict[int, str] = {}
    for name, stated in part.candidates.items():
        position = problem.names.positions.get(name, stated)
        if position >= len(names):
            raise InputError(f"{part.path}: there is no column {name!r}, and none at position {position}")
        if position in placed:
            raise InputError(f"{part.path}: the candidates {placed[position]!r} and {name!r} are the same column")
        placed[position] = names[position] = name
    return problem.replace(names=Names.of(made_unique(names)))
