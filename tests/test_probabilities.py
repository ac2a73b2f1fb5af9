"""Probabilities that are far from summing to one are refused, whatever their source."""

import pytest
from conftest import ROOT

from scipbenders import InputError, MultiStageProblem, Problem, Scenario, Stage, StochasticProblem, read, solve

BUYING = {"d": [3], "T": [[1]], "W": [[1]]}
NOTHING_NOW = Problem([1], bounds=(0, 0))


def demands(*chances):
    return [Scenario(chance, lower=[2]) for chance in chances]


@pytest.mark.parametrize("chances", [(30, 50, 20), (0.3, 0.5), (0.5, 0.55)])
def test_two_stages_need_a_sum_of_one(chances):
    with pytest.raises(InputError, match=f"probabilities sum to {sum(chances):g},"):
        StochasticProblem(NOTHING_NOW, demands(*chances), **BUYING)


def test_rounded_probabilities_are_used_as_written():
    result = solve(StochasticProblem(NOTHING_NOW, demands(0.33, 0.33, 0.33), **BUYING))
    assert result.objective == pytest.approx(0.99 * 2 * 3)


def test_a_stage_may_discount_but_not_exceed_one():
    def model(outcomes, **more):
        return MultiStageProblem(NOTHING_NOW, [Stage(outcomes, **BUYING, **more)])

    assert solve(model(demands(0.4, 0.5))).objective == pytest.approx(0.9 * 2 * 3)
    assert solve(model([demands(1), demands(1)], transition=[[0.4, 0.4]])).objective == pytest.approx(0.8 * 2 * 3)
    with pytest.raises(InputError, match="stage 1: the probabilities sum to 100"):
        model(demands(30, 70))
    with pytest.raises(InputError, match="row 0 of transition sum to 100"):
        model([demands(1), demands(1)], transition=[[30, 70]])


def test_a_stoch_file_that_has_lost_an_outcome_is_refused(tmp_path):
    core, time, stoch = (ROOT / "instances" / f"bakery.{suffix}" for suffix in ("cor", "tim", "sto"))
    lines = stoch.read_text().splitlines()
    (tmp_path / "short.sto").write_text("\n".join(lines[:2] + lines[3:]))
    with pytest.raises(InputError, match=r"short.sto, line 3: the probabilities .* sum to 0.7"):
        read([core, time, tmp_path / "short.sto"])
