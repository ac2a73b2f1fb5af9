"""Structure that is found in the matrix alone, and the prices that come back through it. Set EXAMPLES for more."""

import csv
import logging
import os
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse as sp
from conftest import ROOT
from planning_models import (
    capacities,
    chain,
    copies,
    investment_periods,
    loosely_tied,
    penalised_chain,
    planning_model,
    shuffled,
)
from reference import agrees, assert_duals_prove, by_highs, optimum_of_file
from spellings import widened
from trees import solve, solve_tuned

from scipbenders import InputError, Problem, inspect, read, write
from scipbenders.algorithms.layout import ThetaParameters
from scipbenders.benchmarks import generators
from scipbenders.benders.plugins.stabilisation.level import LevelParameters
from scipbenders.benders.relaxation import Relaxation
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.solvers import Engine, engine_for
from scipbenders.solvers.whole import solve_near
from scipbenders.structure.partition.partition import Pattern
from scipbenders.structure.split import labels_by_columns, split_into_families
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble

COUNT = int(os.environ.get("EXAMPLES", 12))
ENERGY = ROOT / "instances" / "energy.mps"


@pytest.mark.parametrize("shard", range(2))
def test_planning_models_and_their_duals(shard):
    decomposed = 0
    for seed in range(shard, COUNT, 2):
        problem = planning_model(seed)
        result = solve(problem, duals=True, time_limit=60)
        assert agrees(result, *by_highs(problem)), seed
        decomposed += result.blocks > 1
        if result.x is not None:
            assert problem.violation(result.x) is None
            assert_duals_prove(problem, result.x, np.array(list(result.duals.values())))
    assert decomposed > COUNT / 4


def test_inspect_and_the_log_say_what_was_chosen(caplog):
    problem = shuffled(read(ENERGY), np.random.default_rng(0))
    with caplog.at_level(logging.INFO):
        result = solve(problem)
    structure = inspect(problem)
    reason = next(text for text in structure.recognised if text.startswith("the master has"))
    assert "9 continuous linking columns, 4 linking-row shares" in reason
    assert reason in caplog.text
    assert (structure.to_dict()["master"]["columns"], structure.blocks, result.blocks) == (13, 4, 4)
    assert problem.sign * result.objective == optimum_of_file(ENERGY)


def test_copies_leave_one_first_stage():
    problem = copies(np.random.default_rng(3))
    width = sum(name.startswith("x_0_") for name in problem.names)
    assert inspect(problem).to_dict()["master"] | {"integer_columns": 0} == {
        "columns": width,
        "integer_columns": 0,
        "rows": 1,
    }


def test_a_chain_is_cut_at_its_levels():
    problem = chain(np.random.default_rng(1))
    structure = inspect(problem)
    in_master = {
        name.split("_")[0] for name, block in zip(problem.names, structure.column_blocks, strict=True) if block < 0
    }
    assert in_master == {"size", "store", "level"}
    assert structure.blocks > 2
    assert agrees(solve(problem), *by_highs(problem))


def test_the_first_round_has_an_incumbent():
    result = solve(ENERGY, callback=lambda event: event.kind == "incumbent")
    assert (result.statistics.evaluations, result.status) == (1, "interrupted")


@pytest.mark.parametrize("modular", [False, True])
def test_programs_see_the_same_x_as_with_the_integer_columns_alone(modular):
    problem, seen = generators.energy_planning(modular=modular), []
    best = solve(problem, callback=lambda event: seen.append(event.x) if event.kind == "incumbent" else None)
    x = best.x[problem.integer] if modular else best.x
    assert best.blocks == 4
    assert np.array_equal(seen[-1], x)
    assert solve(problem, start=x, node_limit=0).objective == pytest.approx(best.objective, rel=2e-6)


def test_a_cut_rule_sees_the_integer_columns_alone():
    def rule(blocks):
        widths.add(len(blocks.x))
        return blocks.duals

    problem, widths = generators.energy_planning(periods=2, hours=8, modular=True), set()
    assert agrees(result := solve(problem, cut_rule=rule), *by_highs(problem))
    assert widths == {6} and "the stated master" in result.notes[0]
    assert solve(problem, cut_rule=rule, master="auto").notes == [] and max(widths) > 6


def test_a_dec_file_with_a_linking_row_keeps_its_blocks(here):
    inspect(ENERGY).write("energy.dec")
    assert Path("energy.dec").read_text().endswith("MASTERCONSS\nemissions\n")
    result = solve(ENERGY, decomposition="energy.dec")
    assert (result.blocks, result.objective) == (4, optimum_of_file(ENERGY))
    assert inspect(ENERGY, decomposition="energy.dec").to_dict()["master"]["columns"] == 13


