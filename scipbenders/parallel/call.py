"""One function in a child process, where it can be paused, be stopped at once, or crash without harm to the caller."""

from collections.abc import Callable
from functools import partial
from threading import Event
from typing import Any, TypeVar

from scipbenders.parallel.protocol import POLL_SECONDS, Reply
from scipbenders.parallel.worker import Worker, attend
from scipbenders.util.clock import Clock
from scipbenders.util.errors import Crash

Answer = TypeVar("Answer")


class Call(Worker[Callable[..., Any]]):
    """A worker whose only order is `function(clock, *callbacks)`.

    The function is its state, so that a fork inherits it with all its data, and nothing large is pickled.
    """

    def __init__(self, name: str, function: Callable[..., Any]) -> None:
        super().__init__(lambda: partial(_with_clock, function), on_loss=lambda why: None)
        self._name = name
        self._has_begun = Event()

    def begin(self, seconds: float, *callbacks: Callable[..., Any], in_child: bool = True) -> None:
        """Gives the order. Without a child process, it is left for `work_here`."""
        if in_child:
            self.start_child(is_apart=True)
        self.submit(_run, seconds, self._has_begun.set, *callbacks)

    def pause(self) -> None:
        """Pauses the child. One that is still starting is left alone: it waits by itself until it is attended to."""
        if self._child and self._has_begun.is_set():
            self._child.pause()

    def resume(self) -> None:
        if self._child:
            self._child.resume()

    def _handle_death(self) -> None:
        """Makes the crash the reply. The function is not tried again here, where it could kill the caller too."""
        self.reply = Reply(self._order.number, error=Crash(f"{self._name} crashed ({self.end()})"))


def call_apart(name: str, function: Callable[..., Answer], clock: Clock, *callbacks: Callable[..., Any]) -> Answer:
    """Returns `function(clock, *callbacks)`, which the clock stops at once. It runs here if no process can be had."""
    clock.check()
    call = Call(name, function)
    try:
        call.begin(clock.remaining, *callbacks)
        while call.is_remote and not call.reply:
            clock.check()
            attend([call], POLL_SECONDS)
    finally:
        call.end()
    reply = call.reply or call.work_here(clock)
    answer: Answer = reply.result()
    return answer


def _with_clock(function: Callable[..., Any], clock: Clock, _source: Any) -> Callable[..., Any]:
    return partial(function, clock)


def _run(function: Callable[..., Any], ask_to_begin: Callable[[], None], *callbacks: Callable[..., Any]) -> Any:
    """Begins once the parent has heard of it. Until then the child may not yet be bound to die with its parent."""
    ask_to_begin()
    return function(*callbacks)
