"""The statistics of a solve: what it has counted, and where its seconds went."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


@dataclass(slots=True)
class Counts:
    """What a search has done so far."""

    nodes: int = 0
    iterations: int = 0  # of the cut loop at the root, or of the classic loop
    master_solves: int = 0
    evaluations: int = 0  # calls of the oracle
    optimality_cuts: int = 0
    feasibility_cuts: int = 0
    pivots: int = 0  # of a simplex method on the whole model
    newton_steps: int = 0  # of an interior point method on the whole model
    techniques: Counter[str] = field(default_factory=Counter)  # what each has done
    root_bound: float = -math.inf  # when the cut loop at the root ended

    @property
    def cuts(self) -> int:
        return self.optimality_cuts + self.feasibility_cuts

    def add(self, other: "Counts") -> None:
        """Adds what another search has done on behalf of this one."""
        self.nodes += other.nodes
        self.iterations += other.iterations
        self.master_solves += other.master_solves
        self.evaluations += other.evaluations
        self.optimality_cuts += other.optimality_cuts
        self.feasibility_cuts += other.feasibility_cuts
        self.techniques.update(other.techniques)


class PhaseTimer:
    """Adds up the seconds of each phase. Time in a nested phase counts for that phase alone."""

    def __init__(self, started: float) -> None:
        self.seconds: dict[str, float] = defaultdict(float)
        self.under_way = ["setup"]  # the innermost last
        self._phase_started = started

    @contextmanager
    def __call__(self, phase: str) -> Iterator[None]:
        self._count_seconds()
        self.under_way.append(phase)
        try:
            yield
        finally:
            self._count_seconds()
            self.under_way.pop()

    def _count_seconds(self) -> None:
        now = time.perf_counter()
        self.seconds[self.under_way[-1]] += now - self._phase_started
        self._phase_started = now
