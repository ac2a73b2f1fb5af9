"""One block for each scenario, straight from the shared second stage."""

import numpy as np

from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.family import Family, shared, weighted
from scipbenders.util.clock import Clock


def split_by_scenario(scenarios: ScenarioSet, clock: Clock) -> Decomposition:
    first, recourse = scenarios.first_stage, scenarios.recourse
    families = [
        Family(
            group.scenarios,
            *weighted(first.sign * shared(group.cost), group.probabilities),
            W=group.W,
            T=Coupling(group.T, group.W.shape[0]),
            row_lower=shared(group.row_lower),
            row_upper=shared(group.row_upper),
            lower=shared(group.lower),
            upper=shared(group.upper),
            integer=recourse.integer,
        ).without_free_rows()
        for group in clock.watching(scenarios.groups)
    ]
    width, starts = len(first.cost), len(recourse.cost) * np.arange(scenarios.count + 1)
    columns = width + np.arange(starts[-1])
    return Decomposition(first.normalised(), families, np.arange(width), columns, starts, scenarios.count)


def recourse_fits_blocks(scenarios: ScenarioSet) -> bool:
    """Integer recourse stays in the blocks only if each first-stage column in them is binary or fixed."""
    first, groups = scenarios.first_stage, scenarios.groups
    return not scenarios.recourse.integer.any() or all(first.is_binary_in(group.T.indices) for group in groups)
