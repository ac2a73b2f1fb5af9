"""What a policy does along many paths."""

import math
from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np

from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.multistage.training import Visit
from scipbenders.report.plots import plot_fan
from scipbenders.report.result import Estimate
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import PathLike
from scipbenders.util.errors import InputError


def total_costs(visits: Sequence[Visit], count: int, sign: float) -> Array:
    """Of each path. It is infinite if the policy has run into a stage without a solution."""
    totals = np.zeros(count)
    for visit in visits:
        totals[visit.paths.labels] += np.where(
            visit.answers.is_feasible, visit.paths.weights * visit.costs, sign * math.inf
        )
    return totals


class _Layout:
    """Puts the values of the visits into a table, with a row for each path and a column for each stage.

    On a cycle, the columns are the steps of the paths instead. They end where more than half of the paths have.
    """

    def __init__(self, graph: PolicyGraph, visits: list[Visit], count: int) -> None:
        self.visits = visits
        self._count = count
        self._columns: list[Array | int] = [visit.node.stage for visit in visits]
        self._width = self._shown = graph.stages
        if graph.cycles and count:
            lengths = np.zeros(count, int)
            for k, visit in enumerate(visits):
                self._columns[k] = lengths[visit.paths.labels]
                lengths[visit.paths.labels] += 1
            self._width = lengths.max()
            self._shown = np.sort(lengths)[count // 2]

    def table(self, of_visits: Sequence[Array | None]) -> Array:
        table = np.full((self._count, self._width), np.nan)
        for visit, columns, values in zip(self.visits, self._columns, of_visits, strict=True):
            if values is not None:
                table[visit.paths.labels, columns] = np.where(visit.answers.is_feasible, values, np.nan)
        return table[:, : self._shown]


class ByName:
    """The values of the stages' columns, or the duals of their rows, along all paths."""

    def __init__(
        self, layout: _Layout, kind: str, names_of: Callable[[Node], Sequence[str]], values: list[Array]
    ) -> None:
        self._layout = layout
        self._kind = kind
        self._names_of = names_of
        self._values = values

    def __getitem__(self, name: str) -> Array:
        """Returns the table of the one that has this name in each stage, or else the sum over a glob pattern."""
        places: dict[Node, list[int]] = {}
        sums = []
        for visit, values in zip(self._layout.visits, self._values, strict=True):
            if visit.node not in places:
                places[visit.node] = _matching(list(self._names_of(visit.node)), name)
            sums.append(values[:, places[visit.node]].sum(axis=1) if places[visit.node] else None)
        if not any(places.values()):
            raise InputError(f"no stage has a {self._kind} that matches {name!r}")
        return self._layout.table(sums)

    def plot(self, name: str, path: PathLike | None = None) -> Any:
        """Returns the quantiles of that table as a fan in a matplotlib figure, which is saved if a path is given."""
        return plot_fan(self[name], name, path)


class Simulation(ByName):
    """Its tables have a row for each path and a column for each stage, with NaN where there is no value."""

    def __init__(self, graph: PolicyGraph, visits: list[Visit], count: int, duals_of: Callable[[Visit], Array]) -> None:
        layout = _Layout(graph, visits, count)
        super().__init__(layout, "column", attrgetter("own_names"), [visit.answers.y for visit in visits])
        self._duals_of = duals_of
        self.totals = total_costs(visits, count, graph.sign)

    def __repr__(self) -> str:
        return f"a simulation of {len(self.totals):,} paths"

    @property
    def estimate(self) -> Estimate | None:
        """Of the expected objective, if there are at least two paths and all are feasible. It ignores risk."""
        return Estimate.of(self.totals)

    @property
    def costs(self) -> Array:
        return self._layout.table([visit.costs for visit in self._layout.visits])

    @cached_property
    def duals(self) -> ByName:
        """The duals of the stages' rows. Each decision takes one more LP, once they are asked for."""
        duals = [self._duals_of(visit) for visit in self._layout.visits]
        return ByName(self._layout, "row", attrgetter("own_row_names"), duals)


def _matching(names: list[str], name: str) -> list[int]:
    if name in names:
        return [names.index(name)]
    return [j for j, own in enumerate(names) if fnmatchcase(own, name)]
