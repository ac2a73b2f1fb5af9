"""Workers as MPI ranks. Rank 0 runs the search; the others carry out its orders."""

import math
import time
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, Self, TypeVar, cast

from scipbenders.parallel.isolation.pickling import portable
from scipbenders.parallel.protocol import GRACE_SECONDS, Connection, Dismissal
from scipbenders.parallel.serving import serve
from scipbenders.util.ranks import world
from scipbenders.util.signals import interrupts_going_to

Answer = TypeVar("Answer")
_TAG = 1962  # keeps our messages apart from the user's
_SPIN_SECONDS = 0.0001  # a waiting rank looks without a break for so long, since even a sleep of zero takes 60 µs
_DOZE_SECONDS = 0.005  # after this it sleeps longer between looks, and leaves the core to others
_FAREWELL = "farewell"  # a rank's last message in a solve


def led_by_rank_zero(job: Callable[[], Answer], source: Any) -> Answer:
    """Rank 0 does the job while the others serve it. Every rank then returns its answer or raises its error."""
    if world().rank > 0:
        answer, error = _serve_rank_zero(source)
    else:
        try:
            answer, error = job(), None
        except BaseException as failure:
            answer, error = None, failure
        _dismiss_ranks(Dismissal(answer, error and portable(error)))
    if error:
        raise error
    return cast(Answer, answer)


@cache
def connection_to(rank: int) -> Connection:
    """Returns the same one for the life of the process, since a message must be kept until it has arrived."""
    return _RankConnection(rank)


def _serve_rank_zero(source: Any) -> Dismissal:
    """Waits for rank 0 without a deadline, since no silence shows that it has failed.

    It is rightly silent while it reads the model, is in the user's code or saves the solution, also past the time
    limit, and a thread could not signal for it while SCIP holds the GIL. A rank that gave up would have `mpiexec` kill
    rank 0 with its unsaved solution. If rank 0 dies, `mpiexec` ends the others.
    """
    rank_zero = connection_to(0)
    with interrupts_going_to(lambda _: None):  # rank 0 gets them too, and ends the solve
        dismissal = serve(rank_zero, source=source)
        rank_zero.send(_FAREWELL)
        rank_zero.flush(GRACE_SECONDS)
    return dismissal


def _dismiss_ranks(dismissal: Dismissal) -> None:
    """Sends it to all, and drops their unread replies. A silent rank does not keep the outcome from rank 0."""
    ranks = [connection_to(rank) for rank in range(1, world().size)]
    for rank in ranks:
        rank.send(dismissal)
    deadline = time.perf_counter() + GRACE_SECONDS
    for rank in ranks:
        while rank.poll(deadline - time.perf_counter()) and rank.recv() != _FAREWELL:
            pass
        rank.flush(0)


class _RankConnection:
    """The `Connection` to another rank. It uses none of MPI's blocking calls, which no clock or signal can end."""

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

    @classmethod
    def active(cls, connections: Sequence[Self], timeout: float) -> list[Self]:
        if not _holds_within(lambda: any(connection._has_message() for connection in connections), timeout):
            return []
        return [connection for connection in connections if connection._has_message()]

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


def _holds_within(condition: Callable[[], bool], timeout: float) -> bool:
    start = time.perf_counter()
    while not condition():
        waited = time.perf_counter() - start
        if waited >= timeout:
            return False
        if waited > _SPIN_SECONDS:
            time.sleep(0.0005 if waited > _DOZE_SECONDS else 0)
    return True
