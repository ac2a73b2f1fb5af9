"""A function that runs in a child process, while its callbacks run here."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from scipbenders.parallel.isolation.channel import Channel, active
from scipbenders.parallel.isolation.child import CannotStart, Child, leave_process_group
from scipbenders.parallel.isolation.pickling import portable
from scipbenders.util.clock import Clock
from scipbenders.util.errors import Crash

Answer = TypeVar("Answer")
POLL_SECONDS = 0.02  # between looks at the clock while another process works
_STARTED, _RETURNED, _RAISED = -1, -2, -3  # any other message has the position of a callback


@dataclass(frozen=True)
class Notice:
    """A callback without an answer, for which the child need not wait."""

    callback: Callable[..., None]

    def __call__(self, *arguments: Any) -> None:
        self.callback(*arguments)


class RemoteCall:
    """Starts `function(clock, *callbacks)`. Each callback makes the child wait until `serve` has answered it."""

    def __init__(
        self, name: str, function: Callable[..., Any], seconds: float, callbacks: Sequence[Callable[..., Any]]
    ) -> None:
        self._name, self._callbacks = name, callbacks
        waits = [not isinstance(callback, Notice) for callback in callbacks]
        self.child = Child(partial(_call, function, seconds, waits), is_silent=True)
        self._has_started = False
        self.is_done = False
        self.answer: Any = None
        self.error: BaseException | None = None  # what the function raised, or a `Crash`

    def pause(self) -> None:
        """A child that is still starting is left alone. It waits by itself, until `serve` lets it begin."""
        if self._has_started:
            self.child.pause()

    def take_message(self) -> None:
        """Acts on the next message, if that is complete soon.

        An exception in a callback is raised here, and the child never hears of it.
        """
        try:
            if not self.child.channel.poll(POLL_SECONDS):
                return
            kind, content = self.child.channel.recv()
        except (EOFError, OSError):
            kind, content = _RAISED, Crash(f"{self._name} crashed ({self.child.end()})")
        if kind == _STARTED:
            self._has_started = True
            self._reply(None)
        elif kind in (_RETURNED, _RAISED):
            self.answer, self.error = (content, None) if kind == _RETURNED else (None, content)
            self.is_done = True
            self.child.end()
        elif isinstance(callback := self._callbacks[kind], Notice):
            callback(*content)
        else:
            self._reply(callback(*content))

    def _reply(self, message: Any) -> None:
        with suppress(ConnectionError):  # it has died, which the next read finds
            self.child.channel.send(message)


def serve(calls: Sequence[RemoteCall], seconds: float = POLL_SECONDS) -> bool:
    """Answers those that are heard from within this time, and says whether any was."""
    ready = active([call.child.channel for call in calls], seconds)
    for call in calls:
        if call.child.channel in ready:
            call.take_message()
    return bool(ready)


def call_apart(name: str, function: Callable[..., Answer], clock: Clock, *callbacks: Callable[..., Any]) -> Answer:
    """`function(clock, *callbacks)`, which the clock stops at once. It runs here if there is no process to be had."""
    clock.check()
    try:
        call = RemoteCall(name, function, clock.remaining, callbacks)
    except CannotStart:
        return function(clock, *callbacks)
    try:
        while not call.is_done:
            clock.check()
            serve([call])
    finally:
        call.child.end()
    if call.error:
        raise call.error
    answer: Answer = call.answer
    return answer


def _call(function: Callable[..., Any], seconds: float, waits: list[bool], channel: Channel) -> None:
    def tell(kind: int, content: Any) -> None:
        channel.send((kind, content))
        channel.flush(math.inf)

    def call_back(position: int, *arguments: Any) -> Any:
        tell(position, arguments)
        return channel.recv() if waits[position] else None

    leave_process_group()
    clock = Clock(seconds)
    tell(_STARTED, None)
    channel.recv()
    try:
        outcome = _RETURNED, function(clock, *(partial(call_back, k) for k in range(len(waits))))
    except Exception as error:
        outcome = _RAISED, portable(error)
    tell(*outcome)
