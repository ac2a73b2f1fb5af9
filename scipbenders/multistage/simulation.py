"""What a policy does along many paths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

import numpy as np

from scipbenders.model.policy_graph import PolicyGraph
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


@dataclass(frozen=True, eq=False, repr=False)
class Simulation:
    """Its tables have a row for each path and a column for each stage, with NaN where there is no value."""

    totals: Array
    _graph: PolicyGraph
    _visits: list[Visit]

    def __repr__(self) -> str:
        return f"a simulation of {len(self.totals):,} paths"

    @property
    def estimate(self) -> Estimate | None:
        """Of the expected objective, if there are at least two paths and all are feasible. It ignores risk."""
        return Estimate.of(self.totals)

    @property
    def costs(self) -> Array:
        return self._table([visit.costs for visit in self._visits])

    def __getitem__(self, name: str) -> Array:
        """The column of this name in each stage, or else the sum of those that match it as a glob pattern."""
        sums = []
        for visit in self._visits:
            node = self._graph.nodes[visit.number]
            names = node.problem.names[: len(node.problem.cost) - node.copies]
            chosen = (
                [names.index(name)] if name in names else [j for j, own in enumerate(names) if fnmatchcase(own, name)]
            )
            sums.append(visit.answers.y[:, chosen].sum(axis=1) if chosen else None)
        if all(values is None for values in sums):
            raise InputError(f"no stage has a column that matches {name!r}")
        return self._table(sums)

    def plot(self, name: str, path: PathLike | None = None) -> Any:
        """The quantiles of a column over the stages, as a matplotlib figure; it is saved if a path is given."""
        return plot_fan(self[name], name, path)

    def _table(self, of_visits: Sequence[Array | None]) -> Array:
        table = np.full((len(self.totals), self._graph.stages), np.nan)
        for visit, values in zip(self._visits, of_visits, strict=True):
            if values is not None:
                table[visit.paths.labels, self._graph.nodes[visit.number].stage] = np.where(
                    visit.answers.is_feasible, values, np.nan
                )
        return table
