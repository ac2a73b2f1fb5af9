"""Workers as processes on this machine."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from scipbenders.isolation.child import CannotStart, Child
from scipbenders.parallel.crew import Crew, serve


@contextmanager
def on_processes(crew: Crew[Any], size: int) -> Iterator[None]:
    """Brings the crew up to this size, for as long as the context lasts."""
    workers: list[Child] = []
    try:
        for member in range(crew.size, size):
            try:
                workers.append(Child(partial(serve, opening=crew.opening(member)), is_silent=False))
                crew.add(workers[-1].channel, has_copied_code=not workers[-1].is_fork)
            except CannotStart as cause:
                crew.note(f"a worker could not be started ({cause}), and the main process took over its blocks")
                crew.add(None)
        yield
    finally:
        for worker in workers:
            worker.end()
