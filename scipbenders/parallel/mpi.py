"""Workers as MPI ranks. Rank 0 runs the search; the others carry out its orders."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from scipbenders.base.ranks import world
from scipbenders.base.signals import interrupts_going_to
from scipbenders.isolation.child import portable
from scipbenders.parallel.crew import Crew, serve

Answer = TypeVar("Answer")
_TAG = 1962  # keeps our messages apart from the user's
_SPIN_SECONDS = 0.005  # after this a waiting rank sleeps between looks, and leaves the core to others


def led_by_rank_zero(job: Callable[[], Answer], source: Any) -> Answer:
    """Rank 0 does the job while the others serve it. Every rank then returns its answer or raises its error."""
    if world().rank > 0:
        with interrupts_going_to(lambda _: None):  # rank 0 gets them too, and ends the solve
            answer, error = serve(_Peer(0), source=source)
    else:
        try:
            answer, error = job(), None
        except BaseException as failure:
            answer, error = None, failure
        for rank in range(1, world().size):
            _Peer(rank).send((answer, error and portable(error)))
    if error:
        raise error
    return answer


@contextmanager
def on_ranks(crew: Crew[Any], size: int) -> Iterator[None]:
    """Brings the crew up to this size."""
    for rank in range(1, size):
        (peer := _Peer(rank)).send(crew.opening(rank))
        crew.add(peer)
    try:
        yield
    finally:
        crew.cancel()


class _Peer:
    def __init__(self, rank: int) -> None:
        self._rank, self._world = rank, world()

    def send(self, message: Any) -> None:
        self._world.send(message, self._rank, _TAG)

    def recv(self) -> Any:
        self.poll(float("inf"))
        return self._world.recv(source=self._rank, tag=_TAG)

    def poll(self, timeout: float) -> bool:
        start = time.perf_counter()
        while not self._world.Iprobe(self._rank, _TAG):
            waited = time.perf_counter() - start
            if waited >= timeout:
                return False
            time.sleep(0.0005 if waited > _SPIN_SECONDS else 0)
        return True
