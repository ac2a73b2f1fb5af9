"""Samples, re-solves and files of a `BlockModel`, against HiGHS on its joined form or a derivation."""

from dataclasses import replace

import numpy as np
import pyscipopt
import pytest
from block_models import Drawn, draw
from reference import agrees, by_highs
from test_block_models import BEST, CAPACITY, day, day_costs, plant

import scipbenders
from scipbenders import BlockModel, InputError, Problem, Solver, solve


def need(demand, most_bought=np.inf, price=6):
    """Make up to the capacity at 1, and buy the rest."""
    rows = [[-1, 1, 0], [0, 1, 1]], [-np.inf, demand], [0, np.inf]
    bounds = 0, [np.inf, np.inf, most_bought]
    return Problem([0, 1, price], constraints=rows, bounds=bounds, names=["capacity", "made", "bought"])


def test_a_sample_makes_only_its_blocks_and_estimates_the_cost_of_its_plan():
    """Demand is uniform on [0, 10], so a capacity c costs 2 c + 5 + (10 - c)^2 / 4, which is 21 at c = 6."""

    def make(k):
        made.append(k)
        return need(k / 1e8), 1e-9

    made = []
    result = solve(BlockModel(Problem([2], names=["capacity"]), 10**9, make), samples=30, workers=1, time_limit=60)
    capacity = result["capacity"]
    assert (result.samples, result.estimate.samples, len(made)) == (30, 60, 90)
    assert result.estimate.low < 2 * capacity + 5 + (10 - capacity) ** 2 / 4 < result.estimate.high < 24
    sample = Drawn(Problem([2], names=["capacity"]), [(need(k / 1e8), 1 / 30) for k in made[:30]], None)
    assert agrees(result, *by_highs(sample.joined())) and len(result.notes) == 1
    assert result.block_values(29)["bought"] == pytest.approx(made[29] / 1e8 - capacity)


def test_a_sample_that_has_each_block_equally_often_is_the_model_whatever_its_weights():
    master = Problem([-7], integrality=1, bounds=(0, 20), names=["capacity"], sense="maximize", offset=3)
    blocks = [
        (need(demand).replace(cost=np.array([0, -1.0, -6]), sense="maximize"), weight)
        for demand, weight in [(2, 3), (9, 0), (5, 0.5), (7, 1)]
    ]
    drawn = Drawn(master, blocks, None)
    result = solve(drawn.model(), samples=40, replications=2, workers=1, time_limit=60)
    assert agrees(result, *by_highs(drawn.joined())) and "the weights differ" in result.notes[1]
    assert (result.estimate.low, result.estimate.high) == pytest.approx((result.objective, result.objective))
    assert result.gap_bound.high == pytest.approx(0, abs=1e-4)


def test_an_error_in_a_sample_names_the_block_as_make_knows_it():
    with pytest.raises(InputError, match=r"block (\d\d|[6-9]): its weight"):
        solve(plant(lambda k: (day(k)[0], 1 if k < 6 else -1)), samples=2, workers=2, time_limit=60)
    either = pyscipopt.Model()
    either.addConsSOS1([either.addVar("capacity"), either.addVar("other")])
    with pytest.raises(InputError, match=r"block (\d\d|[6-9]): it has a constraint"):
        solve(plant(lambda k: day(k) if k < 6 else either), samples=2, workers=1, time_limit=60)
    with pytest.raises(InputError, match="samples cannot be used with method 'nested'"):
        solve(plant(), samples=2, method="nested", time_limit=60)


def test_a_solver_keeps_the_cuts_of_the_blocks_that_are_unchanged():
    solver = Solver(workers=2, time_limit=60)
    assert solver.solve(plant()).objective == pytest.approx(BEST)
    tighter = solver.solve(plant(most=CAPACITY - 1))
    assert tighter.objective == pytest.approx(2.2 * (CAPACITY - 1) + day_costs(CAPACITY - 1).mean())
    assert tighter.notes[0].startswith("reused")
    cheaper = Drawn(plant(most=CAPACITY - 1).master, [day(k) if k % 2 else (need(1), 1 / 12) for k in range(12)], None)
    result = solver.solve(cheaper.model())
    assert agrees(result, *by_highs(cheaper.joined()))
    assert result.notes[0].startswith("reused") and result.notes[1:] == ["the last plan was tried as a start"]


def test_a_feasibility_cut_goes_with_the_block_that_made_it():
    solver = Solver(time_limit=60)
    master = Problem([20], bounds=(0, 50), names=["capacity"])
    for demands in [(7, 9), (7, 2), (3, 2)]:
        result = solver.solve(BlockModel(master, 2, [need(demand, most_bought=1) for demand in demands].__getitem__))
        assert result["capacity"] == pytest.approx(max(demands) - 1, rel=1e-5)


def test_a_cut_that_rests_on_a_row_of_the_master_goes_with_that_row():
    """While capacity <= 100 open, a plant that is closed can make nothing, and the cuts may say so."""
    rows = [[-1, 1, 1, 0, 0], [0, 1, 0, 1, 0], [0, 0, 1, 0, 1]], [-np.inf, 3, 4], [0, 3, 4]
    block = Problem([0, 1, 1, 9, 9], constraints=rows, names=["capacity", "a", "b", "lack_a", "lack_b"])
    solver = Solver(time_limit=60)
    for side, optimum in [(0, 7 + 30 + 7), (50, 7 + 7)]:
        tie = [[1, -100]], -np.inf, side
        master = Problem([1, 30], constraints=tie, integrality=[0, 1], bounds=(0, [50, 1]), names=["capacity", "open"])
        assert solver.solve(BlockModel(master, 1, lambda _: block)).objective == pytest.approx(optimum)


@pytest.mark.parametrize(("seed", "suffix"), [(1, "mps"), (2, "cip"), (4, "mps")])
def test_the_written_file_is_the_extensive_form(seed, suffix, here):
    drawn = replace(draw(seed), cvar=None)
    scipbenders.write(drawn.model(), f"whole.{suffix}")
    found = scipbenders.read(f"whole.{suffix}")
    assert set(found.names) == set(drawn.joined().names)
    assert by_highs(found)[:2] == pytest.approx(by_highs(drawn.joined())[:2])


def test_write_refuses_what_would_be_lost_or_would_be_another_model(here):
    with pytest.raises(InputError, match="no block has a column called 'Capacity'"):
        scipbenders.write(BlockModel(Problem([2], names=["Capacity"]), 2, day), "whole.mps")
    scipbenders.write(need(3), "day.mps")
    with pytest.raises(InputError, match=r"block 0: day\.mps"):
        scipbenders.write(plant(lambda _: "day.mps"), "day.mps")
    block = pyscipopt.Model()
    block.addConsSOS1([block.addVar("capacity"), block.addVar("other")])
    with pytest.raises(InputError, match="block 0: it has a constraint that is neither"):
        scipbenders.write(plant(lambda _: block), "whole.cip")
