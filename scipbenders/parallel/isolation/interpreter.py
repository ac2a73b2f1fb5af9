"""A new Python interpreter as a child process, and the work that is sent to one."""

import os
import socket
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn, TypeAlias

from scipbenders.parallel.isolation.channel import Channel
from scipbenders.parallel.isolation.fork import SECONDS_TO_DIE
from scipbenders.parallel.isolation.pickling import dumps_by_name

Work: TypeAlias = Callable[[Channel], object]  # it is given the child's end of the channel

# It watches its parent from before the imports, which take a second. It does so by a timer, since it may have to fork.
_FIRST_LINES = """
import os, signal, sys
parent, handle, entry, *sys.path = sys.argv[1:]
signal.signal(signal.SIGINT, signal.SIG_IGN)
signal.signal(signal.SIGTERM, signal.SIG_IGN)
if os.name == "posix":
    signal.signal(signal.SIGALRM, lambda *_: os.getppid() == int(parent) or os._exit(1))
    signal.setitimer(signal.ITIMER_REAL, 0.25, 0.25)
import pkgutil, socket
pkgutil.resolve_name(entry)(socket.socket(fileno=int(handle)))
"""


class Interpreter:
    """Calls `entry(end)` in a new interpreter, which imports this package and never the user's script."""

    def __init__(self, entry: Callable[[socket.socket], object], end: socket.socket, is_silent: bool) -> None:
        path = [*sys.path, Path(__file__).parents[3]]  # the program may have left the folder where it found us
        arguments = [os.getpid(), end.fileno(), f"{entry.__module__}:{entry.__name__}", *path]
        command = [sys.executable, "-P", "-u", "-c", _FIRST_LINES, *map(str, arguments)]
        output = subprocess.DEVNULL if is_silent else None
        self._process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, **_passing_on(end.fileno())
        )

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send_signal(self, number: int) -> None:
        self._process.send_signal(number)

    def end(self) -> int | None:
        """Kills it if it still runs, and returns its exit code if that is known."""
        self._process.kill()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(SECONDS_TO_DIE)
        return self._process.returncode


@dataclass(frozen=True)
class Surroundings:
    """What a fork would have inherited. It is sent ahead of the work, whose unpickling may import modules."""

    folder: str
    path: list[str]
    arguments: list[str]
    environment: dict[str, str]
    own_modules: list[str]

    @classmethod
    def here(cls, own_modules: list[ModuleType]) -> "Surroundings":
        names = [module.__name__ for module in own_modules]
        return cls(os.getcwd(), sys.path, sys.argv, dict(os.environ), names)  # noqa: PTH109

    def adopt(self) -> None:
        os.chdir(self.folder)
        sys.path[:] = self.path
        sys.argv = self.arguments
        os.environ.clear()
        os.environ.update(self.environment)
        # A fresh import would lack what the program has changed in its own module, so it must fail instead.
        for name in self.own_modules:
            sys.modules.setdefault(name, None)  # type: ignore[arg-type]


def run_sent_work(end: socket.socket) -> NoReturn:
    """Receives the `Surroundings` and the work, and runs that."""

    def receive_and_work(channel: Channel) -> None:
        channel.recv().adopt()
        work = channel.recv()
        work(channel)

    run_and_exit(receive_and_work, Channel(end, dumps_by_name))


def run_and_exit(work: Work, channel: Channel) -> NoReturn:
    def until_the_parent_is_gone() -> None:
        with suppress(EOFError, OSError):
            work(channel)

    # The main thread stays free for the timer. And HiGHS keeps its settings for threads apart for each calling thread.
    thread = threading.Thread(target=until_the_parent_is_gone)
    thread.start()
    thread.join()
    os._exit(0)


def _passing_on(handle: int) -> dict[str, Any]:
    if sys.platform == "win32":
        os.set_handle_inheritable(handle, True)
        return {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]})}
    return {"pass_fds": [handle], "process_group": 0}  # a signal to our group could come before it ignores them
