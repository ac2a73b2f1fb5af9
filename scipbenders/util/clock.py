"""Why a solve ends, and the clock that every long loop consults."""

import math
import signal
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from enum import StrEnum
from typing import TypeVar

from scipbenders.util.signals import interrupts_going_to

Item = TypeVar("Item")
CHECK_EVERY = 4096  # rows, columns or tokens between looks at the clock
READING_GRACE = 0.5  # seconds past the time limit, so that small files are always read


class Status(StrEnum):
    """How a solve ended. `FAILED` is found only on the result that a `SolveError` carries."""

    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    TIME_LIMIT = "time_limit"
    NODE_LIMIT = "node_limit"
    INTERRUPTED = "interrupted"
    GAP_OPEN = "gap_open"
    FAILED = "failed"


class Stop(Exception):
    """Unwinds the solve from wherever it is."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


@contextmanager
def until_optimal() -> Iterator[None]:
    """Ends its block quietly once the gap has closed. Any other stop passes through."""
    try:
        yield
    except Stop as stop:
        if stop.status is not Status.OPTIMAL:
            raise


class Clock:
    """The time limit and the requests to stop. Every look at it also calls `heartbeat`, which keeps the log moving."""

    def __init__(self, time_limit: float | None = None) -> None:
        self.ctrl_c = self.stop_requested = False
        self.heartbeat: Callable[[], None] = lambda: None
        self._is_in_heartbeat = False
        self._is_stop_noticed = False
        self.limit_to(math.inf if time_limit is None else time_limit)

    def limit_to(self, seconds: float) -> None:
        self._deadline = time.perf_counter() + seconds

    @property
    def remaining(self) -> float:
        return self._deadline - time.perf_counter()

    @property
    def has_run_out(self) -> bool:
        return self.stop_requested or self.remaining <= 0

    def check(self, grace: float = 0.0) -> None:
        """Calls the heartbeat, and raises `Stop` if the solve is to end.

        A heartbeat may do long work that looks at the clock itself. Those looks start no further heartbeat.
        """
        if not self._is_in_heartbeat:
            self._is_in_heartbeat = True
            try:
                self.heartbeat()
            finally:
                self._is_in_heartbeat = False
        self.enforce(grace)

    def enforce(self, grace: float = 0.0) -> None:
        """Raises `Stop` if the solve is to end, and calls no heartbeat."""
        if self.stop_requested:
            self._is_stop_noticed = True
            raise Stop(Status.INTERRUPTED)
        if self.remaining <= -grace:
            raise Stop(Status.TIME_LIMIT)

    @contextmanager
    def ending_sooner(self, seconds: float) -> Iterator[None]:
        self._deadline -= seconds
        try:
            yield
        finally:
            self._deadline += seconds

    def watching(self, items: Iterable[Item], grace: float = 0.0, every: int = 1) -> Iterator[Item]:
        """The items, with a look at the clock before every so many."""
        for count, item in enumerate(items):
            if count % every == 0:
                self.check(grace)
            yield item

    def wind_up(self) -> None:
        """Says that the search is over and its results are being saved, which SIGTERM then no longer cuts short."""
        self._is_stop_noticed = True

    def deferring_ctrl_c(self) -> AbstractContextManager[None]:
        """Turns the first Ctrl-C or SIGTERM into a stop at the next `check`, where no state is half written.

        A second Ctrl-C interrupts at once. So does a second SIGTERM, unless the solve is already winding up.
        """

        def request_stop(number: int) -> None:
            if self.ctrl_c and (number == signal.SIGINT or not self._is_stop_noticed):
                raise KeyboardInterrupt
            self.ctrl_c = self.stop_requested = True

        return interrupts_going_to(request_stop)


@contextmanager
def until_node_limit() -> Iterator[None]:
    try:
        yield
    except Stop as stop:
        if stop.status is not Status.NODE_LIMIT:
            raise
