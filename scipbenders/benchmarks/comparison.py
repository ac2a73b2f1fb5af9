"""Compares stored runs: disagreements, ratios to the first solver, means, and the performance profile."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from scipbenders.benchmarks.store import Record
from scipbenders.report.plots import finish, new_axes
from scipbenders.util.atomic import PathLike

SHIFT = 1.0  # seconds; it keeps very short runs from ruling the geometric mean
_TOLERANCE = 1e-5


@dataclass(frozen=True)
class Comparison:
    """A case is an instance with a seed. The first solver is the one that the others are measured against."""

    records: list[Record]

    @property
    def solvers(self) -> list[str]:
        return list(dict.fromkeys(record.solver for record in self.records))

    @property
    def cases(self) -> dict[tuple[str, int], dict[str, Record]]:
        cases: dict[tuple[str, int], dict[str, Record]] = {}
        for record in self.records:
            cases.setdefault((record.instance, record.seed), {})[record.solver] = record
        return cases

    @property
    def complete_cases(self) -> list[dict[str, Record]]:
        count = len(self.solvers)
        return [runs for runs in self.cases.values() if len(runs) == count]

    def disagreements(self) -> list[str]:
        found = []
        for instance in dict.fromkeys(record.instance for record in self.records):
            runs = [record for record in self.records if record.instance == instance]
            sense = next((run.sense for run in runs if run.sense), "minimize")
            clashes = (pair for pair in itertools.permutations(runs, 2) if _contradicts(*pair, sense))
            named = {frozenset(run.solver for run in pair): pair for pair in clashes}
            found += [f"{instance}: {_claim(first)}, but {_claim(second)}" for first, second in named.values()]
        return found

    def shifted_geometric_mean(self, solver: str) -> float:
        """Over the cases that every solver has run. An unfinished run counts with its limit."""
        seconds = [charged_seconds(runs[solver]) for runs in self.complete_cases]
        return float(np.exp(np.mean(np.log(np.add(seconds, SHIFT)))) - SHIFT) if seconds else math.nan

    def plot_profile(self, path: PathLike | None = None) -> Any:
        """The share of cases that each solver finishes within a factor of the fastest."""
        solvers = self.solvers
        seconds = np.array(
            [
                [charged_seconds(runs[s]) if runs[s].finished else np.inf for s in solvers]
                for runs in self.complete_cases
            ]
        )
        seconds = np.maximum(seconds.reshape(-1, len(solvers)), 1e-3)
        ratios = seconds / np.minimum(seconds.min(axis=1, keepdims=True), 1e30)
        widest = 1.5 * ratios[np.isfinite(ratios)].max(initial=2.0)
        axes, lines = new_axes(), []
        for column, style in zip(ratios.T, itertools.cycle(["-", "--", "-.", ":"])):
            factors = np.r_[1.0, np.sort(column[np.isfinite(column)]), widest]
            shares = (column <= factors[:, None]).sum(axis=1) / max(len(column), 1)
            lines += axes.step(factors, shares, style, where="post", linewidth=2)
        axes.set(
            xscale="log",
            xlim=(1, widest),
            ylim=(-0.02, 1.02),
            xlabel="time over the fastest solver's",
            ylabel="share of runs finished",
        )
        ticks = [
            step * 10**power
            for power in range(8)
            for step in ((1, 2, 5) if widest < 1000 else (1,))
            if step * 10**power <= widest
        ]
        axes.set_xticks(ticks, map(str, ticks))
        axes.set_xticks([], minor=True)
        axes.grid(alpha=0.3)
        for text in axes.figure.legend(lines, solvers, loc="outside upper center", ncols=3, frameon=False).get_texts():
            text.set_parse_math(False)
        return finish(axes, path)


def charged_seconds(record: Record) -> float:
    return record.seconds if record.finished and record.seconds is not None else record.time_limit


def _contradicts(claim: Record, witness: Record, sense: str) -> bool:
    """Whether the witness has found something that the claim rules out."""
    if claim.status == "infeasible":
        return witness.objective is not None or witness.status == "unbounded"
    bound = claim.objective if claim.status == "optimal" and claim.bound is None else claim.bound
    if bound is None or witness.status == "unbounded":
        return bound is not None
    if witness.objective is None:
        return False
    excess = (bound - witness.objective) * (1 if sense == "minimize" else -1)
    return excess > _TOLERANCE * abs(witness.objective) + 1e-6


def _claim(record: Record) -> str:
    values = (
        f" {name} {value:.9g}"
        for name, value in (("objective", record.objective), ("bound", record.bound))
        if value is not None
    )
    return f"{record.solver} says {record.status}{''.join(values)}"
