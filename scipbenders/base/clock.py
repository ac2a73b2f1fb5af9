"""Why a solve ends, and the clock that every long loop consults."""

import math
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum


class Status(StrEnum):
    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    TIME_LIMIT = "time_limit"
    NODE_LIMIT = "node_limit"
    INTERRUPTED = "interrupted"


class Stop(Exception):
    """Unwinds the solve from wherever it is."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


class Clock:
    def __init__(self, time_limit: float | None = None) -> None:
        self.ctrl_c = self.stop_requested = False
        self._deadline = time.perf_counter() + (math.inf if time_limit is None else time_limit)

    @property
    def remaining(self) -> float:
        return self._deadline - time.perf_counter()

    def check(self, grace: float = 0.0) -> None:
        if self.stop_requested:
            raise Stop(Status.INTERRUPTED)
        if self.remaining <= -grace:
            raise Stop(Status.TIME_LIMIT)

    @contextmanager
    def suspended(self) -> Iterator[None]:
        """For the little work that a stop still needs."""
        state = self._deadline, self.stop_requested
        self._deadline, self.stop_requested = math.inf, False
        try:
            yield
        finally:
            self._deadline, self.stop_requested = state

    @contextmanager
    def deferring_ctrl_c(self) -> Iterator[None]:
        """Turns the first Ctrl-C into a stop at the next `check`, where no state is half written."""
        on_main_thread = threading.current_thread() is threading.main_thread()
        if not on_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
            yield
            return

        def request_stop(*_: object) -> None:
            if self.ctrl_c:
                raise KeyboardInterrupt
            self.ctrl_c = self.stop_requested = True

        signal.signal(signal.SIGINT, request_stop)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, signal.default_int_handler)
