"""Programs of many stages with integer columns in any stage. Set EXAMPLES for more."""

import os
from dataclasses import replace

import numpy as np
import pytest
from reference import agrees, by_highs, by_scip
from risky_trees import NestedLp
from staged_models import cost_of_following, draw, solve, with_penalty, with_ties

from scipbenders import MultiStageProblem, Problem, Scenario, Stage
from scipbenders.multistage.integer.mips import StageMipParameters
from scipbenders.multistage.rounds import SamplingParameters

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 6))


def draw_with_integers(seed):
    """Returns a small model with bounded integer columns, and says whether all its states are binary."""
    rng = np.random.default_rng([seed, 4])
    drawn = next(own for k in range(100) if len((own := draw(seed + 300_000 * k)).paths()) <= 24)
    if rng.random() < 0.3:
        drawn = with_ties(drawn, rng)
    if rng.random() < 0.2:
        drawn = with_penalty(drawn, 1e5)
    has_binary_states = bool(seed // 3 % 2) and drawn.door == "python"
    layers = []
    for layer in drawn.layers:
        integer = ~layer.is_slack & (rng.random(len(layer.is_slack)) < 0.6)
        before = layers[-1].integer if layers else np.zeros(0)

        def changed(data, integer=integer, before=before):
            upper = np.where(integer, np.minimum(data.y_upper, 1 if has_binary_states else 6), data.y_upper)
            return replace(data, y_upper=upper, T=data.T * before if has_binary_states else data.T)

        outcomes = [[changed(data) for data in own] for own in layer.outcomes]
        layers.append(replace(layer, integer=integer, outcomes=outcomes, y_lower=np.where(integer, 0, layer.y_lower)))
    return replace(drawn, layers=layers), has_binary_states


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_trees_are_proved_if_their_states_are_binary_and_are_otherwise_enclosed(seed, here):
    drawn, has_binary_states = draw_with_integers(seed)
    cvar = (0.6, 0.5) if seed % 5 == 4 else None
    whole = NestedLp(drawn, cvar).problem() if cvar else drawn.extensive_form()
    nodes = StageMipParameters(most_nodes=0 if seed % 7 == 3 else 200)
    options = {
        "method": "nested",
        "cvar": cvar,
        "time_limit": 60,
        "parameters": [nodes, SamplingParameters(simulated=50)],
    }
    result = solve(drawn.source(here), **options)
    status, value, _ = by_highs(whole)
    if not agrees(result, status, value):
        status, value, _ = by_scip(whole)
    assert agrees(result, status, value) or (result.status == "gap_open" and not has_binary_states)
    if status != "optimal":
        assert result.objective is None or status == "unbounded"
        return

    tolerance = 5e-6 * max(abs(value), 1)
    assert whole.sign * (result.bound - value) <= tolerance
    if result.objective is not None:
        assert whole.sign * (result.objective - value) >= -tolerance
        assert cvar or cost_of_following(result.policy, result.policy._graph) == pytest.approx(
            result.objective, abs=tolerance
        )
    if len(drawn.paths()) > 1:
        sampled = solve(drawn.source(here), max_scenarios=1, **options)
        assert sampled.status == "gap_open" and whole.sign * (sampled.bound - value) <= tolerance


def test_the_published_value_of_generation_expansion():
    """From the data of SDDP.jl's `generation_expansion`. The columns are five units, the output and the shortage."""
    demands = [
        [4, 3, 1, 3, 0, 9, 8, 17],
        [0, 9, 4, 2, 19, 19, 13, 7],
        [25, 11, 4, 14, 4, 6, 15, 12],
        [6, 7, 5, 3, 8, 4, 17, 13],
    ]
    in_order = np.eye(4, 7, 1) - np.eye(4, 7)
    W = np.r_[np.eye(5, 7), in_order, [[1, 1, 1, 1, 1, -1, 0], [0, 0, 0, 0, 0, 1, 1]]]
    T = np.r_[-np.eye(5, 7), np.zeros((6, 7))]
    is_unit = np.arange(7) < 5
    bounds = 0, np.where(is_unit, 1, np.inf)

    def costs(t):
        """A unit that is held costs what is saved by buying it a stage later."""
        holding = 1e4 * 0.99**t * (1 if t == 4 else 0.01)
        return [*[holding] * 5, 4 * 0.99**t, 5e5]

    def sides(demand):
        return [0] * 10 + [demand / 2]

    stages = [
        Stage(
            [Scenario(1 / 8, lower=sides(d)) for d in own], d=costs(t), T=T, W=W, y_bounds=bounds, y_integrality=is_unit
        )
        for t, own in enumerate(demands, 1)
    ]
    first = Problem(costs(0), constraints=(W, sides(5), np.inf), bounds=bounds, integrality=is_unit)
    model = MultiStageProblem(first, stages)
    proved = solve(model, method="nested", time_limit=60)
    assert proved.status == "optimal" and proved.objective == pytest.approx(2_078_860, abs=1_000)
    sampled = solve(model, max_scenarios=100, time_limit=60)
    assert proved.objective * (1 - 1e-4) <= sampled.bound <= proved.objective * (1 + 1e-6)
    assert np.isin(sampled.policy.simulate(20)["y[0-4]"][:, 1:], range(6)).all()


def test_a_gap_that_no_cut_closes_is_reported():
    """Any amount above zero needs a whole truck. Its convex envelope promises half a truck for half a load."""
    load = Problem([0], bounds=(0, 1), constraints=([[1]], 0.5, np.inf))
    truck = Stage(d=[10], T=[[-1]], W=[[1]], lower=0, y_bounds=(0, 1), y_integrality=1)
    result = solve(MultiStageProblem(load, [truck]), method="nested", time_limit=30)
    assert (result.status, result.bound, result.objective) == ("gap_open", pytest.approx(5), pytest.approx(10))
    assert "unless all states are binary" in " ".join(result.notes)


def test_a_binary_state_that_only_integrality_forbids_is_cut_off():
    switch = Problem([-5], bounds=(0, 1), integrality=1)
    pairs = Stage(d=[1], T=[[-1]], W=[[2]], lower=2, upper=2, y_integrality=1)
    result = solve(MultiStageProblem(switch, [pairs]), method="nested", time_limit=30)
    assert (result.status, result.objective, result.feasibility_cuts) == ("optimal", pytest.approx(1), 1)
