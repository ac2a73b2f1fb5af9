"""Two-stage stochastic programs in SMPS: a core, a time and a stoch file."""

from collections.abc import Sequence
from pathlib import Path

from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.files.mps import NeedsScip, read_mps
from scipbenders.files.smps.locate import SMPS_SUFFIXES, locate
from scipbenders.files.smps.stages import Stages
from scipbenders.files.smps.stoch import read_stoch
from scipbenders.files.text import read_bytes, read_text
from scipbenders.model.stochastic import StochasticProblem

__all__ = ["SMPS_SUFFIXES", "read_smps"]


def read_smps(paths: Sequence[Path], max_file_mb: float, clock: Clock) -> StochasticProblem:
    core_path, time_path, stoch_path = locate(paths)
    try:
        core = read_mps(core_path, read_bytes(core_path, max_file_mb), clock)
    except NeedsScip as error:
        raise InputError(f"{core_path}: {error} is not supported in a core file") from None
    stages = Stages(core, time_path, read_text(time_path, max_file_mb))
    distribution = read_stoch(stoch_path, read_text(stoch_path, max_file_mb), stages, clock)
    return StochasticProblem.from_parts(stages.first, stages.second, stages.T, distribution)
