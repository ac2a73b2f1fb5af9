"""The messages between the main process and a worker, and what they travel on.

The main process sends an `Order`, and the worker sends its `Reply`. Before that, the worker may send `Callback`s.
An MPI rank outlives its pool, so it is also sent a `NewState` by each pool, and a `Dismissal` when the solve is over.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol, Self, TypeAlias, TypeVar

from scipbenders.util.clock import Clock

State = TypeVar("State")

# Makes a worker's state from its clock and, on an MPI rank, the source that the rank itself has passed to `solve`.
Initializer: TypeAlias = Callable[[Clock, Any], State]

POLL_SECONDS = 0.02  # between looks at the clock while another process works
GRACE_SECONDS = 0.5  # the least that a worker is waited for, once the solve has been stopped


class Connection(Protocol):
    """One end of a line between two processes. Its methods raise `EOFError` or `OSError` once the other end is gone."""

    def send(self, message: Any, /) -> None:
        """Begins to send the message, and never waits. `flush` and `poll` finish its work."""

    def flush(self, timeout: float, /) -> bool:
        """Says whether everything has been sent within this time."""

    def poll(self, timeout: float, /) -> bool:
        """Says whether a whole message has arrived within this time."""

    def recv(self) -> Any:
        """Waits for the next message, and returns it."""

    @classmethod
    def active(cls, connections: Sequence[Self], timeout: float, /) -> list[Self]:
        """Waits until some of the connections are worth a `poll`, and returns those."""


class Order(NamedTuple):
    """Has the worker call `function(state, *callbacks)`."""

    number: int
    function: Callable[..., Any]
    seconds: float  # that are left for it, which the worker needs inside one long LP
    awaits_answer: tuple[bool, ...]  # for each callback


class Callback(NamedTuple):
    """Has the main process call one of the order's callbacks. If an answer is awaited, that is the next message."""

    position: int
    arguments: tuple[Any, ...]


class Reply(NamedTuple):
    """How an order has ended. Its number tells it from the replies to earlier orders, which a stop has left unread."""

    number: int
    answer: Any = None
    error: BaseException | None = None

    def result(self) -> Any:
        """Returns the answer, or raises the error."""
        if self.error is not None:
            raise self.error
        return self.answer


class NewState(NamedTuple):
    """Has the worker drop its state, and make another."""

    initializer: Initializer[Any]


class Dismissal(NamedTuple):
    """Ends the worker's service, and tells it how the solve has ended."""

    answer: Any
    error: BaseException | None
