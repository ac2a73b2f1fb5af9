"""Ctrl-C and SIGTERM. Both stop a solve and keep its incumbent, and SIGTERM then ends the program.

A signal for which the program has a handler of its own is left to that handler. Python gives signals only to the main
thread, so nothing here acts in any other.
"""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from types import TracebackType
from typing import ParamSpec, TypeAlias, TypeVar

from scipbenders.util.errors import Terminated

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
Listener: TypeAlias = Callable[[int], None]  # it is given the number of the signal

_SECONDS_TO_NOTICE = 3.0  # after SIGTERM, before the listener is told a second time
_SECONDS_TO_EXIT = 5.0  # for a program that has caught `Terminated`

_listener: Listener | None = None


@contextmanager
def interrupts_going_to(listener: Listener) -> Iterator[None]:
    """Has the signals call the listener, where they would raise `KeyboardInterrupt`. An outer listener comes first."""
    global _listener
    if _listener or not _is_main_thread():
        yield
        return
    takes_ctrl_c = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    _listener = listener
    try:
        if takes_ctrl_c:
            signal.signal(signal.SIGINT, lambda number, _: listener(number))
        yield
    finally:
        _listener = None
        if takes_ctrl_c:
            signal.signal(signal.SIGINT, signal.default_int_handler)


def interruptible_by_sigterm(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    """Makes SIGTERM act on the function as Ctrl-C does. It then raises `Terminated`, with the result that it has."""

    @wraps(function)
    def call(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Answer:
        if not _is_main_thread() or signal.getsignal(signal.SIGTERM) is not signal.SIG_DFL:
            return function(*arguments, **keywords)
        try:
            with _sigterm.handled():
                answer = function(*arguments, **keywords)
        except KeyboardInterrupt as stop:
            if _sigterm.is_received:
                raise Terminated(getattr(stop, "result", None)) from None
            raise
        if _sigterm.is_received:
            raise Terminated(answer)
        return answer

    return call


class _Sigterm:
    """The request to end this process. It is put off for a while, but never dropped."""

    def __init__(self) -> None:
        self._received_at: float | None = None
        self._reminder: threading.Timer | None = None

    @property
    def is_received(self) -> bool:
        return self._received_at is not None

    @contextmanager
    def handled(self) -> Iterator[None]:
        """Once the signal has come, the handler stays, so that a repeat does not cut short what the caller saves."""
        try:
            signal.signal(signal.SIGTERM, self._handle)
            yield
        finally:
            if self._reminder:
                self._reminder.cancel()
                _call_later(_SECONDS_TO_EXIT, os._exit, Terminated.EXIT_STATUS)
                _exit_quietly_if_uncaught()
            else:
                signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def _handle(self, number: int, _: object) -> None:
        """A repeat that follows at once is ignored: `timeout` signals the process, and then its whole group."""
        if self._received_at is None:
            self._received_at = time.monotonic()
            self._reminder = _call_later(_SECONDS_TO_NOTICE, os.kill, os.getpid(), number)
            if not _listener:
                raise KeyboardInterrupt
            _listener(number)
        elif _listener and time.monotonic() >= self._received_at + _SECONDS_TO_NOTICE:
            _listener(number)


_sigterm = _Sigterm()


def ignore(*_: object) -> None:
    """A handler that does nothing. `SIG_IGN` would pass on to every program that a plug-in starts."""


def _forget_in_fork() -> None:
    """A process that a plug-in forks is no solve, and must end when it is told to."""
    global _listener
    _listener = None
    if signal.getsignal(signal.SIGTERM) in (ignore, _sigterm._handle):
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_fork)


def _exit_quietly_if_uncaught() -> None:
    """Python 3.14 takes an uncaught `Terminated` for a plain Ctrl-C, and would print a traceback."""
    former = sys.excepthook

    def hook(kind: type[BaseException], error: BaseException, traceback: TracebackType | None) -> None:
        if isinstance(error, Terminated):
            sys.exit(error.code)
        former(kind, error, traceback)

    sys.excepthook = hook


def _call_later(seconds: float, function: Callable[..., object], *arguments: object) -> threading.Timer:
    timer = threading.Timer(seconds, function, arguments)
    timer.daemon = True
    timer.start()
    return timer


def _is_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()
