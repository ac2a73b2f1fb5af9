"""A child process that never runs the user's script again, does not hang in a fork, and does not outlive its parent.

`multiprocessing` promises none of these. The child is started in the quickest way that is safe: as a fork of a program
that has one thread, by the fork server in any other program on Linux, and as a new interpreter on other systems.
"""

import os
import signal
import socket
from functools import partial
from typing import Protocol

from scipbenders.parallel.isolation.channel import Channel
from scipbenders.parallel.isolation.fork import IS_LINUX, Fork, is_safe_to_fork, seems_safe_to_fork
from scipbenders.parallel.isolation.fork_server import ServedFork, server
from scipbenders.parallel.isolation.interpreter import Interpreter, Surroundings, Work, run_and_exit, run_sent_work
from scipbenders.parallel.isolation.pickling import dumps_by_value, own_modules
from scipbenders.util.streams import fill_standard_streams, silence


class CannotStart(Exception):
    """The system gives us no process, or the work cannot be sent to one."""


class _Process(Protocol):
    def send_signal(self, number: int) -> None: ...
    def end(self) -> int | None: ...


class Child:
    """Calls `work(channel)` in another process. `self.channel` is the other end, which closes when the child dies.

    A child that `is_apart` prints nothing, and leaves our process group, so that it may be paused.
    """

    def __init__(self, work: Work, *, is_apart: bool) -> None:
        if is_apart:
            work = partial(_in_own_process_group, work)
        self._ending: str | None = None
        self._process: _Process
        try:
            fill_standard_streams()
            ours, theirs = socket.socketpair()
            with theirs:
                self.is_fork = is_safe_to_fork()
                start = self._fork if self.is_fork else self._start_afresh
                start(work, ours, theirs, is_silent=is_apart)
        except OSError as error:
            raise CannotStart(str(error)) from None

    def pause(self) -> None:
        """Only for a child whose work has begun, and only on Linux: then it dies with its parent even while paused."""
        if IS_LINUX and not self._ending:
            self._process.send_signal(signal.SIGSTOP)

    def resume(self) -> None:
        if IS_LINUX and not self._ending:
            self._process.send_signal(signal.SIGCONT)

    def end(self) -> str:
        """Kills it if it still runs, and says how it ended."""
        if not self._ending:
            self._ending = _describe_exit(self._process.end())
            self.channel.close()
        return self._ending

    def _fork(self, work: Work, ours: socket.socket, theirs: socket.socket, is_silent: bool) -> None:
        def run() -> None:
            ours.close()
            if is_silent:
                silence(1, 2)
            run_and_exit(work, Channel(theirs))

        self.channel = Channel(ours)
        self._process = Fork(run)

    def _start_afresh(self, work: Work, ours: socket.socket, theirs: socket.socket, is_silent: bool) -> None:
        modules = own_modules()
        self.channel = Channel(ours, partial(dumps_by_value, modules))
        self.channel.send(Surroundings.here(modules))
        self.channel.send(work)
        self._process = ServedFork(theirs, is_silent) if IS_LINUX else Interpreter(run_sent_work, theirs, is_silent)


def starts_quickly() -> bool:
    """Whether a child is likely to start in milliseconds, and not in the second that a new interpreter takes."""
    return server.is_running or seems_safe_to_fork()


def _in_own_process_group(work: Work, channel: Channel) -> None:
    """Leaves the parent's group first. When its shell ends, a group with a paused process is killed by SIGHUP."""
    if IS_LINUX:
        os.setpgid(0, 0)
    work(channel)


def _describe_exit(code: int | None) -> str:
    if code is None:
        return "cause unknown"
    return f"exit status {code}" if code >= 0 else f"signal {-code}, {signal.strsignal(-code)}"
