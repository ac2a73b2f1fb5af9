"""Two-stage stochastic programs in SMPS: a core, a time and a stoch file."""

from collections.abc import Sequence
from pathlib import Path

from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.files.lp import read_lp, starts_like_lp
from scipbenders.files.model_file import ModelFile
from scipbenders.files.mps import read_mps
from scipbenders.files.smps.locate import SMPS_SUFFIXES, locate, other_cores
from scipbenders.files.smps.stages import Stages
from scipbenders.files.smps.stoch import read_stoch
from scipbenders.files.text import read_bytes, read_text
from scipbenders.model.stochastic import StochasticProblem

__all__ = ["SMPS_SUFFIXES", "read_smps"]


def read_smps(paths: Sequence[Path], max_file_mb: float, clock: Clock) -> StochasticProblem:
    """A guess at the core may be the extensive form. Then the other files do not fit, and the next one is tried."""
    core_path, time_path, stoch_path = locate(paths)
    errors: list[InputError] = []
    for candidate in [core_path, *other_cores(paths, core_path, time_path)]:
        try:
            stages = Stages(_read_core(candidate, max_file_mb, clock), time_path, read_text(time_path, max_file_mb))
            distribution = read_stoch(stoch_path, read_text(stoch_path, max_file_mb), stages, clock)
        except InputError as error:
            errors.append(error)
            continue
        if errors:
            stages.first.notes.append(
                f"the core is {candidate.name}, since {core_path.name} does not fit the other files"
            )
        return StochasticProblem.from_parts(stages.first, stages.second, stages.T, distribution)
    raise errors[0]


def _read_core(path: Path, max_file_mb: float, clock: Clock) -> ModelFile:
    data = read_bytes(path, max_file_mb, clock)
    core = (read_lp if starts_like_lp(data) else read_mps)(path, data, clock)
    if core.special:
        raise InputError(
            f"{path}: SOS, semi-continuous, indicator and quadratic parts are not supported in a core file"
        )
    return core
