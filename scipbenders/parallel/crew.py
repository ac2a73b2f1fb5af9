"""Processes that each keep a desk, which is any object with state, and carry out orders on it."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.words import Note
from scipbenders.isolation.call import POLL_SECONDS
from scipbenders.isolation.child import portable

Desk = TypeVar("Desk")
Answer = TypeVar("Answer")
_CANCEL = "cancel"


class Channel(Protocol):
    """Raises EOFError or OSError once the other end is gone."""

    def send(self, message: Any, /) -> None: ...
    def recv(self) -> Any: ...
    def poll(self, timeout: float, /) -> bool: ...


@dataclass(frozen=True)
class Opening(Generic[Desk]):
    """Makes a desk from a clock and, on an MPI rank, the source that the rank itself has passed to `solve`."""

    new_desk: Callable[[Clock, Any], Desk]


@dataclass(frozen=True)
class _Order:
    """With the seconds that are left for it, which a worker needs inside one long LP."""

    call: Callable[[Any], Any]
    seconds: float


class Crew(Generic[Desk]):
    """Member 0 is this process. It also does the work of any member that dies or never starts.

    `opening` is given a member, and says how to make its desk as it should be at that moment.
    """

    def __init__(self, opening: Callable[[int], Opening[Desk]], clock: Clock, note: Note) -> None:
        self.opening, self.clock, self.note, self.size = opening, clock, note, 1
        self._desks: dict[int, Desk] = {}
        self._channels: dict[int, Channel] = {}
        self._busy: list[int] = []

    @property
    def is_whole(self) -> bool:
        """Whether every member has a process of its own."""
        return len(self._channels) == self.size - 1

    def add(self, channel: Channel | None) -> None:
        self._channels |= {self.size: channel} if channel else {}
        self.size += 1

    def ask_all(self, order: Callable[[Desk], Answer]) -> list[Answer]:
        return list(self.ask(dict.fromkeys(range(self.size), order)).values())

    def ask(self, orders: Mapping[int, Callable[[Desk], Answer]]) -> dict[int, Answer]:
        """The members work at the same time. Their answers come in the order of the orders."""
        self.cancel()
        self._busy = [m for m, order in orders.items() if self._send(m, _Order(order, self.clock.remaining))]
        answers = {member: order(self._desk(member)) for member, order in orders.items() if member not in self._busy}
        while self._busy:
            reply = self._await(member := self._busy[0], self.clock)
            if isinstance(reply, BaseException):
                raise reply
            answers[member] = reply if member in self._channels else orders[member](self._desk(member))
        return {member: answers[member] for member in orders}

    def cancel(self) -> None:
        """Ends the orders that a stop left unfinished."""
        self._busy = [member for member in self._busy if self._send(member, _CANCEL)]
        while self._busy:
            self._await(self._busy[0], Clock())

    def _desk(self, member: int) -> Desk:
        if member not in self._desks:
            self._desks[member] = self.opening(member).new_desk(self.clock, None)
        return self._desks[member]

    def _send(self, member: int, message: Any) -> bool:
        try:
            if member in self._channels:
                self._channels[member].send(message)
        except OSError:
            self._give_up(member)
        return member in self._channels

    def _await(self, member: int, clock: Clock) -> Any:
        channel, reply = self._channels[member], None
        try:
            while not channel.poll(POLL_SECONDS):
                clock.check()
            reply = channel.recv()
        except (EOFError, OSError):
            self._give_up(member)
        self._busy.remove(member)
        return reply

    def _give_up(self, member: int) -> None:
        del self._channels[member]
        self.note("a worker died, and the main process took over its blocks")


def serve(channel: Channel, opening: Opening[Any] | None = None, source: Any = None) -> Any:
    """Carries out orders until something else arrives, and returns that."""
    clock = _ListeningClock(channel)
    desk = opening and opening.new_desk(clock, source)
    while True:
        message = channel.recv()
        if isinstance(message, Opening):
            desk = message.new_desk(clock, source)
        elif isinstance(message, _Order):
            clock.limit_to(message.seconds)
            try:
                reply = message.call(desk)
            except Exception as error:
                reply = portable(error)
            channel.send(reply)
        elif message != _CANCEL:
            return message


class _ListeningClock(Clock):
    """Any message in the middle of an order cancels the order."""

    def __init__(self, channel: Channel) -> None:
        super().__init__()
        self._channel, self._next_poll = channel, 0.0

    def check(self, grace: float = 0.0) -> None:
        super().check(grace)
        if (now := time.perf_counter()) > self._next_poll:
            self._next_poll = now + POLL_SECONDS
            if self._channel.poll(0):
                raise Stop(Status.INTERRUPTED)
