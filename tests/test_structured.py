"""Structured models in the disguises of real modellers, against HiGHS on their plain twins. Set EXAMPLES for more."""

import os

import numpy as np
import pytest
from eagerness import EAGER
from habits import HABITS, draw, fault_of
from integer_models import server_location
from planning_models import planning_model
from structured_models import FAMILIES, scheduling
from trees import solve, solve_tuned
from twists import twisted

from scipbenders import SolveError
from scipbenders.util.options import Technique

COUNT = int(os.environ.get("EXAMPLES", 20))
FIRST_SEED = int(os.environ.get("FIRST_SEED", 0))
SHARDS = 4


def fault_in_solving(model, **options):
    """None if the solve ends with the right status, objective and bound. A time limit or a SolveError is a fault."""
    try:
        result = solve_tuned(model.source, time_limit=30, **options)
    except SolveError as error:
        result = error.result
    return fault_of(result, model)


@pytest.mark.parametrize("shard", range(SHARDS))
def test_no_habit_changes_the_answer(shard):
    parameters = EAGER if shard % 2 else ()
    seeds = range(shard * COUNT // SHARDS, (shard + 1) * COUNT // SHARDS)
    assert {seed: fault for seed in seeds if (fault := fault_in_solving(draw(seed), parameters=parameters))} == {}


@pytest.mark.parametrize("shard", range(SHARDS))
@pytest.mark.parametrize("method", ["auto", "tree"])
def test_no_twist_gives_a_false_verdict(shard, method):
    """Each method gets every other seed, and so half of the count."""
    seeds = range(FIRST_SEED + 2 * shard + (method == "tree"), FIRST_SEED + COUNT, 2 * SHARDS)
    drawn = ((seed, *twisted(seed)) for seed in seeds)
    faults = {seed: fault_in_solving(model, method=method, **options) for seed, model, options in drawn}
    assert {seed: fault for seed, fault in faults.items() if fault} == {}


@pytest.mark.parametrize("seed", [2730, 3294])
def test_penalties_that_trouble_the_level_method_are_solved_with_safer_settings(seed):
    assert fault_in_solving(draw(seed)) is None


@pytest.mark.parametrize("seed", [304509, 306141])
def test_a_big_m_on_a_capacity_of_the_master_loses_no_node(seed):
    model, options = twisted(seed)
    assert fault_in_solving(model, **options) is None


@pytest.mark.parametrize(
    ("seed", "method"),
    [(501008, "auto"), (509472, "direct"), (503050, "tree"), (206, "auto")],
    ids=[
        "a big M on a copy of a switch",
        "a big M in equations with slack",
        "a knapsack that is over by 1e-7",
        "decimals that cancel but for their rounding",
    ],
)
def test_no_tolerance_decides_the_answer(seed, method):
    model, options = twisted(seed)
    assert fault_in_solving(model, method=method, **options) is None


@pytest.mark.parametrize("habit", HABITS)
@pytest.mark.parametrize("options", [{"lp_engine": "highs"}, {"method": "direct"}, {"method": "classic"}], ids=str)
def test_nor_does_it_with_another_engine_or_method(habit, options):
    """Each habit is tried on a third of the families."""
    for seed in range(list(HABITS).index(habit) % 3, len(FAMILIES), 3):
        model = draw(seed, [habit])
        assert fault_in_solving(model, **options) is None, seed


def test_a_tightened_cut_keeps_none_of_the_rounding_of_m():
    model = draw(3424, family=scheduling)
    assert fault_in_solving(model) is None


@pytest.mark.parametrize("seed", [2842, 3239], ids=["a penalty's terms cancel", "a side cancels"])
def test_the_presolve_loses_no_digits(seed):
    assert fault_in_solving(draw(seed)) is None


def test_the_models_trigger_every_technique():
    """The first model that triggers each is then solved under every other habit."""
    # test_budget_row.py, test_networks.py, test_long_horizons.py and test_quadratic.py have the models for these.
    wanted = set(Technique) - {
        "budget-row",
        "neighbourhoods",
        "plunging",
        "batches",
        "coarse-start",
        "share-trading",
        "interior-point",
    }
    others = [*map(planning_model, (0, 1, 4, 10, 18, 32)), server_location(0)]  # other tests check these models
    first_seeds = {name: 0 for model in others for name in solve(model, time_limit=30).statistics.techniques}

    def parameters_for(seed):
        return EAGER if seed < len(FAMILIES) else ()

    for seed in (1, 2, 3, 4, 10, 11, 21, 68, 145, *range(400)):  # those that are known to add one come first
        model = FAMILIES[seed % len(FAMILIES)](np.random.default_rng([seed, 1]), None).whole()
        triggered = solve_tuned(model, time_limit=30, parameters=parameters_for(seed)).statistics.techniques
        first_seeds = dict.fromkeys(triggered, seed) | first_seeds
        if first_seeds.keys() >= wanted:
            break
    assert first_seeds.keys() >= wanted
    for seed in set(first_seeds.values()):
        for habit in list(HABITS)[seed % 2 :: 2]:
            model = draw(seed, [habit])
            assert fault_in_solving(model, parameters=parameters_for(seed)) is None, (seed, habit)
