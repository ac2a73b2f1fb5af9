"""A worker, as the main process sees it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any, Generic

from scipbenders.parallel.isolation.channel import Unsendable
from scipbenders.parallel.isolation.child import CannotStart, Child
from scipbenders.parallel.protocol import POLL_SECONDS, Callback, Connection, Initializer, NewState, Order, Reply, State
from scipbenders.parallel.serving import serve
from scipbenders.util.clock import Clock

_ORDER_NUMBERS = count()  # for all workers, since a rank may still owe a reply to an earlier pool


@dataclass(frozen=True)
class Notice:
    """A callback without an answer, for which the worker need not wait."""

    callback: Callable[..., None]

    def __call__(self, *arguments: Any) -> None:
        self.callback(*arguments)


class Worker(Generic[State]):
    """Keeps a state, and carries out one order at a time on it.

    It is remote while it has a child process or an MPI rank, and `attend` then brings in its `reply`. A worker that
    never had one, or has lost it, keeps its order for `work_here`.

    Args:
        initializer: Returns the function that makes the state as it should be at that moment.
        on_loss: Is told why the worker has lost its process, or got none, in words that follow "a worker".
    """

    def __init__(self, initializer: Callable[[], Initializer[State]], on_loss: Callable[[str], None]) -> None:
        self.reply: Reply | None = None  # to the latest order
        self._initializer = initializer
        self._on_loss = on_loss
        self._connection: Connection | None = None
        self._child: Child | None = None
        self._state_here: State | None = None
        self._order: Order
        self._callbacks: tuple[Callable[..., Any], ...]

    @property
    def is_remote(self) -> bool:
        return self._connection is not None

    @property
    def has_copied_code(self) -> bool:
        """Whether it has only a copy of the user's functions, being neither a fork nor a run of the user's program."""
        return self._child is not None and not self._child.is_fork

    def start_child(self, *, is_apart: bool) -> None:
        """Moves it to a child process, if there is one to be had. A child that is apart is silent and can be paused."""
        try:
            self._child = Child(partial(serve, initializer=self._initializer()), is_apart=is_apart)
        except CannotStart as cause:
            self.give_up(f"could not be started ({cause})")
        else:
            self._connection = self._child.channel

    def start_on(self, rank: Connection) -> None:
        """Moves it to an MPI rank that is serving."""
        self._connection = rank
        self._send(NewState(self._initializer()))

    def submit(self, function: Callable[..., Any], seconds: float, *callbacks: Callable[..., Any]) -> None:
        """Orders `function(state, *callbacks)`, and does not wait. The callbacks run in this process.

        This cancels an earlier order. One that has callbacks cannot be cancelled, other than by `end`.
        """
        awaits_answer = tuple(not isinstance(callback, Notice) for callback in callbacks)
        self._order = Order(next(_ORDER_NUMBERS), function, seconds, awaits_answer)
        self._callbacks = callbacks
        self.reply = None
        self._send(self._order)

    def flush(self, timeout: float) -> bool:
        """Says whether nothing is left to send after this time."""
        try:
            return self._connection is None or self._connection.flush(timeout)
        except OSError:
            self._handle_death()
            return True

    def work_here(self, clock: Clock) -> Reply:
        """Carries out the order in this process, and returns the reply. An exception is raised, and not replied."""
        if self._state_here is None:
            self._state_here = self._initializer()(clock, None)
        order = self._order
        return Reply(order.number, order.function(self._state_here, *self._callbacks))

    def forget_order(self) -> None:
        """Lets go of a finished order and its reply. Either may hold blocks, for which this process has no room."""
        del self._order
        self.reply = None

    def give_up(self, why: str) -> None:
        """Ends its process and reports that. The present order, and all later ones, are left for `work_here`."""
        self.end()
        self.reply = None
        self._on_loss(why)

    def end(self) -> str:
        """Kills its child process or lets go of its rank, and says how that ended."""
        ending = self._child.end() if self._child else "cause unknown"
        self._child = None
        self._connection = None
        return ending

    def _handle_death(self) -> None:
        self.give_up(f"died ({self.end()})")

    def _send(self, message: Order | NewState) -> None:
        try:
            if self._connection:
                self._connection.send(message)
        except Unsendable as cause:
            self.give_up(f"could not be sent its work ({cause})")
        except OSError:
            self._handle_death()

    def _receive(self, connection: Connection) -> None:
        """Acts on the next message, if that is complete soon."""
        try:
            message = connection.recv() if connection.poll(POLL_SECONDS) else None
        except (EOFError, OSError):
            self._handle_death()
            return
        match message:
            case Reply(number) if number == self._order.number:
                self.reply = message
            case Callback(position, arguments):
                answer = self._callbacks[position](*arguments)
                if self._order.awaits_answer[position]:
                    with suppress(ConnectionError):  # it has died, which the next read finds
                        connection.send(answer)


def attend(workers: Iterable[Worker[Any]], seconds: float) -> bool:
    """Takes a message from each remote worker that is heard from within this time, and says whether any was.

    The workers must be all children or all ranks. An exception in a callback is raised here, and the worker never
    hears of it.
    """
    remote = {worker._connection: worker for worker in workers if worker._connection}
    if not remote:
        return False
    connections = list(remote)
    active = connections[0].active(connections, seconds)
    for connection in active:
        remote[connection]._receive(connection)
    return bool(active)
