"""What a solve returns. It holds plain data, and outlives the model."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.special import stdtrit

from scipbenders.io.inputs import NO_FILES, InputFiles
from scipbenders.io.solution import solution_lines
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names
from scipbenders.model.risk import Risk
from scipbenders.report import formatting, plots
from scipbenders.report.conflict import Conflict, listed
from scipbenders.report.prices import Prices
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import PathLike, write_text
from scipbenders.util.clock import Status
from scipbenders.util.errors import InputError
from scipbenders.util.events import Event, relative_gap
from scipbenders.util.options import check_number
from scipbenders.util.words import counted

CONFIDENCE = 0.95
_JSON_KEYS = (
    "status",
    "sense",
    "objective",
    "bound",
    "gap",
    "method",
    "blocks",
    "nodes",
    "optimality_cuts",
    "feasibility_cuts",
    "read_seconds",
    "seconds",
    "notes",
)


@dataclass(frozen=True)
class Statistics:
    """What a solve spent its effort on."""

    iterations: int = 0  # of the cut loop at the root, or of the classic loop
    master_solves: int = 0  # SCIP searches, and in the classic loop also LP masters
    evaluations: int = 0  # calls of the oracle
    seconds_by_phase: dict[str, float] = field(default_factory=dict)
    techniques: dict[str, int] = field(default_factory=dict)  # how often each technique and plug-in was at work
    root_bound: float | None = None  # when the cut loop at the root ended


@dataclass(frozen=True)
class Estimate:
    """The expected objective of a sampled problem's x, or of a policy, from a fresh sample, with its interval."""

    value: float
    low: float
    high: float
    confidence: float
    samples: int

    @classmethod
    def of(cls, values: Array, samples: int | None = None) -> "Estimate | None":
        """From independent values, which may each be the mean of several samples."""
        if len(values) < 2 or not np.isfinite(values).all():
            return None
        mean, radius = float(values.mean()), student_radius(values, (1 + CONFIDENCE) / 2)
        return cls(mean, mean - radius, mean + radius, CONFIDENCE, samples or len(values))


def student_radius(values: Array, quantile: float) -> float:
    """Of Student's interval for their mean."""
    return float(stdtrit(len(values) - 1, quantile) * values.std(ddof=1) / math.sqrt(len(values)))


@dataclass(frozen=True)
class GapBound:
    """With this confidence, the sampled problem's x is at most `high` from the true optimum."""

    mean: float
    high: float
    confidence: float
    replications: int


@dataclass(frozen=True, eq=False)
class ScenarioResult:
    """One scenario's solution, and the cost of its second stage, unweighted."""

    probability: float
    cost: float
    y: Array
    names: Names = field(repr=False)

    @property
    def values(self) -> dict[str, float]:
        return dict(zip(self.names, self.y.tolist(), strict=True))


@dataclass(frozen=True, eq=False)
class Alternative:
    """One of the best plans, as a checked solution of the whole model."""

    objective: float
    x: Array
    scenarios: list[ScenarioResult] = field(repr=False)
    names: Names = field(repr=False)
    _locate: Locator | None = field(default=None, repr=False)
    _scip_columns: dict[tuple[int, str], int] = field(default_factory=dict, repr=False)

    @cached_property
    def values(self) -> dict[str, float]:
        return dict(zip(self.names, self.x.tolist(), strict=True))

    def __getitem__(self, variable: Any) -> Any:
        """Returns the value of a variable in this plan, as a `Result` does."""
        return _value_of(variable, self, self.x)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_locate": None}