def test_large_blocks_go_to_highs_and_the_log_says_so(caplog):
    problem = generators.energy_planning(zones=3, periods=6, hours=110)
    with caplog.at_level(logging.INFO):
        assert agrees(solve(problem, workers=2), *by_highs(problem))
    assert "HiGHS for 6 blocks" in caplog.text


def test_an_lp_without_structure_goes_to_the_interior_point_method():
    rng = np.random.default_rng(0)
    problem = Problem(rng.uniform(1, 2, 150), constraints=(rng.random((100, 150)), 1, np.inf))
    result = solve(problem, duals=True)
    assert "interior point method" in result.summary() and "no Benders cuts" in result.summary()
    assert agrees(result, *by_highs(problem))
    assert_duals_prove(problem, result.x, np.array(list(result.duals.values())))
    assert solve(problem.replace(upper=np.full(150, 1e-4)), method="auto").status == "infeasible"


def test_duals_from_the_command_line(cli):
    # One more unit of demand costs 3, and one more of y would save 3 - 1.
    rows = ([[1, 1, 0], [0, 0, 1]], [5, 0.5], np.inf)
    problem = Problem(
        [3, 1, 1],
        constraints=rows,
        integrality=[0, 0, 1],
        bounds=(0, [9, 2, 9]),
        names=["x", "y", "n"],
        row_names=["=demand", "r"],
    )
    write(problem, "small.mps")
    assert cli("solve", "small.mps", "--duals", "prices.csv").returncode == 0
    found = {
        (row["kind"], row["name"]): float(row["value"])
        for row in csv.DictReader(Path("prices.csv").read_text().splitlines())
    }
    assert found == {
        ("dual", "'=demand"): 3,
        ("dual", "r"): 0,
        ("reduced_cost", "x"): 0,
        ("reduced_cost", "y"): -2,
        ("reduced_cost", "n"): 1,
    }
    with pytest.raises(InputError, match="no duals"):
        solve(problem).write_duals("prices.csv")


def test_duals_of_a_stochastic_program_are_those_of_its_extensive_form(here):
    write("instances/bakery.cor", "whole.cip")
    result, whole = solve("instances/bakery.cor", duals=True), read("whole.cip")
    values = result.values | {
        f"{name}@{k}": y for k, part in enumerate(result.scenarios) for name, y in part.values.items()
    }
    assert_duals_prove(
        whole,
        np.array([values[name] for name in whole.names]),
        np.array([result.duals[name] for name in whole.row_names]),
    )


@pytest.mark.parametrize("distance", [0, 1e-4, 0.01])
def test_the_limits_near_a_point_give_the_optimum_and_its_duals_or_nothing(distance):
    """The point lies that far from the optimum, towards the optimum of other costs."""
    solved = 0
    for seed in range(8):
        problem = capacities(rng := np.random.default_rng(seed), periods=2, hours=40)
        problem = problem.replace(integer=problem.integer & False).normalised()
        status, value, best = by_highs(problem)
        if status == "optimal":
            other = by_highs(problem.replace(cost=problem.cost * rng.uniform(0.2, 5, len(best))))[2]
            if solution := solve_near(problem, Clock(60), best + distance * (other - best)):
                solved += 1
                assert problem.violation(solution.point) is None
                assert problem.cost @ solution.point + problem.offset == pytest.approx(value)
                assert_duals_prove(problem, *solution)
    assert solved >= 4


@pytest.mark.parametrize("failures", [1, 2, 5])
def test_a_master_in_numerical_trouble_keeps_most_of_its_cuts(failures, monkeypatch):
    """Both LP solvers are made to fail on the master, some times in a row, once it has 40 cuts."""
    sizes, solve_master = [], Relaxation._solve_past_trouble

    def with_trouble(relaxation):
        def solve_or_fail(lp):
            if len(relaxation.cuts) >= 40 or 0 < len(sizes) <= failures:
                sizes.append(len(relaxation.cuts))
                if len(sizes) <= failures:
                    raise NumericalTrouble("this test says so")
            return solve_lp(lp)

        solve_lp = Engine.solve
        with monkeypatch.context() as patch:
            patch.setattr(Engine, "solve", solve_or_fail)
            return solve_master(relaxation)

    monkeypatch.setattr(Relaxation, "_solve_past_trouble", with_trouble)
    result = solve(problem := read(ENERGY), time_limit=60)
    assert agrees(result, *by_highs(problem)) and result.notes == []
    assert sizes[failures] >= 0.6 ** (failures - 1) * sizes[0]


def test_tall_blocks_stay_with_scip():
    assert [engine_for("auto", rows, 3000) for rows in (500, 3000, 12_000)] == ["scip", "highs", "scip"]


