"""Processes that each keep a state, which is any object with state, and carry out orders on it."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count
from typing import Any, Generic, Protocol, TypeVar

from scipbenders.parallel.isolation.call import POLL_SECONDS
from scipbenders.parallel.isolation.channel import Unsendable
from scipbenders.parallel.isolation.pickling import portable
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError
from scipbenders.util.words import Note

State = TypeVar("State")
Answer = TypeVar("Answer")
GRACE_SECONDS = 0.5  # the least that a worker is waited for, once the solve has been stopped
_ORDER_NUMBERS = count()


class Channel(Protocol):
    """Raises EOFError or OSError once the other end is gone. `send` never waits: `flush` and `poll` finish its work."""

    def send(self, message: Any, /) -> None: ...
    def flush(self, timeout: float, /) -> bool: ...
    def recv(self) -> Any: ...
    def poll(self, timeout: float, /) -> bool: ...


@dataclass(frozen=True)
class Opening(Generic[State]):
    """Makes a state from a clock and, on an MPI rank, the source that the rank itself has passed to `solve`."""

    new_state: Callable[[Clock, Any], State]


@dataclass(frozen=True)
class _Order:
    """With the seconds that are left for it, which a worker needs inside one long LP."""

    number: int
    call: Callable[[Any], Any]
    seconds: float


@dataclass(frozen=True)
class _Reply:
    """Its number tells it from the replies to earlier orders, which a stop has left unread."""

    number: int
    answer: Any


class WorkerPool(Generic[State]):
    """Member 0 is this process. It also does the work of any member that dies or never starts.

    `opening` is given a member, and says how to make its state as it should be at that moment.

    Every wait looks at `clock`. Work that must be done even after a stop, such as saving the solution, is given another
    clock. A member that then stays silent for much longer than any orders have taken counts as dead.
    """

    def __init__(self, opening: Callable[[int], Opening[State]], clock: Clock, note: Note) -> None:
        self.opening, self.clock, self.note, self.size = opening, clock, note, 1
        self._clock_of_solve = clock
        self._states: dict[int, State] = {}
        self._channels: dict[int, Channel] = {}
        self.with_copied_code: set[int] = set()
        self._longest = 0.0  # the most seconds that any orders have taken

    @property
    def is_whole(self) -> bool:
        """Whether every member has a process of its own."""
        return len(self._channels) == self.size - 1

    def add(self, channel: Channel | None, has_copied_code: bool = False) -> None:
        """A member that is neither a fork nor a run of the user's program has only a copy of the user's functions."""
        if has_copied_code:
            self.with_copied_code.add(self.size)
        self._channels |= {self.size: channel} if channel else {}
        self.size += 1

    def ask_all(self, order: Callable[[State], Answer]) -> list[Answer]:
        return list(self.ask(dict.fromkeys(range(self.size), order)).values())

    def ask(self, orders: Mapping[int, Callable[[State], Answer]]) -> dict[int, Answer]:
        """The members work at the same time. Their answers come in the order of the orders."""
        number = next(_ORDER_NUMBERS)
        for member, order in orders.items():
            self._send(member, _Order(number, order, self.clock.remaining))
        began = time.perf_counter()
        answers = {
            member: order(self._state(member)) for member, order in orders.items() if member not in self._channels
        }
        self._longest = max(self._longest, time.perf_counter() - began)
        for member in [member for member in orders if member not in answers]:
            reply = self._receive(member, number)
            if reply and member in self.with_copied_code and _may_come_from_user(reply.answer):
                self.give_up(member, f"failed on its copy of your code ({reply.answer})")
                reply = None
            if reply and isinstance(reply.answer, BaseException):
                raise reply.answer
            answers[member] = reply.answer if reply else orders[member](self._state(member))
        self._longest = max(self._longest, time.perf_counter() - began)
        return {member: answers[member] for member in orders}

    def _state(self, member: int) -> State:
        if member not in self._states:
            self._states[member] = self.opening(member).new_state(self.clock, None)
        return self._states[member]

    def _send(self, member: int, order: _Order) -> None:
        if channel := self._channels.get(member):
            try:
                channel.send(order)
            except Unsendable as cause:
                self.give_up(member, f"could not be sent its work ({cause})")
            except OSError:
                self.give_up(member, "died")
            else:
                self._wait_until(channel.flush, member)

    def _receive(self, member: int, number: int) -> _Reply | None:
        """Returns the reply to that order, or None if the member has been given up."""
        channel = self._channels[member]
        while self._wait_until(channel.poll, member):
            if isinstance(reply := channel.recv(), _Reply) and reply.number == number:
                return reply
        return None

    def _wait_until(self, is_ready: Callable[[float], bool], member: int) -> bool:
        """Says whether the member has got ready. Otherwise it has been given up."""
        deadline = time.perf_counter() + GRACE_SECONDS + 2 * self._longest
        while True:
            try:
                if is_ready(POLL_SECONDS):
                    return True
            except (EOFError, OSError):
                self.give_up(member, "died")
                return False
            self.clock.check()
            if self._clock_of_solve.has_run_out and time.perf_counter() > deadline:
                self.give_up(member, "stopped answering")
                return False

    def give_up(self, member: int, why: str) -> None:
        """From now on, this process does the work of that member."""
        del self._channels[member]
        self.with_copied_code.discard(member)
        self.note(f"a worker {why}, and the main process took over its blocks")


def _may_come_from_user(answer: Any) -> bool:
    """Says whether it is an exception, and none of those by which our own code steers a solve."""
    is_ours = type(answer).__module__.startswith("scipbenders.")
    return isinstance(answer, InputError) or (isinstance(answer, Exception) and not is_ours)


def serve(channel: Channel, opening: Opening[Any] | None = None, source: Any = None) -> Any:
    """Carries out orders until something else arrives, and returns that."""
    clock = _ListeningClock(channel)
    state = opening and opening.new_state(clock, source)
    while True:
        message = channel.recv()
        if isinstance(message, Opening):
            state = message.new_state(clock, source)
        elif isinstance(message, _Order):
            channel.send(_Reply(message.number, clock.carry_out(message, state)))
        else:
            return message


class _ListeningClock(Clock):
    """Any message in the middle of an order cancels the order. Between orders, nothing stops this clock."""

    def __init__(self, channel: Channel) -> None:
        super().__init__()
        self._channel = channel
        self._next_poll = math.inf

    def carry_out(self, order: _Order, state: Any) -> Any:
        """Returns the answer, or the exception that was raised."""
        self.limit_to(order.seconds)
        self._next_poll = time.perf_counter() + POLL_SECONDS
        try:
            return order.call(state)
        except Exception as error:
            return portable(error)
        finally:
            self.limit_to(math.inf)
            self._next_poll = math.inf

    def check(self, grace: float = 0.0) -> None:
        super().check(grace)
        if (now := time.perf_counter()) > self._next_poll:
            self._next_poll = now + POLL_SECONDS
            if self._channel.poll(0):
                raise Stop(Status.INTERRUPTED)
