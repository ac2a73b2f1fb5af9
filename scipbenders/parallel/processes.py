"""Workers as processes on this machine."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from scipbenders.parallel.isolation.child import CannotStart, Child
from scipbenders.parallel.pool import WorkerPool, serve


@contextmanager
def on_processes(worker_pool: WorkerPool[Any], size: int) -> Iterator[None]:
    """Brings the worker pool up to this size, for as long as the context lasts."""
    workers: list[Child] = []
    try:
        for member in range(worker_pool.size, size):
            try:
                workers.append(Child(partial(serve, opening=worker_pool.opening(member)), is_silent=False))
                worker_pool.add(workers[-1].channel, has_copied_code=not workers[-1].is_fork)
            except CannotStart as cause:
                worker_pool.note(f"a worker could not be started ({cause}), and the main process took over its blocks")
                worker_pool.add(None)
        yield
    finally:
        for worker in workers:
            worker.end()