def _value_of(variable: Any, solution: "Result | Alternative", x: Array) -> Any:
    if solution._locate and (values := solution._locate.values(variable, x)) is not None:
        return values
    if isinstance(variable, np.ndarray):
        return np.reshape([_value_of(entry, solution, x) for entry in variable.flat], variable.shape)
    name = getattr(variable, "name", variable)
    key = (variable.getIndex(), name) if hasattr(variable, "getIndex") else None
    return float(x[solution._scip_columns[key] if key in solution._scip_columns else solution.names.positions[name]])


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """`objective`, `bound` and `gap` are None where there is no finite value, and `x` without an incumbent."""

    status: Status
    sense: str
    objective: float | None
    bound: float | None
    method: str
    blocks: int
    nodes: int
    optimality_cuts: int
    feasibility_cuts: int
    read_seconds: float
    seconds: float
    statistics: Statistics
    history: list[Event]
    notes: list[str]
    names: Names
    x: Array | None = None
    scenarios: list[ScenarioResult] = field(default_factory=list)
    samples: int | None = None
    estimate: Estimate | None = None
    gap_bound: GapBound | None = None
    risk: Risk | None = None
    solver: str = "plain SCIP"  # of the whole model, where the method is direct
    _prices: Prices | None = None
    _locate: Locator | None = None
    _scip_columns: dict[tuple[int, str], int] = field(default_factory=dict)
    conflict: Conflict | None = None  # if it is infeasible
    ray: dict[str, float] = field(default_factory=dict)  # if it is unbounded: a direction that improves it for ever
    alternatives: list[Alternative] = field(default_factory=list)  # best first
    alternatives_proved: bool = False  # no plan that is left out is better than one of them
    block_costs: list[float] = field(default_factory=list)  # of a BlockModel: each block's objective, unweighted
    policy: Any = None  # a `Policy`, from method "nested"
    _solve_block: Callable[[int, Array], dict[str, float]] | None = None
    _block_weights: list[float] = field(default_factory=list)
    _input_files: InputFiles = NO_FILES

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)

    @cached_property
    def values(self) -> dict[str, float]:
        return {} if self.x is None else dict(zip(self.names, self.x.tolist(), strict=True))

    @cached_property
    def duals(self) -> dict[str, float]:
        """By row name, after `solve(..., duals=True)`: what a unit more on the row's side changes in the objective."""
        return dict(zip(self._prices.row_names, self._prices.duals.tolist(), strict=True)) if self._prices else {}

    @cached_property
    def reduced_costs(self) -> dict[str, float]:
        """By column name, after `solve(..., duals=True)`."""
        prices = self._prices
        return dict(zip(prices.column_names, prices.reduced_costs.tolist(), strict=True)) if prices else {}

    def __getitem__(self, variable: Any) -> Any:
        """The value of a column given by its name or its variable; an array or a dict for a variable with indices."""
        if self.x is None:
            raise KeyError(f"there is no solution: the status is {self.status}")
        return _value_of(variable, self, self.x)

    def block_values(self, k: int) -> dict[str, float]:
        """Of block k of a `BlockModel`, which is made once more and solved with the master's columns at `x`."""
        if self.x is None or self._solve_block is None:
            raise InputError("block_values needs a solution of a BlockModel, in the process that called solve")
        check_number("k", k, least=0, most=len(self.block_costs) - 1, whole=True)
        return self._solve_block(k, self.x)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_locate": None, "_solve_block": None}  # the user's variables and functions do not travel

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        fields = {key: getattr(self, key) for key in _JSON_KEYS} | {"status": str(self.status)}
        if self.samples is not None:
            fields |= {"samples": self.samples, "estimate": self.estimate and asdict(self.estimate)}
        if self.method == "nested":
            fields["estimate"] = self.estimate and asdict(self.estimate)
        for key, part in (("gap_bound", self.gap_bound), ("risk", self.risk)):
            fields |= {key: asdict(part)} if part else {}
        if self.conflict:
            fields["conflict"] = self.conflict.to_dict()
        fields |= {key: part for key in ("ray", "block_costs") if (part := getattr(self, key))}
        if self.alternatives:
            plans = [
                {"objective": plan.objective, "values": {name: value for name, value in plan.values.items() if value}}
                for plan in self.alternatives
            ]
            fields |= {"alternatives": plans, "alternatives_proved": self.alternatives_proved}
        return fields

    def with_note(self, note: str) -> "Result":
        return replace(self, notes=[*self.notes, note])

    def write_solution(self, path: PathLike) -> None:
        """SCIP's `.sol` format at full precision. Column y of scenario k is called `y@k`."""
        if self.x is None:
            raise InputError(f"{path}: there is no solution to write: the status is {self.status}")
        self._input_files.protect_from(path)
        lines = [] if self.objective is None else [f"objective value: {self.objective!r}\n"]
        parts = [(self.names, self.x, ""), *((part.names, part.y, f"@{k}") for k, part in enumerate(self.scenarios))]
        lines += [line for part in parts for line in solution_lines(*part)]
        write_text(path, "".join(lines))

    def write_duals(self, path: PathLike) -> None:
        """A CSV file with the columns kind, name and value."""
        if self._prices is None:
            raise InputError(f"{path}: there are no duals to write: they need duals=True and a solution")
        self._input_files.protect_from(path)
        write_text(path, self._prices.as_csv())

    def plot(self, path: PathLike | None = None) -> Any:
        """Both bounds over time, as a matplotlib figure; it is saved if a path is given."""
        self._input_files.protect_from(path)
        return plots.plot_bounds(self.history, path)

    def summary(self) -> str:
        return formatting.as_text(self._summary_rows())

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        return formatting.as_html(self._summary_rows())

    def _summary_rows(self) -> list[tuple[str, str]]:
        number = formatting.number
        rows = [
            ("status", f"{self.status}{f' for a sample of {self.samples:,} scenarios' if self.samples else ''}"),
            ("objective", number(self.objective)),
            ("bound", number(self.bound)),
            ("gap", formatting.percentage(self.gap)),
        ]
        rows += self.conflict.summary_rows() if self.conflict else []
        if self.ray:
            rows.append(("ray", listed([f"{name} {step:+.3g}" for name, step in self.ray.items()])))
        if self.alternatives:
            objectives = listed([number(plan.objective) for plan in self.alternatives])
            rows.append(("plans", f"{objectives} ({'' if self.alternatives_proved else 'not '}proved to be the best)"))
        if estimate := self.estimate:
            interval = f"{estimate.confidence:.0%} interval {number(estimate.low)} to {number(estimate.high)}"
            rows.append(
                ("estimate", f"{number(estimate.value)} ({interval}, from {estimate.samples:,} fresh scenarios)")
            )
        if bound := self.gap_bound:
            source = f"{bound.confidence:.0%} confidence, from {bound.replications:,} replications"
            rows.append(("gap bound", f"at most {number(bound.high)} from the true optimum ({source})"))
        if risk := self.risk:
            tail = f"VaR {number(risk.var)} and CVaR {number(risk.cvar)} at {risk.alpha:g}"
            rows.append(("risk", f"expectation {number(risk.expectation)}, {tail}"))
        cuts = f"{self.optimality_cuts:,} optimality and {self.feasibility_cuts:,} feasibility cuts"
        blocks, steps = counted(self.blocks, "block"), counted(self.nodes, "node")
        how = f"{self.solver}, no Benders cuts" if self.method == "direct" else f"{blocks}, {cuts}"
        steps = counted(self.statistics.iterations, "iteration") if self.method == "nested" else steps
        phases = sorted(self.statistics.seconds_by_phase.items(), key=lambda phase: -phase[1])
        spent = ", ".join(f"{phase} {seconds:.2f}" for phase, seconds in phases)
        return [
            *rows,
            ("method", f"{self.method}: {how}, {steps}"),
            ("seconds", f"{self.seconds:.2f} ({spent}) after {self.read_seconds:.2f} to read"),
            *(("note", note) for note in self.notes),
        ]
