"""CVaR as a two-stage program (Rockafellar and Uryasev): a threshold in the first stage, and each scenario's excess."""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.distribution import OF_SECOND_STAGE, Distribution, Factor, Place, Target
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.model.risk import risk_of
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import ROUNDING

THRESHOLD = "cvar_threshold"


class WithCvar(Step):
    """The one step that changes the objective.

    The threshold is the last column of the first stage, and the excess the last of each scenario. A new last row holds
    the excess above the scenario's cost less the threshold.
    """

    def __init__(self, scenarios: ScenarioSet, alpha: float, weight: float, clock: Clock) -> None:
        self._before, self._alpha, self._weight = scenarios, alpha, weight
        program, sign = scenarios.problem, scenarios.sign
        first, second, (height, width) = program.first_stage, program.recourse, program.T.shape
        cost = second.cost
        first = _with_column(first, THRESHOLD, weight * program.distribution.total_probability, -np.inf)
        second = _with_column(second.replace(cost=(1 - weight) * cost), "cvar_excess", sign * weight / (1 - alpha), 0.0)
        second = second.replace(
            matrix=sp.vstack([second.matrix, sp.csr_array(np.r_[sign * cost, -1][None])], format="csr"),
            row_lower=np.r_[second.row_lower, -np.inf],
            row_upper=np.r_[second.row_upper, 0.0],
            row_names=second.row_names + Names.of(["cvar_excess"]),
        )
        T = sp.block_diag([program.T, sp.csr_array([[-sign]])], format="csr")
        factors = [_with_costs_in_row(factor, first, height, weight) for factor in program.distribution.factors]
        if second.quadratic:
            second.quadratic, factors = _with_terms_in_row(second.quadratic, factors, height, sign, weight)
        self.model: ScenarioSet = ScenarioSet(
            StochasticProblem.from_parts(first, second, T, Distribution(factors)), clock
        )
        self._width, self._after = width, self.model
        self.summary = f"added the CVaR at {alpha:g} with weight {weight:g}"

    def objective(self, point: Array) -> float:
        """Of a point of the original model, with the best threshold for it."""
        before = self._before
        risk = risk_of(before.costs(point), before.table.probabilities, self._alpha, before.sign)
        total = float(before.table.probabilities.sum())
        return before.first_stage.objective(point[: self._width]) + total * risk.mixed(self._weight)

    def apply_to_point(self, point: Array) -> Array:
        before, costs = self._before, self._before.costs(point)
        (x, y), threshold = (
            before.split(point),
            risk_of(costs, before.table.probabilities, self._alpha, before.sign).var,
        )
        return np.r_[x, threshold, np.c_[y, np.maximum(before.sign * (costs - threshold), 0)].ravel()]

    def undo_point(self, point: Array) -> Array:
        x, y = self._after.split(point)
        return np.r_[x[:-1], y[:, :-1].ravel()]

    def undo_columns(self, labels: Array) -> Array:
        return self.undo_point(labels)


class WithExcess(Step):
    """The same for one block that has all its costs, those of master columns too. It pays its part of the threshold."""

    summary = ""

    def __init__(self, block: Problem, alpha: float, weight: float) -> None:
        (height, self._width), sign, terms = block.matrix.shape, block.sign, block.quadratic
        wider = block.replace(cost=(1 - weight) * block.cost, offset=(1 - weight) * block.offset)
        wider = _with_column(wider, THRESHOLD, weight, -np.inf)
        wider = _with_column(wider, "cvar_excess", sign * weight / (1 - alpha), 0.0)
        self.model = wider.replace(
            matrix=sp.vstack([wider.matrix, sp.csr_array(np.r_[sign * block.cost, -sign, -1][None])], format="csr"),
            row_lower=np.r_[block.row_lower, -np.inf],
            row_upper=np.r_[block.row_upper, -sign * block.offset],
            row_names=block.row_names + Names.of(["cvar_excess"]),
            quadratic=terms and _with_terms_in_row(terms, [], height, sign, weight)[0],
            first_stage=np.r_[block.first_stage, self._width],
        )

    def undo_point(self, point: Array) -> Array:
        return point[: self._width]


def _with_column(problem: Problem, name: str, cost: float, lower: float) -> Problem:
    return problem.with_columns(Names.of([name]), lower).replace(cost=np.r_[problem.cost, cost])


def _with_terms_in_row(
    terms: Terms, factors: list[Factor], row: int, sign: float, weight: float
) -> tuple[Terms | None, list[Factor]]:
    """Every term is listed a second time. The copy is in the row if the term is a cost, and is zero otherwise."""
    in_place, in_row = np.where(terms.rows == OBJECTIVE, [[1 - weight], [sign]], [[1.0], [0.0]])

    def doubled(factor: Factor) -> Factor:
        values, at, _ = factor.columns_of(Target.TERM)
        shares = [in_place[place.first] if place.target is Target.TERM else 1.0 for place in factor.places]
        places = [*factor.places, *(Place(Target.TERM, len(terms) + k) for k in at.tolist())]
        return Factor(places, np.c_[factor.values * shares, values * in_row[at]], factor.probabilities)

    copies = Terms(np.full(len(terms), row), terms.left, terms.right, in_row * terms.values)
    return Terms.joined([terms.with_objective_times(1 - weight), copies]), list(map(doubled, factors))


def _with_costs_in_row(factor: Factor, first: Problem, row: int, weight: float) -> Factor:
    """Puts all random costs into the row of the excess, and leaves the expectation its share of them."""
    costs, columns, _ = factor.columns_of(Target.COST)
    extra_costs, x_columns, _ = factor.columns_of(Target.X_EXTRA_COST)
    extra_offsets = factor.columns_of(Target.X_EXTRA_OFFSET)[0]
    # A cost that equals the mean differs from it by a rounding error, which must not become an entry.
    extra_costs = np.where(np.abs(extra_costs) > ROUNDING * np.abs(first.cost[x_columns]), extra_costs, 0.0)
    extra_offsets = np.where(np.abs(extra_offsets) > ROUNDING * abs(first.offset), extra_offsets, 0.0)
    in_row = [
        *(Place(Target.W, row, column) for column in columns.tolist()),
        *(Place(Target.T, row, column) for column in x_columns.tolist()),
        *[Place(Target.ROW_UPPER, row)] * extra_offsets.shape[1],
    ]
    values_in_row = first.sign * np.c_[costs, extra_costs, -extra_offsets]
    factor = factor.only(OF_SECOND_STAGE)
    shares = np.array([1 - weight if place.target is Target.COST else 1.0 for place in factor.places])
    return Factor([*factor.places, *in_row], np.c_[factor.values * shares, values_in_row], factor.probabilities)
