"""A pool of workers, over child processes or MPI ranks."""

import time
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Generic, Self, TypeVar

from scipbenders.parallel.mpi import connection_to
from scipbenders.parallel.protocol import GRACE_SECONDS, POLL_SECONDS, Initializer, Reply, State
from scipbenders.parallel.worker import Worker, attend
from scipbenders.util.clock import Clock
from scipbenders.util.cores import Cores
from scipbenders.util.errors import InputError
from scipbenders.util.words import Note

Answer = TypeVar("Answer")


class WorkerPool(Generic[State]):
    """Workers that are known by their numbers. Worker 0 is this process, which also takes over from any that is lost.

    It begins with that one worker. Use it as a context, at whose end the processes that it has gained are ended:

        with pool:
            pool.grow(4)
            answers = pool.ask_all(order)

    Args:
        initializer: Is given a worker's number, and returns the function that makes its state as it should be then.
        clock: Is looked at in every wait. Work that must be done even after a stop, such as saving the solution,
            goes inside `uninterrupted`.
        note: Is told of each worker that is lost.
        on_ranks: Whether it grows over the MPI ranks, and not over child processes.
        cores: Is kept told how many of them the pool holds.
    """

    def __init__(
        self,
        initializer: Callable[[int], Initializer[State]],
        clock: Clock,
        note: Note,
        *,
        on_ranks: bool = False,
        cores: Cores | None = None,
    ) -> None:
        self._clock = clock
        self._clock_of_solve = clock
        self._initializer = initializer
        self._note = note
        self._on_ranks = on_ranks
        self._cores = cores or Cores()
        self._workers = [self._new_worker(0)]
        self._busy: dict[int, float] = {}  # the workers that owe a reply, and since when
        self._replies: dict[int, Reply] = {}  # that have come and have not been taken, the oldest first
        self._longest = 0.0  # the most seconds that any order has taken

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.end()
        self._cores.for_blocks = 1

    @property
    def size(self) -> int:
        return len(self._workers)

    @property
    def is_intact(self) -> bool:
        """Whether every worker has a process of its own."""
        return all(worker.is_remote for worker in self._workers[1:])

    def grow(self, size: int) -> None:
        """Adds workers until there are so many."""
        for number in range(self.size, size):
            worker = self._new_worker(number)
            self._workers.append(worker)
            self._cores.for_blocks = self.size
            if self._on_ranks:
                worker.start_on(connection_to(number))
                self._flush(number)  # so that only one rank's state is held as a message at a time
            else:
                worker.start_child(is_apart=False)

    def submit(self, number: int, order: Callable[[State], object]) -> None:
        """Gives a worker an order in place of any earlier one, and does not wait for the reply."""
        self._replies.pop(number, None)
        self._workers[number].submit(order, self._clock.remaining)
        self._flush(number)
        self._busy[number] = time.perf_counter()

    def next_reply(self) -> tuple[int, Reply]:
        """Returns the reply that comes first, with its worker's number.

        While none has come, this process carries out an order of its own. An exception in that is raised at once.
        """
        assert self._busy or self._replies, "no order is under way"
        while not self._replies:
            own = [number for number in self._busy if not self._workers[number].is_remote]
            if not own:
                self._wait_until(self._collect_replies, self._busy)
            elif not self._collect_replies(0.0):
                return own[0], self._work_here(own[0])
        number = next(iter(self._replies))
        return number, self._replies.pop(number)

    def ask(self, orders: Mapping[int, Callable[[State], Answer]]) -> dict[int, Answer]:
        """Has the workers carry out these orders at the same time, and returns the answers in the same sequence.

        The replies to all earlier orders are dropped.
        """
        self._busy.clear()
        self._replies.clear()
        for number, order in orders.items():
            self.submit(number, order)
        replies: dict[int, Reply] = {}
        answers: dict[int, Answer] = {}
        for number in sorted(orders):  # so that chance does not decide which of several errors is raised
            while number not in replies:
                replier, reply = self.next_reply()
                replies[replier] = reply
            answers[number] = replies[number].result()
        return {number: answers[number] for number in orders}

    def ask_all(self, order: Callable[[State], Answer]) -> list[Answer]:
        return list(self.ask(dict.fromkeys(range(self.size), order)).values())

    @contextmanager
    def uninterrupted(self) -> Iterator[None]:
        """Has the orders inside carried out to their end, even if the solve has been stopped.

        After a stop, a worker that stays silent for much longer than any order has taken is given up.
        """
        self._clock = Clock()
        try:
            yield
        finally:
            self._clock = self._clock_of_solve

    def has_copied_code(self, number: int) -> bool:
        """Says whether that worker has only a copy of the user's functions, which may behave differently."""
        return self._workers[number].has_copied_code

    def give_up(self, number: int, why: str) -> None:
        """Has this process do that worker's work from now on."""
        self._workers[number].give_up(why)

    def _new_worker(self, number: int) -> Worker[State]:
        note = self._note  # a worker that referred to the pool would keep its state alive until a garbage collection

        def note_loss(why: str) -> None:
            note(f"a worker {why}, and the main process took over its blocks")

        return Worker(partial(self._initializer, number), note_loss)

    def _flush(self, number: int) -> None:
        self._wait_until(self._workers[number].flush, [number])

    def _work_here(self, number: int) -> Reply:
        since = self._busy.pop(number)
        reply = self._workers[number].work_here(self._clock)
        self._longest = max(self._longest, time.perf_counter() - since)
        return reply

    def _collect_replies(self, timeout: float) -> bool:
        """Keeps the replies that come within this time, and says whether any worker has replied or been lost."""
        remote = {number: self._workers[number] for number in self._busy if self._workers[number].is_remote}
        if not attend(remote.values(), timeout):
            return False
        for number, worker in remote.items():
            reply = worker.reply
            if reply and worker.has_copied_code and _may_come_from_user(reply.error):
                worker.give_up(f"failed on its copy of your code ({reply.error})")
            elif reply:
                worker.forget_order()
                self._replies[number] = reply
                self._longest = max(self._longest, time.perf_counter() - self._busy.pop(number))
        return bool(self._replies) or not all(worker.is_remote for worker in remote.values())

    def _wait_until(self, is_ready: Callable[[float], bool], awaited: Collection[int]) -> None:
        """Waits under the clock. Once the solve has been stopped, it gives the awaited workers up if they are late."""
        deadline = time.perf_counter() + GRACE_SECONDS + 2 * self._longest
        while not is_ready(POLL_SECONDS):
            self._clock.check()
            if self._clock_of_solve.has_run_out and time.perf_counter() > deadline:
                for number in awaited:
                    self.give_up(number, "stopped answering")
                return


def _may_come_from_user(error: BaseException | None) -> bool:
    """Says whether it is an exception, and none of those by which our own code steers a solve."""
    is_ours = type(error).__module__.startswith("scipbenders.")
    return isinstance(error, InputError) or (isinstance(error, Exception) and not is_ours)
