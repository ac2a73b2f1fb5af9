"""A copy of this process, and when it is safe to make one. Only Linux is forked: macOS's libraries do not survive it.

A fork has only the thread that made it. It waits for ever if it needs a lock that another thread held, or hands work to
a pool of threads that is no longer there. So a process is forked only while the kernel counts one thread in it.
"""

import ctypes
import gc
import multiprocessing
import os
import signal
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from scipbenders.util.signals import ignore
from scipbenders.util.streams import flush_output

IS_LINUX = sys.platform == "linux"
SECONDS_TO_DIE = 1.0  # that a killed process is waited for

_SET_SIGNAL_AT_PARENTS_DEATH = 1  # PR_SET_PDEATHSIG
_IS_EXITING = 0x4  # PF_EXITING, among the flags of a thread
_ALLOCATORS_THREAD = b"jemalloc_bg_thd"  # pandas brings it, through pyarrow. jemalloc prepares for a fork
_INTERRUPTS = signal.SIGINT, signal.SIGTERM


class Fork:
    """Calls the function in a copy of this process, which the kernel kills when this one ends."""

    def __init__(self, function: Callable[[], object]) -> None:
        flush_output()  # or the child would print it again
        parent = os.getpid()
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, _INTERRUPTS)  # until the child ignores them
        try:
            self._pid = os.fork()
            if self._pid == 0:
                _live_as_child(function, parent)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def send_signal(self, number: int) -> None:
        with suppress(ProcessLookupError):
            os.kill(self._pid, number)

    def end(self) -> int | None:
        """Kills it if it still runs, and returns its exit code if that is known."""
        self.send_signal(signal.SIGKILL)
        deadline = time.perf_counter() + SECONDS_TO_DIE
        with suppress(ChildProcessError):  # the user's program collects its children itself
            while time.perf_counter() < deadline:
                pid, status = os.waitpid(self._pid, os.WNOHANG)
                if pid:
                    return os.waitstatus_to_exitcode(status)
                time.sleep(0.001)
        return None


def die_with_parent() -> None:
    """Asks Linux to kill this process when its parent ends. The caller must check that it has not ended already."""
    ctypes.CDLL(None).prctl(_SET_SIGNAL_AT_PARENTS_DEATH, signal.SIGKILL)


def seems_safe_to_fork() -> bool:
    """Whether nothing that can be seen without a trial speaks against a fork."""
    is_wanted = multiprocessing.get_start_method(allow_none=True) in (None, "fork")
    if not (IS_LINUX and is_wanted) or "mpi4py.MPI" in sys.modules or len(sys._current_frames()) > 1:
        return False
    return len(set(_thread_names())) == 1  # BLAS's threads keep the name of the process, and most others do not


def is_safe_to_fork() -> bool:
    """Whether this is the only thread, once the libraries that prepare for a fork have ended theirs.

    OpenBLAS, which numpy brings, ends its idle threads at every fork. A trial fork that does nothing has it do so.
    """
    if not seems_safe_to_fork():
        return False
    if len(_thread_names()) > 1:
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # about those very threads
            Fork(lambda: None).end()
    return len(_thread_names()) == 1


def _thread_names() -> list[bytes]:
    """Of all threads of this process, native ones included. One that has been joined may still be listed as exiting."""
    names = []
    for file in Path("/proc/self/task").glob("*/stat"):
        with suppress(OSError):  # it has just ended
            name, _, fields = file.read_bytes().partition(b"(")[2].rpartition(b")")
            if not int(fields.split()[6]) & _IS_EXITING and name != _ALLOCATORS_THREAD:
                names.append(name)
    return names


def _live_as_child(function: Callable[[], object], parent: int) -> NoReturn:
    try:
        gc.freeze()  # a collection here would run the finalisers of the parent's objects
        die_with_parent()
        if os.getppid() == parent:  # or it has died before the kernel was asked
            signal.set_wakeup_fd(-1)
            for number in _INTERRUPTS:
                signal.signal(number, ignore)  # the parent decides what they mean
            signal.pthread_sigmask(signal.SIG_UNBLOCK, _INTERRUPTS)
            function()
    finally:
        os._exit(1)
