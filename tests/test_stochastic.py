"""Stochastic programs from arrays, against extensive forms that are built here."""

from pathlib import Path

import numpy as np
import pytest
import scipy.sparse as sp
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from reference import assert_right
from trees import solve

from scipbenders import InputError, Problem, Scenario, StochasticProblem, inspect
from scipbenders.io.mps import read_mps
from scipbenders.io.smps.stages import Stages
from scipbenders.io.smps.stoch import read_stoch
from scipbenders.io.smps.time import read_time
from scipbenders.util.clock import Clock

BAKERY = ROOT / "instances" / "bakery.cor"


def random_program(seed, first_stage, integer_recourse):
    rng = np.random.default_rng(seed)
    width, m, n, count = 3, 3, 4, rng.choice([1, 3, 14])
    sense, sign = [("minimize", 1), ("maximize", -1)][rng.integers(2)]
    x_upper, x_integer = (1 if first_stage == "binary" else 4), first_stage != "continuous"
    c, y_integer = sign * rng.integers(0, 9, width), integer_recourse & (rng.random(n) < 0.7)
    draw = {
        "d": lambda: sign * rng.integers(-2, 9, n),
        "T": lambda: rng.integers(-1, 4, (m, width)),
        "W": lambda: rng.integers(-1, 4, (m, n)),
        "lower": lambda: rng.integers(0, 14, m) / 2,
        "upper": lambda: rng.choice([np.inf, 9, 12], m),
    }
    shared = {name: make() for name, make in draw.items()}
    varying = [name for name in draw if rng.random() < (0.9 if name == "lower" else 0.25)]
    changes = [{name: draw[name]() for name in varying if rng.random() < 0.9} for _ in range(count)]
    chances = rng.dirichlet(np.ones(count)) * (np.arange(count) != rng.integers(1, 30))
    chances /= chances.sum()
    first = Problem(c, integrality=x_integer, bounds=(0, x_upper), sense=sense, offset=2)
    scenarios = [Scenario(chance, **change) for chance, change in zip(chances, changes, strict=True)]
    program = StochasticProblem(first, scenarios, **shared, y_bounds=(0, 5), y_integrality=y_integer)

    parts = {name: [(shared | change)[name] for change in changes] for name in draw}
    matrix = sp.hstack([sp.csr_array(np.vstack(parts["T"])), sp.block_diag([sp.csr_array(W) for W in parts["W"]])])
    whole = Problem(
        np.r_[c, (chances[:, None] * parts["d"]).ravel()],
        constraints=(matrix, np.ravel(parts["lower"]), np.ravel(parts["upper"])),
        integrality=np.r_[[x_integer] * width, np.tile(y_integer, count)],
        bounds=(0, np.r_[[x_upper] * width, [5] * (n * count)]),
        sense=sense,
        offset=2,
    )
    return program, whole


@settings(max_examples=40)
@given(
    st.integers(0, 2**32),
    st.sampled_from(["binary", "integer", "continuous"]),
    st.booleans(),
    st.sampled_from(["tree", "tree", "classic", "direct"]),
)
def test_agrees_with_the_extensive_form(seed, first_stage, integer_recourse, method):
    program, whole = random_program(
        seed, first_stage, integer_recourse and (method != "classic" or first_stage == "binary")
    )
    may_leave_gap = integer_recourse and first_stage == "continuous"  # which a tree can take hours to close
    result = solve(program, method="auto" if may_leave_gap and method == "tree" else method, time_limit=30)
    assert_right(result, whole)
    if result.x is not None:
        assert (
            whole.violation(np.concatenate([result.x, *(scenario.y for scenario in result.scenarios)]), tolerance=5e-6)
            is None
        )
        expected_cost = sum(scenario.probability * scenario.cost for scenario in result.scenarios)
        assert program.first_stage.objective(result.x) + expected_cost == pytest.approx(result.objective)


def whole_trucks(x_upper):
    """A truck carries 10 and costs 2; a courier costs 3 a unit."""
    first, demands = (
        Problem([1.2], integrality=1, bounds=(0, x_upper)),
        [Scenario(0.5, lower=1), Scenario(0.5, lower=11)],
    )
    return StochasticProblem(first, demands, d=[2, 3], T=[[1]], W=[[10, 1]], y_integrality=[1, 0])


