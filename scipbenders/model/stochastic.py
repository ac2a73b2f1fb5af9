"""Two-stage stochastic programs: one copy of the second stage, and what varies in it."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, ClassVar, Self

import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_matrix, as_vector
from scipbenders.model.distribution import Distribution, Factor, Place, Target, describe_count
from scipbenders.model.edits import checked_copy, freeze
from scipbenders.model.names import Names
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.errors import InputError
from scipbenders.util.words import sized


@dataclass(frozen=True)
class Scenario:
    """What is left out is taken from the shared second stage. Its arrays are copied, and cannot be edited."""

    probability: float
    _: KW_ONLY
    lower: Any = None
    upper: Any = None
    d: Any = None
    T: Any = None
    W: Any = None
    hessian: Any = None

    def __post_init__(self) -> None:
        freeze(self)


class StochasticProblem:
    """The first stage, plus the expectation of the best `d @ y` with `lower <= T @ x + W @ y <= upper`.

    `hessian` and `row_hessians` add quadratic terms in y, as they do in a `Problem`.
    """

    _may_discount: ClassVar[bool] = False

    def __init__(
        self,
        first_stage: Problem,
        scenarios: Sequence[Scenario],
        *,
        d: Any,
        T: Any,
        W: Any,
        lower: Any = -np.inf,
        upper: Any = np.inf,
        y_bounds: Any = (0, np.inf),
        y_integrality: Any = 0,
        hessian: Any = None,
        row_hessians: Mapping[int, Any] | None = None,
    ) -> None:
        if not isinstance(first_stage, Problem):
            raise InputError(f"first_stage must be a Problem, not {type(first_stage).__name__}")
        if not len(scenarios) or not all(isinstance(scenario, Scenario) for scenario in scenarios):
            raise InputError("scenarios must be a list of at least one Scenario")
        d = as_vector("d", d, finite=True)
        self.first_stage, self.T = first_stage, as_matrix("T", T, None, len(first_stage.cost))
        rows = self.T.shape[0]
        self.recourse = Problem(
            d,
            constraints=(
                as_matrix("W", W, rows, len(d)),
                as_vector("lower", lower, rows),
                as_vector("upper", upper, rows),
            ),
            integrality=y_integrality,
            bounds=y_bounds,
            names=Names.numbered("y", len(d)),
            hessian=hessian,
            row_hessians=row_hessians,
        )
        chances = [scenario.probability for scenario in scenarios]
        probabilities = as_probabilities("the probabilities", chances, may_discount=self._may_discount)
        factor = self.differences(scenarios, probabilities)
        if any(scenario.hessian is not None for scenario in scenarios):
            own = (
                Terms.of_hessians(hessian if each.hessian is None else each.hessian, row_hessians, rows, len(d))
                for each in scenarios
            )
            self.recourse.quadratic, factor = with_random_terms(factor, list(own))
        self.distribution = Distribution([factor])

    @classmethod
    def from_parts(cls, first_stage: Problem, recourse: Problem, T: Matrix, distribution: Distribution) -> Self:
        problem = cls.__new__(cls)
        problem.first_stage, problem.recourse, problem.T, problem.distribution = first_stage, recourse, T, distribution
        return problem

    def __repr__(self) -> str:
        rows, columns = self.recourse.matrix.shape
        scenarios = "infinitely many" if self.distribution.continuous else describe_count(self.distribution.count)
        return f"{self.first_stage}; then {scenarios} scenarios of {sized(rows, columns)}"

    def as_edited(self) -> Self:
        """Returns a checked copy of the program as it is now."""
        first_stage, recourse = checked_copy(self.first_stage), checked_copy(self.recourse)
        if recourse.offset:
            raise InputError("the constant of the objective belongs in first_stage.offset, not in recourse.offset")
        T = as_matrix("T", self.T, len(recourse.row_lower), len(first_stage.cost))
        return self.from_parts(first_stage, recourse, T, self.distribution)

    def with_distribution(self, distribution: Distribution) -> Self:
        return self.from_parts(self.first_stage, self.recourse, self.T, distribution)

    def shared_data(self, target: Target) -> Any:
        return self.T if target is Target.T else getattr(self.recourse, target.value)

    def differences(self, scenarios: Sequence[Scenario], probabilities: Array) -> Factor:
        """Keeps only the entries that differ from the shared data in some scenario."""
        places: list[Place] = []
        tables = []
        arguments = {
            "lower": Target.ROW_LOWER,
            "upper": Target.ROW_UPPER,
            "d": Target.COST,
            "T": Target.T,
            "W": Target.W,
        }
        for argument, target in arguments.items():
            base = self.shared_data(target)
            given = {
                k: _shaped_like(base, f"{argument} of scenario {k}", value, finite=target is Target.COST)
                for k, scenario in enumerate(scenarios)
                if (value := getattr(scenario, argument)) is not None
            }
            differs = sum((value != base for value in given.values()), start=base != base)
            at = differs.nonzero()
            table = np.tile(_entries(base, at), (len(scenarios), 1))
            for k, value in given.items():
                table[k] = _entries(value, at)
            places += [Place(target, *index) for index in zip(*(axis.tolist() for axis in at), strict=True)]
            tables.append(table)
        return Factor(places, np.hstack(tables), probabilities)


def with_random_terms(factor: Factor, of_scenarios: list[Terms | None]) -> tuple[Terms | None, Factor]:
    """The terms that any scenario has, and the factor with their values in each."""
    if (every := Terms.joined(of_scenarios)) is None:
        return None, factor
    keys, places = np.unique([every.rows, every.left, every.right], axis=1, return_inverse=True)
    owners = np.arange(len(of_scenarios)).repeat([len(terms or ()) for terms in of_scenarios])
    values = sp.coo_array((every.values, (owners, places.ravel())), (len(of_scenarios), keys.shape[1])).toarray()
    varying = np.flatnonzero((values != values[0]).any(axis=0))
    all_places = [*factor.places, *(Place(Target.TERM, k) for k in varying.tolist())]
    return Terms(*(*keys, values[0])), Factor(
        all_places, np.c_[factor.values, values[:, varying]], factor.probabilities
    )


def _shaped_like(base: Any, name: str, value: Any, finite: bool) -> Any:
    return (
        as_matrix(name, value, *base.shape) if sp.issparse(base) else as_vector(name, value, len(base), finite=finite)
    )


def _entries(array: Any, at: tuple[Array, ...]) -> Array:
    return array[at] if len(at[0]) else np.zeros(0)
