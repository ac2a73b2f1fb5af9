"""An engine that can be paused anywhere. Its thread waits whenever it looks at the clock out of turn."""

import math
import threading
import time

from scipbenders.base.clock import Clock
from scipbenders.search.progress import Progress
from scipbenders.whole.engine import Engine, Job


class Runner:
    """It has a `Progress` of its own, so that the solve's is only ever touched by the calling thread."""

    def __init__(self, engine: Engine, outer: Progress) -> None:
        self.engine, self.seconds, self.is_done = engine, 0.0, False
        self.error: BaseException | None = None
        self.progress = Progress(Clock(outer.clock.remaining), outer.gap, outer.sign, outer.started)
        self.progress.unit, self.progress.clock.heartbeat = outer.unit, self._wait_for_turn
        self._turn_ends, self._began = math.inf, 0.0
        self._pivots, self._paces = 0, [0.0]
        self._job: Job
        self._may_run, self._has_paused = threading.Semaphore(0), threading.Semaphore(0)
        self._thread = threading.Thread(target=self._run, name=engine.name, daemon=True)

    @property
    def has_begun(self) -> bool:
        return self._thread.ident is not None

    @property
    def has_settled(self) -> bool:
        progress = self.progress
        return (
            self.is_done and not self.error and (progress.is_settled_by(progress.bound) or progress.bound == math.inf)
        )

    @property
    def keeps_its_pace(self) -> bool:
        """A simplex method shows no bound on its way. It is promising for as long as its pivots stay cheap."""
        return self._paces[-1] > max(self._paces) / 4

    def begin_turn(self, seconds: float, job: Job) -> None:
        """The job counts only in the first turn. Its start is the best point that is known by then."""
        self._began, self._pivots = time.perf_counter(), self.progress.pivots
        self._turn_ends = self._began + seconds
        if self.has_begun:
            self._may_run.release()
        else:
            self._job = job
            self._thread.start()

    def await_pause(self) -> None:
        self._has_paused.acquire()
        seconds = time.perf_counter() - self._began
        self.seconds += seconds
        self._paces.append((self.progress.pivots - self._pivots) / seconds)

    def close(self) -> None:
        self._turn_ends, self.progress.clock.stop_requested = math.inf, True
        self._may_run.release()
        if self.has_begun:
            self._thread.join()

    def _wait_for_turn(self) -> None:
        if time.perf_counter() > self._turn_ends:
            self._has_paused.release()
            self._may_run.acquire()

    def _run(self) -> None:
        try:
            self.engine.solve(self._job, self.progress)
        except BaseException as error:
            self.error = error
        self.is_done = True
        self._has_paused.release()