def test_integer_recourse_is_not_relaxed():
    # x = 0 needs 1 and 2 trucks, and costs 3. x = 1 needs 0 and 1, and costs 2.2. The relaxation would give 1.2.
    result = solve(whole_trucks(x_upper=1))
    assert (result.objective, result.blocks, result.method) == (pytest.approx(2.2), 2, "tree")
    assert [scenario.values["y0"] for scenario in result.scenarios] == [0, 1]


def test_integer_recourse_under_a_general_first_stage_stays_in_its_blocks():
    result = solve(whole_trucks(x_upper=3))
    assert result.objective == pytest.approx(2.2)
    assert (result.method, inspect(whole_trucks(x_upper=3)).to_dict()["master"]["columns"]) == ("tree", 1)
    assert result.notes == []


def test_sampling_gives_a_marked_estimate_around_the_truth():
    truth = solve(BAKERY, method="direct").objective
    result, again, other = (solve(BAKERY, samples=300, seed=seed) for seed in (1, 1, 2))
    assert result.estimate.low < truth < result.estimate.high < 1.02 * truth
    assert result.estimate == again.estimate != other.estimate
    assert "for a sample of 300" in result.summary()
    assert result.to_dict()["estimate"]["value"] == result.estimate.value


def test_too_many_scenarios_are_refused():
    with pytest.raises(InputError, match=r"6 scenarios, more than 5.*--samples"):
        solve(BAKERY, max_scenarios=5)


@pytest.mark.parametrize(
    ("scenario", "cause"),
    [
        (Scenario(1, lower=[1, 2]), "lower of scenario 0"),
        (Scenario(-1), "negative"),
        (Scenario(1, W=[[np.nan]]), "NaN"),
    ],
)
def test_bad_scenarios(scenario, cause):
    with pytest.raises(InputError, match=cause):
        StochasticProblem(Problem([1]), [scenario], d=[1], T=[[1]], W=[[1]])


def test_a_mip_evaluation_that_was_cut_short_is_not_final():
    rows = [[2, 2, 0, 0], [1, 0, 1, 0], [0, 0, 1, -1]], [1, 1, 0], [np.inf, np.inf, 0]
    first = Problem([30, 24, 5, 5], constraints=rows, integrality=1, bounds=(0, 1))
    model = StochasticProblem(
        first, [Scenario(0.25)] * 4, d=[20], T=[[8, 0, 0, 0]], W=[[10]], lower=[9], y_integrality=1
    )
    assert solve(model, start=[0, 1, 1, 1]).objective == 30 + 20


@pytest.mark.parametrize("method", ["tree", "direct"])
def test_a_big_m_inside_integer_recourse(method):
    days = [Scenario(0.5, lower=[5, -np.inf]), Scenario(0.5, lower=[6, -np.inf])]
    recourse = {
        "d": [1, 10],
        "T": [[1], [0]],
        "W": [[1, 0], [1, -1e8]],
        "upper": [np.inf, 0],
        "y_bounds": (0, [np.inf, 1]),
    }
    model = StochasticProblem(Problem([1], integrality=1, bounds=(0, 1)), days, y_integrality=[0, 1], **recourse)
    assert solve(model, method=method).objective == pytest.approx(5.5 + 10)


def test_a_second_stage_without_rows():
    first = Problem([1], integrality=1, bounds=(0, 1))
    model = StochasticProblem(
        first, [Scenario(0.5)] * 2, d=[1], T=np.zeros((0, 1)), W=np.zeros((0, 1)), y_bounds=(2, 3)
    )
    assert solve(model).objective == solve(model, method="direct").objective == 2


@pytest.mark.parametrize("opener", ["BLOCKS\n BL B DAY 0.25", "SCENARIOS\n SC S ROOT 0.25 DAY"])
def test_outcomes_that_hold_too_many_values_are_refused(opener):
    time_file = BAKERY.with_suffix(".tim")
    core = read_mps(BAKERY, BAKERY.read_bytes(), Clock())
    stages = Stages(core, read_time(time_file, time_file.read_text(), core, Clock()), time_file)
    section, outcome = opener.split("\n")
    lines = ["STOCH", section, outcome, " RHS BREAD 90 CAKE 30", outcome, outcome, outcome, "ENDATA"]
    with pytest.raises(InputError, match=r"wide.sto, line \d: the outcomes hold more than 5 values"):
        read_stoch(Path("wide.sto"), "\n".join(lines), stages, Clock(), max_values=5)
