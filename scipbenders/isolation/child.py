"""A child process that never runs the user's script again, and does not outlive its parent.

`multiprocessing` promises neither: where it does not fork, its children import the main script.
"""

import ctypes
import gc
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
import warnings
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias

import cloudpickle

from scipbenders.base.errors import SolveError
from scipbenders.base.streams import fill_standard_streams, flush_output, silence

Work: TypeAlias = Callable[[Any], object]  # it is given its end of the channel

_IS_LINUX = sys.platform == "linux"
_SET_SIGNAL_AT_PARENTS_DEATH = 1  # Linux's PR_SET_PDEATHSIG
_FIRST_LINES = """
import multiprocessing.connection, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
channel = getattr(multiprocessing.connection, sys.argv[1])(int(sys.argv[2]))
sys.path[:], work = channel.recv()
from scipbenders.isolation.child import run_pickled
run_pickled(work, channel)
"""


def is_safe_to_fork() -> bool:
    """A fork takes milliseconds, where a new interpreter takes most of a second to import its libraries.

    But a fork copies the locks that other threads hold, and neither MPI nor macOS's libraries survive one.
    """
    is_wanted = multiprocessing.get_start_method(allow_none=True) in (None, "fork")
    return _IS_LINUX and is_wanted and threading.active_count() == 1 and "mpi4py.MPI" not in sys.modules


class CannotStart(Exception):
    """The system gives us no process, or the work cannot be sent to one."""


class Child:
    """Calls `work(channel)` in another process. `self.channel` is the other end, which closes when the child dies."""

    def __init__(self, work: Work, *, forks: bool, is_silent: bool) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._exit_code: int | None = None
        try:
            fill_standard_streams()
            self.channel, theirs = multiprocessing.Pipe()
            with theirs:
                self.pid = self._fork(work, theirs, is_silent) if forks else self._spawn(work, theirs, is_silent)
        except OSError as error:
            raise CannotStart(str(error)) from None

    def pause(self) -> None:
        """Only on Linux, where even a stopped child dies with its parent. Elsewhere it runs until its next call."""
        if _IS_LINUX:
            self._signal(signal.SIGSTOP)

    def resume(self) -> None:
        if _IS_LINUX:
            self._signal(signal.SIGCONT)

    def end(self) -> str:
        """Kills it if it still runs, and says how it ended."""
        if self._exit_code is None:
            self._exit_code = self._kill()
            self.channel.close()
        code = self._exit_code
        return f"exit status {code}" if code >= 0 else f"signal {-code}, {signal.strsignal(-code)}"

    def _signal(self, number: int) -> None:
        if self._exit_code is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def _kill(self) -> int:
        if self._process:
            self._process.kill()
            return self._process.wait()
        self._signal(signal.SIGKILL)
        try:
            return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        except ChildProcessError:  # the user's program collects its children itself
            return 0

    def _fork(self, work: Work, theirs: Any, is_silent: bool) -> int:
        flush_output()  # or the child would print it again
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # it counts BLAS's idle threads
            if pid := os.fork():
                return pid
        try:
            gc.freeze()  # a collection here would run the finalisers of the parent's objects
            signal.set_wakeup_fd(-1)
            signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl-C means
            signal.signal(signal.SIGTERM, signal.SIG_IGN)
            self.channel.close()
            if is_silent:
                silence(1, 2)
            _run(work, theirs)
        finally:
            os._exit(1)

    def _spawn(self, work: Work, theirs: Any, is_silent: bool) -> int:
        try:
            pickled = cloudpickle.dumps(work)  # which sends the functions of the user's script by value
        except Exception as error:
            raise CannotStart(str(error)) from None
        handle, output = theirs.fileno(), subprocess.DEVNULL if is_silent else None
        command = [sys.executable, "-P", "-c", _FIRST_LINES, type(theirs).__name__, str(handle)]
        self._process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, **_passing_on(handle)
        )
        theirs.close()  # so that sending fails, and does not wait, if the child has died
        with suppress(OSError):  # which the first read will show
            self.channel.send((sys.path, pickled))
        return self._process.pid


def portable(error: BaseException) -> BaseException:
    """The error itself if it survives pickling, with its traceback as a note."""
    where = "".join(traceback.format_exception(error))
    try:
        error = pickle.loads(pickle.dumps(error))
    except Exception:
        error = SolveError(f"another process raised {error!r}")
    error.add_note(f"In another process:\n{where}")
    return error


def run_pickled(work: bytes, channel: Any) -> None:
    """Where a new interpreter starts."""
    _run(pickle.loads(work), channel)


def leave_process_group() -> None:
    """For a child that may be paused. When its shell ends, a group with a paused member is killed by SIGHUP."""
    if _IS_LINUX:
        os.setpgid(0, 0)


def _run(work: Work, channel: Any) -> None:
    def until_the_parent_is_gone() -> None:
        with suppress(EOFError, OSError):
            work(channel)

    if _IS_LINUX:
        ctypes.CDLL(None).prctl(_SET_SIGNAL_AT_PARENTS_DEATH, signal.SIGKILL)
    # HiGHS keeps a pool of threads for each thread that calls it, and a forked one has lost its pool.
    thread = threading.Thread(target=until_the_parent_is_gone)
    thread.start()
    thread.join()
    os._exit(0)


def _passing_on(handle: int) -> dict[str, Any]:
    if sys.platform == "win32":
        os.set_handle_inheritable(handle, True)
        return {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]})}
    return {"pass_fds": [handle]}
