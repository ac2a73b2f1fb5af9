"""The random data of a second stage, as independent factors."""

import math
from collections.abc import Container
from dataclasses import dataclass, field
from enum import Enum
from functools import partial
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp
from scipy.special import ndtri

from scipbenders.util.arrays import Array, Matrix


class Target(Enum):
    """What a random number is. For the second stage, the values are attribute names of `Problem`."""

    ROW_LOWER = "row_lower"
    ROW_UPPER = "row_upper"
    LOWER = "lower"
    UPPER = "upper"
    COST = "cost"
    W = "matrix"
    T = "T"
    TERM = "quadratic"  # the value of a term
    # Where the scenarios disagree about the first stage, that has their mean costs and their tightest bounds.
    # This is all that the expected objective needs. Risk and foresight also need what each scenario says:
    X_EXTRA_COST = "x_extra_cost"  # its cost of a column, less the mean
    X_EXTRA_OFFSET = "x_extra_offset"  # its constant, less the mean
    X_LOWER = "x_lower"
    X_UPPER = "x_upper"


OF_FIRST_STAGE = frozenset({Target.X_EXTRA_COST, Target.X_EXTRA_OFFSET, Target.X_LOWER, Target.X_UPPER})
OF_SECOND_STAGE = frozenset(Target) - OF_FIRST_STAGE


class Place(NamedTuple):
    target: Target
    first: int  # the position in a vector, or the row of a matrix
    second: int = 0


@dataclass(frozen=True)
class Factor:
    """Entries that vary together: a row of `values` for each outcome."""

    places: list[Place]
    values: Array
    probabilities: Array

    def columns_of(self, target: Target) -> tuple[Array, Array, Array]:
        """The values that go to one target, and the two indices of each."""
        chosen = [k for k, place in enumerate(self.places) if place.target is target]
        first, second = np.array([self.places[k][1:] for k in chosen], int).reshape(-1, 2).T
        return self.values[:, chosen], first, second

    def take(self, outcomes: Array) -> "Factor":
        return Factor(self.places, self.values[outcomes], self.probabilities[outcomes])

    def only(self, targets: Container[Target]) -> "Factor":
        """Returns the factor with only the entries of these targets."""
        chosen = [k for k, place in enumerate(self.places) if place.target in targets]
        if len(chosen) == len(self.places):
            return self
        return Factor([self.places[k] for k in chosen], self.values[:, chosen], self.probabilities)

    def vectors(self, target: Target, base: Array) -> Array:
        """A row for each outcome, or a single one if nothing in the target varies."""
        values, at, _ = self.columns_of(target)
        vectors = np.tile(base, (len(values) if len(at) else 1, 1))
        vectors[:, at] = values[: len(vectors)]
        return vectors

    def stacked(self, target: Target, base: Matrix) -> Matrix:
        """The matrices of the outcomes below each other, or a single one if nothing in the target varies."""
        values, rows, columns = self.columns_of(target)
        if not len(rows):
            return base
        count, (height, width) = len(values), base.shape
        fixed = base - base * sp.csr_array((np.ones(len(rows)), (rows, columns)), shape=base.shape)
        at = (height * np.arange(count)[:, None] + rows).ravel(), np.tile(columns, count)
        varying = sp.csr_array((values.ravel(), at), shape=(count * height, width))
        return sp.kron(np.ones((count, 1)), fixed.tocoo(), format="csr") + varying


@dataclass(frozen=True)
class ContinuousFactor:
    """One number that is normal (mean, variance) or uniform (least, most). Each place holds it plus its offset."""

    places: list[Place]
    offsets: Array
    is_normal: bool
    parameters: tuple[float, float]

    def at(self, quantiles: Array) -> Factor:
        first, second = self.parameters
        values = first + (math.sqrt(second) * ndtri(quantiles) if self.is_normal else (second - first) * quantiles)
        return Factor(self.places, values[:, None] + self.offsets, np.full(len(values), 1 / len(values)))