def test_blocks_that_are_alike_as_written_keep_their_order():
    """Six matrices, eight blocks of each. Every block ties the master to another of its rows."""
    rng, blocks = np.random.default_rng(0), 48
    kinds = rng.uniform(1, 2, (6, 8, 8))
    T = np.vstack([np.eye(8)[rng.permutation(8)] for _ in range(blocks)])
    matrix = sp.hstack([T, sp.block_diag([kinds[block % 6] for block in range(blocks)])])
    problem = Problem(np.ones(matrix.shape[1]), constraints=(matrix, 1, np.inf))
    partition = labels_by_columns(
        problem, Pattern(problem.matrix, problem.integer).partition(np.arange(matrix.shape[1]) < 8).blocks
    )
    assert [len(family) for family in split_into_families(problem, partition, Clock()).families] == [8] * 6


def with_cap(problem, most):
    return widened(problem, 0, rows=(1.0 * ~problem.integer, -np.inf, most))


@pytest.mark.parametrize(("share", "is_split"), [(2.0, False), (0.999, True)])
def test_a_linking_row_is_set_aside_until_it_binds(share, is_split, caplog):
    """Spare flow earns a little, so that a cap on all flows can bind."""
    plain = ScenarioSet(generators.stochastic_facility_location(sites=4, customers=5, scenarios=20)).extensive_form()
    plain = plain.replace(first_stage=None, cost=np.where(plain.integer, plain.cost, plain.cost - 2 * plain.cost.max()))
    plain = plain.replace(row_upper=np.where(plain.row_lower > 0, 1.5 * plain.row_lower, plain.row_upper))
    problem = with_cap(plain, share * by_highs(plain)[2][~plain.integer].sum())
    with caplog.at_level(logging.INFO):
        result = solve(problem, duals=True, time_limit=60)
    assert "set aside 1 linking row" in caplog.text
    assert ("a linking row binds after all" in caplog.text) == is_split
    assert agrees(result, *by_highs(problem))
    assert_duals_prove(problem, result.x, np.array(list(result.duals.values())))


def test_a_given_master_is_completed_by_shares():
    problem = read(ENERGY)
    master = [name for name, block in zip(problem.names, inspect(problem).column_blocks, strict=True) if block < 0]
    result = solve(problem, master=master)
    assert (result.blocks, result.objective) == (4, optimum_of_file(ENERGY))


@pytest.mark.parametrize("flaw", [None, "must run", "cheap"])
def test_the_level_method_settles_penalties_and_a_capacity_without_cost(flaw):
    problem = penalised_chain(np.random.default_rng(0), flaw)
    result = solve(problem, time_limit=60)
    assert agrees(result, *by_highs(problem))
    assert result.blocks > 1 and result.notes == []
    assert result.statistics.techniques["level-set"] > result.statistics.evaluations / 2
    assert result.x.max() < 1e6  # the line has not run away


@pytest.mark.parametrize("most_thetas", [32, 2], ids=["a theta for each block", "blocks that share a theta"])
def test_blocks_are_left_out_at_rejected_points_and_the_answer_stays(most_thetas):
    parameters = [LevelParameters(batch_work=0.0), ThetaParameters(in_level_method=most_thetas, dense_work=0.0)]
    flawed = [penalised_chain(np.random.default_rng(1), flaw) for flaw in ("must run", "cheap")]
    left_out = 0
    for problem in (*flawed, *map(planning_model, range(100, 112))):
        result = solve_tuned(problem, time_limit=60, parameters=parameters)
        assert agrees(result, *by_highs(problem))
        left_out += result.statistics.techniques.get("batches", 0)
    assert left_out > 20


def test_a_few_large_periods_are_found():
    problem = shuffled(investment_periods(np.random.default_rng(0)), np.random.default_rng(0))
    result = solve(problem, time_limit=60)
    assert result.blocks == 3 and agrees(result, *by_highs(problem))


def test_linking_columns_that_do_not_stand_out_are_found():
    structure = inspect(loosely_tied(np.random.default_rng(0), ties=10))
    assert structure.blocks == 6 and np.flatnonzero(structure.column_blocks < 0).tolist() == list(range(12000, 12010))


def test_where_nothing_is_found_the_verdict_says_what_was_tried():
    objection = inspect(loosely_tied(np.random.default_rng(0), ties=3000)).objection
    assert "dense columns" in objection and "give them as master" in objection


def test_a_chain_under_a_quota_is_cut_and_shared():
    problem = shuffled(chain(np.random.default_rng(1)), np.random.default_rng(0))
    structure = inspect(problem)
    assert f"{structure.blocks} linking-row shares" in " ".join(structure.recognised)
    assert structure.blocks > 2
