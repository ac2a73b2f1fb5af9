"""Stochastic programs in SMPS: a core, a time and a stoch file."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from scipbenders.io.lp import read_lp, starts_like_lp
from scipbenders.io.model_file import ModelFile
from scipbenders.io.mps import read_mps
from scipbenders.io.smps.graph import has_late_costs, nodes_of
from scipbenders.io.smps.locate import SMPS_SUFFIXES, locate, other_cores, smps_files
from scipbenders.io.smps.stages import Stages
from scipbenders.io.smps.stoch import read_stoch
from scipbenders.io.smps.time import read_time
from scipbenders.io.text import read_bytes, read_text
from scipbenders.model.distribution import OF_SECOND_STAGE, Distribution
from scipbenders.model.multistage import on_scenario_tree
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

__all__ = ["SMPS_SUFFIXES", "read_smps", "smps_files"]


def read_smps(
    paths: Sequence[Path], max_file_mb: float, clock: Clock, max_scenarios: int
) -> StochasticProblem | PolicyGraph:
    """A guess at the core may be the extensive form. Then the other files do not fit, and the next one is tried."""
    core_path, time_path, stoch_path = locate(paths, max_file_mb, clock)
    errors: list[InputError] = []
    for candidate in [core_path, *other_cores(paths, core_path, time_path)]:
        try:
            core = _read_core(candidate, max_file_mb, clock)
            stages = Stages(
                core, read_time(time_path, read_text(time_path, max_file_mb, clock), core, clock), time_path
            )
            distribution, nodes = read_stoch(stoch_path, read_text(stoch_path, max_file_mb, clock), stages, clock)
        except InputError as error:
            errors.append(error)
            continue
        if errors:
            stages.first.notes.append(
                f"the core is {candidate.name}, since {core_path.name} does not fit the other files"
            )
        problem = StochasticProblem.from_parts(stages.first, stages.second, stages.T, distribution)
        if len(stages.periods.names) == 2:
            return problem
        later = Distribution([factor.only(OF_SECOND_STAGE) for factor in distribution.factors])
        return PolicyGraph(
            nodes_of(stages, later, nodes, stoch_path, max_scenarios, clock),
            {0: 1.0},
            notes=stages.first.notes,
            flatten=partial(_flattened, problem.with_distribution(later), stages, nodes),
            averaged_costs=has_late_costs(stages, distribution, nodes),
        )
    raise errors[0]


def _flattened(problem: StochasticProblem, stages: Stages, factor_nodes: list[Array], clock: Clock) -> Problem:
    """A factor has no say in the probability of a node before it is revealed, even if its own do not sum to one."""
    distribution, periods = problem.distribution, stages.periods
    nodes, weights = np.zeros((len(periods.names), distribution.count), int), np.ones((len(periods.names), 1))
    for factor, own, outcomes in zip(distribution.factors, factor_nodes, distribution.outcomes(), strict=True):
        nodes = np.array(
            [np.unique(line, return_inverse=True)[1] for line in nodes * (own.max() + 1) + own[:, outcomes]]
        )
        is_hidden = (own == own[:, :1]).all(axis=1, keepdims=True) & (len(factor.probabilities) > 1)
        weights = weights * factor.probabilities[outcomes] / np.where(is_hidden, factor.probabilities.sum(), 1.0)
    later = periods.of_rows[stages.first_row :], periods.of_columns[stages.first_column :]
    return on_scenario_tree(ScenarioSet(problem, clock), nodes, weights, *later)


def _read_core(path: Path, max_file_mb: float, clock: Clock) -> ModelFile:
    data = read_bytes(path, max_file_mb, clock)
    core = (read_lp if starts_like_lp(data) else read_mps)(path, data, clock)
    if core.special:
        raise InputError(
            f"{path}: SOS, semi-continuous, indicator and quadratic parts are not supported in a core file"
        )
    return core
