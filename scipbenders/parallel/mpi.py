"""Workers as MPI ranks. Rank 0 runs the search; the others carry out its orders."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

from scipbenders.parallel.isolation.call import POLL_SECONDS
from scipbenders.parallel.isolation.pickling import portable
from scipbenders.parallel.pool import GRACE_SECONDS, WorkerPool, serve
from scipbenders.util.ranks import world
from scipbenders.util.signals import interrupts_going_to

Answer = TypeVar("Answer")
_TAG = 1962  # keeps our messages apart from the user's
_SPIN_SECONDS = 0.005  # after this a waiting rank sleeps between looks, and leaves the core to others
_FAREWELL = "farewell"  # a rank's last message in a solve


def led_by_rank_zero(job: Callable[[], Answer], source: Any) -> Answer:
    """Rank 0 does the job while the others serve it. Every rank then returns its answer or raises its error."""
    if world().rank > 0:
        with interrupts_going_to(lambda _: None):  # rank 0 gets them too, and ends the solve
            answer, error = serve(_peer(0), source=source)
            _peer(0).send(_FAREWELL)
            _peer(0).flush(GRACE_SECONDS)
    else:
        try:
            answer, error = job(), None
        except BaseException as failure:
            answer, error = None, failure
        _dismiss_ranks((answer, error and portable(error)))
    if error:
        raise error
    return answer


@contextmanager
def on_ranks(worker_pool: WorkerPool[Any], size: int) -> Iterator[None]:
    """Brings the worker pool up to this size."""
    for rank in range(1, size):
        _peer(rank).send(worker_pool.opening(rank))
        while not _peer(rank).flush(POLL_SECONDS):  # so that only one rank's share is held as a message at a time
            worker_pool.clock.check()
        worker_pool.add(_peer(rank))
    yield


def _dismiss_ranks(outcome: Any) -> None:
    """Sends them the outcome, and drops their unread replies. A silent rank does not keep the outcome from rank 0."""
    peers = [_peer(rank) for rank in range(1, world().size)]
    for peer in peers:
        peer.send(outcome)
    deadline = time.perf_counter() + GRACE_SECONDS
    for peer in peers:
        while peer.poll(deadline - time.perf_counter()) and peer.recv() != _FAREWELL:
            pass
        peer.flush(0)


class _Peer:
    """The channel to another rank. It uses none of MPI's blocking calls, which no clock or signal can end."""

    def __init__(self, rank: int) -> None:
        self._rank = rank
        self._world = world()
        self._sending: list[Any] = []
        self._receiving: Any = None
        self._received: list[Any] = []

    def send(self, message: Any) -> None:
        self._sending.append(self._world.isend(message, self._rank, _TAG))

    def flush(self, timeout: float) -> bool:
        return _holds_within(self._has_sent_all, timeout)

    def poll(self, timeout: float) -> bool:
        self._has_sent_all()  # which frees those messages
        return _holds_within(self._has_message, timeout)

    def recv(self) -> Any:
        self.poll(math.inf)
        return self._received.pop()

    def _has_sent_all(self) -> bool:
        self._sending = [request for request in self._sending if not request.test()[0]]
        return not self._sending

    def _has_message(self) -> bool:
        if self._received:
            return True
        if self._receiving is None:
            if (announced := self._world.improbe(self._rank, _TAG)) is None:
                return False
            self._receiving = announced.irecv()
        is_complete, message = self._receiving.test()
        if is_complete:
            self._receiving = None
            self._received.append(message)
        return bool(is_complete)


@cache
def _peer(rank: int) -> _Peer:
    """There is one for the life of the process, since a message that is under way must be kept until it has arrived."""
    return _Peer(rank)


def _holds_within(condition: Callable[[], bool], timeout: float) -> bool:
    start = time.perf_counter()
    while not condition():
        waited = time.perf_counter() - start
        if waited >= timeout:
            return False
        time.sleep(0.0005 if waited > _SPIN_SECONDS else 0)
    return True
