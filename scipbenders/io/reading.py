"""Any source into a problem."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeAlias

import pyscipopt

from scipbenders.io.antares import is_study, locate_study, read_study
from scipbenders.io.cip import read_cip
from scipbenders.io.from_scip import from_scip
from scipbenders.io.lp import read_lp
from scipbenders.io.mps import read_mps
from scipbenders.io.nl import name_files, read_nl
from scipbenders.io.outputs import paths_among
from scipbenders.io.smps import SMPS_SUFFIXES, read_smps, smps_files
from scipbenders.io.sof import is_sof, read_sof
from scipbenders.io.special import with_special
from scipbenders.io.text import read_bytes, suffix_of, unpacked_name
from scipbenders.model.block_model import BlockModel
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import check_number

DEFAULT_MAX_SCENARIOS = 100_000
ReadModel: TypeAlias = Problem | StochasticProblem | BlockModel | PolicyGraph
ModelSource: TypeAlias = PathLike | Sequence[PathLike] | pyscipopt.Model | ReadModel


def read_source(
    source: ModelSource, max_file_mb: float, clock: Clock, max_scenarios: int = DEFAULT_MAX_SCENARIOS
) -> ReadModel:
    check_number("max_file_mb", max_file_mb, least=0)
    if isinstance(source, ReadModel):
        return source
    if isinstance(source, pyscipopt.Model):
        return from_scip(source, clock)
    names: Sequence[Any] = source if isinstance(source, list | tuple) else [source]
    if not names or not all(isinstance(name, str | os.PathLike) for name in names):
        raise InputError(
            f"source must be a path, a Problem or a model of a library that we know, not {type(source).__name__}."
            " If it is a model of another library, have that write it as an .mps or .lp file, and pass the file's path"
        )
    paths = [Path(name) for name in names]
    if _is_smps(paths):
        return read_smps(paths, max_file_mb, clock, max(max_scenarios, DEFAULT_MAX_SCENARIOS))
    if is_sof(paths[0]):
        return read_sof(paths[0], max_file_mb, clock)
    if _is_mof(paths[0]):
        raise InputError(f"{paths[0]}: MathOptFormat is not read, so write the model as .mps or .lp")
    if _is_antares(paths[0]):
        return read_study(paths[0], max_file_mb, clock, read_model)
    return read_model(paths[0], max_file_mb, clock)


def paths_of(source: object) -> list[Path]:
    """Lists the paths that a source names, without looking at any file."""
    if isinstance(source, BlockModel):
        return paths_of(source.master)
    return paths_among(source if isinstance(source, list | tuple) else [source])


def files_of(source: object, max_file_mb: float, clock: Clock) -> list[Path]:
    """Lists the files that a source is read from, with those that are found beside the named ones."""
    check_number("max_file_mb", max_file_mb, least=0)
    paths = paths_of(source)
    if not paths:
        return []
    if _is_smps(paths):
        return [*paths, *smps_files(paths, max_file_mb, clock)]
    if _is_antares(paths[0]):
        return locate_study(paths[0], max_file_mb, clock).files
    return [*paths, *name_files(paths[0])] if suffix_of(paths[0]) == ".nl" else paths


def _is_smps(paths: list[Path]) -> bool:
    return len(paths) > 1 or suffix_of(paths[0]) in SMPS_SUFFIXES


def _is_antares(path: Path) -> bool:
    return is_study(path) and not is_sof(path) and not _is_mof(path)


def _is_mof(path: Path) -> bool:
    return unpacked_name(path).name.endswith(".mof.json")


def read_model(path: Path, max_file_mb: float, clock: Clock) -> Problem:
    suffix = suffix_of(path)
    if suffix == ".nl":
        return read_nl(path, max_file_mb, clock).problem
    if suffix not in (".mps", ".qps", ".cip", ".lp") and path.is_file():
        raise InputError(
            f"{path}: unknown extension; expected .mps, .qps, .cip, .lp, .nl, .sof.json or SMPS files, perhaps packed"
        )
    data = read_bytes(path, max_file_mb, clock)
    if suffix == ".cip":
        return read_cip(path, data, clock)
    found = (read_lp if suffix == ".lp" else read_mps)(path, data, clock)
    try:
        return with_special(found.problem, found.special)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
