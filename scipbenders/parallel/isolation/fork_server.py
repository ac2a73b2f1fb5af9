"""Quick children for a program that has threads, and so cannot be forked.

The server is an interpreter that has imported this package and has one thread. It starts when it is first needed, which
takes a second, and ends with the program. For each child it forks a supervisor. That forks the child, passes signals on
to it, and reports its exit code, which only a parent can learn. Each of the three dies with the one before.
"""

import atexit
import os
import signal
import socket
import threading
from contextlib import suppress
from functools import partial

from scipbenders.parallel.isolation.channel import Channel
from scipbenders.parallel.isolation.fork import SECONDS_TO_DIE, Fork
from scipbenders.parallel.isolation.interpreter import Interpreter, run_sent_work

_OUTPUTS = 1, 2  # the descriptors of standard output and standard error


class ServedFork:
    """A child that runs the work which is sent to `end`. Nothing here waits for the server to start."""

    def __init__(self, end: socket.socket, is_silent: bool) -> None:
        ours, theirs = socket.socketpair()
        self._supervisor = Channel(ours)
        with theirs:
            server.request([theirs.fileno(), end.fileno(), *(() if is_silent else _OUTPUTS)])

    def send_signal(self, number: int) -> None:
        with suppress(OSError):
            self._supervisor.send(number)

    def end(self) -> int | None:
        """Kills it if it still runs, and returns its exit code if that is known."""
        supervisor = self._supervisor
        self.send_signal(signal.SIGKILL)
        try:
            has_started = supervisor.poll(0) and supervisor.recv()
            return supervisor.recv() if has_started and supervisor.poll(SECONDS_TO_DIE) else None
        except (EOFError, OSError):
            return None
        finally:
            supervisor.close()


class _Server:
    """The server, as the program sees it. A fork of the program finds it dead, and starts its own."""

    def __init__(self) -> None:
        self._process: Interpreter | None = None
        self._socket: socket.socket
        self._lock = threading.Lock()

    @property
    def is_running(self) -> bool:
        return self._process is not None and self._process.is_alive

    def request(self, descriptors: list[int]) -> None:
        with self._lock:
            if not self.is_running:
                self._start()
            socket.send_fds(self._socket, [b"!"], descriptors)

    def stop(self) -> None:
        if self._process:
            self._process.end()
            self._socket.close()
            self._process = None

    def _start(self) -> None:
        self.stop()
        self._socket, theirs = socket.socketpair()
        self._socket.setblocking(False)
        with theirs:
            self._process = Interpreter(_serve, theirs, is_silent=True)


server = _Server()
atexit.register(server.stop)


def _serve(requests: socket.socket) -> None:
    requests.setblocking(True)  # whatever default timeout the program has set
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that supervisors need not be collected
    while descriptors := socket.recv_fds(requests, 1, 2 + len(_OUTPUTS))[1]:
        Fork(partial(_supervise, requests, *descriptors))
        for descriptor in descriptors:
            os.close(descriptor)


def _supervise(requests: socket.socket, orders: int, end: int, *outputs: int) -> None:
    def work() -> None:
        program.close()
        run_sent_work(socket.socket(fileno=end))

    requests.close()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    for descriptor, standard in zip(outputs, _OUTPUTS, strict=False):
        os.dup2(descriptor, standard)
    program = Channel(socket.socket(fileno=orders))
    program.send("started")
    child = Fork(work)
    os.close(end)  # or the program would not see the channel close when the child dies
    while (number := program.recv()) != signal.SIGKILL:
        child.send_signal(number)
    program.send(child.end())