@dataclass(frozen=True)
class Distribution:
    """With a continuous factor it has no list of scenarios, and can only be sampled."""

    factors: list[Factor]
    continuous: list[ContinuousFactor] = field(default_factory=list)

    @property
    def count(self) -> int:
        """The number of combinations of the discrete outcomes."""
        return math.prod(len(factor.probabilities) for factor in self.factors)

    @property
    def total_probability(self) -> float:
        return math.prod(float(factor.probabilities.sum()) for factor in self.factors)

    def outcomes(self) -> list[Array]:
        """For each factor, its outcome in each scenario."""
        rest, outcomes = np.arange(self.count), list[Array]()
        for factor in reversed(self.factors):
            rest, outcome = np.divmod(rest, len(factor.probabilities))
            outcomes.insert(0, outcome)
        return outcomes

    def scenarios(self) -> Factor:
        """Every combination of outcomes."""
        if len(self.factors) == 1:
            return self.factors[0]
        outcomes, probabilities = self.outcomes(), np.ones(self.count)
        for factor, outcome in zip(self.factors, outcomes, strict=True):
            probabilities *= factor.probabilities[outcome]
        return self._combine(outcomes, probabilities)

    def mean(self) -> "Distribution":
        """One scenario, with every entry at its expectation."""
        means = [factor.at(np.array([0.5])) for factor in self.continuous]
        for factor in self.factors:
            likely = factor.take(np.flatnonzero(factor.probabilities))
            means.append(Factor(factor.places, np.average(likely.values, 0, likely.probabilities)[None], np.ones(1)))
        only = [np.zeros(1, int)] * len(means)
        return Distribution([Distribution(means)._combine(only, np.array([self.total_probability]))])

    def typical(self) -> "Distribution":
        """One scenario that shows how large the numbers are. Values of both signs do not cancel, as in the mean."""
        sizes = [Factor(factor.places, np.abs(factor.values), factor.probabilities) for factor in self.factors]
        mean = self.mean().factors[0]
        size = Distribution(sizes, self.continuous).mean().factors[0]
        return Distribution([Factor(mean.places, np.copysign(size.values, mean.values), mean.probabilities)])

    def sample(self, size: int, random: np.random.Generator, batches: int = 1) -> "Distribution":
        """Independent Latin hypercube samples: each factor's outcomes come in nearly their true proportions."""
        count, outcomes = size * batches, []
        draw = partial(stratified_quantiles, size, random, batches)
        for factor in self.factors:
            cumulative = np.cumsum(factor.probabilities)
            outcomes.append(np.searchsorted(cumulative[:-1], cumulative[-1] * draw(), side="right"))
        drawn = Distribution([*self.factors, *(factor.at(draw()) for factor in self.continuous)])
        outcomes += [np.arange(count)] * len(self.continuous)
        return Distribution([drawn._combine(outcomes, np.full(count, self.total_probability / count))])

    def _combine(self, outcomes: list[Array], probabilities: Array) -> Factor:
        tables = [factor.values[outcome] for factor, outcome in zip(self.factors, outcomes, strict=True)]
        places = [place for factor in self.factors for place in factor.places]
        return Factor(places, np.hstack([np.zeros((len(probabilities), 0)), *tables]), probabilities)


def stratified_quantiles(size: int, random: np.random.Generator, batches: int = 1) -> Array:
    """Returns independent batches of uniform numbers. Each batch has one in each of `size` equal parts of [0, 1]."""
    strata = random.permuted(np.tile(np.arange(size), (batches, 1)), axis=1).ravel()
    return (strata + random.random(size * batches)) / size


def describe_count(count: float) -> str:
    """Independent factors can multiply to a number of eighty digits."""
    if count == math.inf:
        return "infinitely many"
    return f"{count:,}" if count < 10**12 else f"about 1e{int(math.log10(count))}"
