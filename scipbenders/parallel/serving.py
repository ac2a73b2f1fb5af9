"""The loop that a worker runs in its own process."""

import math
import time
from functools import partial
from typing import Any

from scipbenders.parallel.isolation.pickling import portable
from scipbenders.parallel.protocol import (
    POLL_SECONDS,
    Callback,
    Connection,
    Dismissal,
    Initializer,
    NewState,
    Order,
    Reply,
)
from scipbenders.util.clock import Clock, Status, Stop


def serve(connection: Connection, initializer: Initializer[Any] | None = None, source: Any = None) -> Dismissal:
    """Carries out orders until it is dismissed.

    The state is made as part of the first order, so that a failure to make it is that order's reply.
    """
    clock = _OrderClock(connection)
    state = None
    while True:
        match connection.recv():
            case Order() as order:
                clock.begin(order)
                try:
                    if initializer:
                        state = initializer(clock, source)
                        initializer = None
                    reply = Reply(order.number, order.function(state, *_callbacks(connection, order)))
                except Exception as error:
                    reply = Reply(order.number, error=portable(error))
                connection.send(reply)
                del reply  # it may be large
            case NewState(initializer):
                state = None
            case Dismissal() as dismissal:
                return dismissal


def _callbacks(connection: Connection, order: Order) -> list[partial[Any]]:
    """Returns functions that stand for the order's callbacks, which run in the main process."""

    def call_back(position: int, *arguments: Any) -> Any:
        connection.send(Callback(position, arguments))
        connection.flush(math.inf)
        return connection.recv() if order.awaits_answer[position] else None

    return [partial(call_back, position) for position in range(len(order.awaits_answer))]


class _OrderClock(Clock):
    """Stops an order when its time is up, or when a message shows that the main process has gone on without it."""

    def __init__(self, connection: Connection) -> None:
        super().__init__()
        self._connection = connection
        self._next_poll = math.inf

    def begin(self, order: Order) -> None:
        self.limit_to(order.seconds)
        can_be_cancelled = not any(order.awaits_answer)  # otherwise a message is the answer to a callback
        self._next_poll = time.perf_counter() + POLL_SECONDS if can_be_cancelled else math.inf

    def check(self, grace: float = 0.0) -> None:
        super().check(grace)
        now = time.perf_counter()
        if now > self._next_poll:
            self._next_poll = now + POLL_SECONDS
            if self._connection.poll(0):
                raise Stop(Status.INTERRUPTED)
