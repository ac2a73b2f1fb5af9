"""Cuts an SMPS model into the nodes of a policy graph.

At each stage, the outcomes of a factor fall into classes that cannot be told apart yet. A factor that still matters
to later stages makes its class a part of the node. One that does not is only an outcome of the node. So independent
stages get one node each, and a tree of scenarios gets one for each of its inner nodes.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import product
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.io.smps.stages import Stages
from scipbenders.model.distribution import Distribution, Factor, Place, Target, describe_count
from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node
from scipbenders.model.problem import Problem
from scipbenders.model.stages import unseen_outcome
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.arrays import Array, Matrix, entry_rows, indicator
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

_OF_COLUMNS = Target.COST, Target.LOWER, Target.UPPER
_Key = tuple[tuple[int, int], ...]  # factors, each with its class


class _Cutter:
    """The state after a stage is its own columns that later rows use, and copies of such columns of earlier stages."""

    def __init__(self, stages: Stages, factors: list[Factor], path: Path) -> None:
        self._stages, self._whole, periods = stages, stages.core.problem, stages.periods
        matrix, self._last_use = self._whole.matrix, periods.of_columns.copy()
        random = [
            self._in_core(place)
            for factor in factors
            for place in factor.places
            if place.target in (Target.T, Target.W)
        ]
        rows, columns = np.c_[[entry_rows(matrix), matrix.indices], np.reshape(random, (-1, 2)).T].astype(int)
        if (periods.of_rows[rows] < periods.of_columns[columns]).any():
            raise InputError(f"{path}: a random entry gives a row a column of a later stage")
        np.maximum.at(self._last_use, columns, periods.of_rows[rows])
        self.state, self.part = cache(self._state), cache(self._part)

    def _in_core(self, place: Place) -> tuple[int, int]:
        row, column = self._stages.first_row + place.first, self._stages.first_column * (place.target is Target.W)
        return row, column + place.second

    def _state(self, stage: int) -> Array:
        """As columns of the core."""
        return np.flatnonzero((self._stages.periods.of_columns <= stage) & (self._last_use > stage))

    def _part(self, stage: int) -> tuple[Problem, Matrix, Array]:
        """The stage with its copies, its T, and the columns that it passes on."""
        periods, before, after = self._stages.periods, self.state(stage - 1), self.state(stage)
        rows, columns = np.flatnonzero(periods.of_rows == stage), np.flatnonzero(periods.of_columns == stage)
        own = self._whole.restricted(rows, columns).replace(offset=0.0) if stage else self._stages.first
        carried = after[periods.of_columns[after] < stage]
        own = own.with_definitions(sp.csr_array((len(carried), len(columns))), self._whole.names.take(carried))
        T = sp.vstack(
            [self._whole.matrix[rows][:, before], indicator(before.searchsorted(carried), len(before))], "csr"
        )
        return own, T, np.r_[len(columns) + np.arange(len(carried)), columns.searchsorted(after[len(carried) :])]

    def in_stage(self, place: Place) -> tuple[int, Place]:
        periods = self._stages.periods
        if place.target in _OF_COLUMNS:
            stage = int(periods.of_columns[column := self._stages.first_column + place.first])
            return stage, Place(place.target, column - int(periods.of_columns.searchsorted(stage)))
        row, column = self._in_core(place)
        stage = int(periods.of_rows[row])
        row, start = row - int(periods.of_rows.searchsorted(stage)), int(periods.of_columns.searchsorted(stage))
        if place.target not in (Target.T, Target.W):
            return stage, Place(place.target, row)
        if column < start:
            return stage, Place(Target.T, row, int(self.state(stage - 1).searchsorted(column)))
        return stage, Place(Target.W, row, column - start)


def _leaders(nodes: Array) -> Array:
    """Returns, for each stage and each outcome of a factor, the first outcome that is at the same node."""
    labelled = (np.unique(line, return_index=True, return_inverse=True)[1:] for line in nodes)
    return np.array([firsts[labels] for firsts, labels in labelled])


class _Process:
    """One factor through the stages. A class is known by its first outcome.

    The factor gives data or chances to the stages from `first` to `last`. Its outcomes first part in stage `_revealed`.
    """

    def __init__(self, factor: Factor, nodes: Array, stride: int, cutter: _Cutter, stages: Stages) -> None:
        self._factor, self.stride = factor, stride
        self._places = [cutter.in_stage(place) for place in factor.places]
        self._classes = _leaders(nodes) * (np.arange(len(nodes)) > 0)[:, None]
        splits = (np.flatnonzero((self._classes[1:] != self._classes[:-1]).any(axis=1)) + 1).tolist() or [1]
        self._revealed = splits[0]
        changed_earlier = [  # scenarios may all differ from the core before they differ from each other
            stage
            for (stage, _), place, values in zip(self._places, factor.places, factor.values.T, strict=True)
            if stage < self._revealed and (values != stages.core_value(place)).any()
        ]
        self.first = min(changed_earlier, default=self._revealed)
        self.last = max([*splits, *(stage for stage, _ in self._places)])
        self.step = cache(self._step)

    def _step(self, stage: int) -> tuple[Factor, dict[int, Array]]:
        """The data, with the chance of each class given the one before; and the classes that follow each."""
        factor, classes, before = self._factor, self._classes[stage], self._classes[stage - 1]
        chosen = [k for k, (own, _) in enumerate(self._places) if own == stage]
        places, values, p = [self._places[k][1] for k in chosen], factor.values[:, chosen], factor.probabilities
        mass = np.bincount(classes, p)[classes]
        earlier = 1.0 if stage == self._revealed else np.bincount(before, p)[before]
        if any(
            is_cost := [place.target is Target.COST for place in places]
        ):  # known only later, they count by their mean
            shares = sp.diags_array(p / np.where(mass > 0, mass, 1.0)) @ indicator(classes, len(p))
            values[:, is_cost] = shares.T @ values[:, is_cost]
        following: dict[int, list[int]] = {}
        for first in np.unique(classes).tolist():
            following.setdefault(int(before[first]), []).append(first)
        chances = mass / np.where(earlier, earlier, 1.0)
        return Factor(places, values, chances), {key: np.array(firsts) for key, firsts in following.items()}


@dataclass(frozen=True)
class _Branch:
    """A node before it is built. It knows the classes that it starts from, and those that it leaves to later stages."""

    before: _Key
    after: _Key


def nodes_of(
    stages: Stages, distribution: Distribution, revealed: list[Array], path: Path, most: int, clock: Clock
) -> list[Node]:
    """`revealed` has the nodes of each factor's own tree. No stage may have more than `most` outcomes in all."""
    factors, cutter = distribution.factors, _Cutter(stages, distribution.factors, path)
    counts = [len(factor.probabilities) if distribution.count <= most else 0 for factor in factors]
    processes = [
        _Process(f, revealed[k], math.prod(counts[k + 1 :]), cutter, stages)
        for k, f in enumerate(clock.watching(factors, READING_GRACE))
    ]
    nodes, layer = list[Node](), [_Branch((), ())]
    for stage in range(len(stages.periods.names)):
        (problem, T, state), following, start = cutter.part(stage), dict[_Branch, int](), len(nodes) + len(layer)
        names, copies = (
            list(problem.names.take(state)),
            len(problem.cost) - int((stages.periods.of_columns == stage).sum()),
        )
        program = StochasticProblem.from_parts(problem, problem, T, Distribution([]))
        unseen = partial(unseen_outcome, program, np.arange(T.shape[1]))
        for name, branch in enumerate(clock.watching(layer, READING_GRACE)):
            successors = {
                following.setdefault(successor, start + len(following)): chance
                for successor, chance in _successors(processes, stage + 1, branch.after, path, most // len(layer))
                if stage + 1 < len(stages.periods.names)
            }
            factor, steps = _outcomes(processes, stage, branch)
            nodes.append(
                Node(
                    stage,
                    name,
                    problem,
                    Outcomes.of(problem, T, factor),
                    state,
                    names,
                    successors,
                    unseen,
                    hidden_rows=copies,
                    hidden_columns=copies,
                    scenario_steps=steps,
                )
            )
        layer = list(following)
    return nodes


def has_late_costs(stages: Stages, distribution: Distribution, revealed: list[Array]) -> bool:
    """Says whether a cost differs between outcomes that cannot be told apart in the stage of its column."""
    for factor, nodes in zip(distribution.factors, revealed, strict=True):
        leaders = _leaders(nodes)
        for place, values in zip(factor.places, factor.values.T, strict=True):
            if place.target is Target.COST:
                stage = stages.periods.of_columns[stages.first_column + place.first]
            elif place.target in (Target.X_EXTRA_COST, Target.X_EXTRA_OFFSET):
                stage = 0
            else:
                continue
            if (values != values[leaders[stage]]).any():
                return True
    return False


def _successors(
    processes: list[_Process], stage: int, key: _Key, path: Path, most: int
) -> Iterator[tuple[_Branch, float]]:
    steps = {k: process.step(stage) for k, process in enumerate(processes) if process.first <= stage <= process.last}
    options = {k: following[dict(key).get(k, 0)].tolist() for k, (_, following) in steps.items()}
    if (count := math.prod(map(len, options.values()))) > most:
        raise InputError(
            f"{path}: stage {stage} has {describe_count(count)} outcomes: raise max_scenarios (--max-scenarios)"
        )
    lasting = [k for k in options if processes[k].last > stage]
    for classes in product(*(options[k] for k in lasting)):
        after = tuple(zip(lasting, classes, strict=True))
        yield _Branch(key, after), float(math.prod(steps[k][0].probabilities[own] for k, own in after))


def _outcomes(processes: list[_Process], stage: int, branch: _Branch) -> tuple[Factor, Array]:
    """And what each adds to the number of the scenario, which counts in the last factor fastest."""
    before, after, factors, steps = dict(branch.before), dict(branch.after), [], np.zeros(1, int)
    for k, process in enumerate(processes):
        if process.first <= stage <= process.last:
            factor, following = process.step(stage)
            classes = np.array([after[k]]) if k in after else following[before.get(k, 0)]
            own = factor.take(classes)
            factors.append(Factor(own.places, own.values, np.ones(1)) if k in after else own)
            steps = np.add.outer(steps, process.stride * (classes - before.get(k, 0))).ravel()
    return Distribution(factors).scenarios(), steps
