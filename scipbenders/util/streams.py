"""The standard streams, as compiled libraries see them. They write past `sys.stdout`."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress

_STANDARD_OUTPUT, _STANDARD_ERROR = 1, 2


@contextmanager
def native_output_dropped() -> Iterator[None]:
    """`sys.stdout` still leads where it did. Processes that are started meanwhile inherit the silence."""
    with ExitStack() as undo:
        with suppress(OSError):  # a program with a window may have no standard output
            flush_output()
            real = os.dup(_STANDARD_OUTPUT)
            undo.callback(os.close, real)
            undo.callback(os.dup2, real, _STANDARD_OUTPUT)
            undo.callback(flush_output)
            silence(_STANDARD_OUTPUT)
            if (first := sys.__stdout__) and sys.stdout is first:
                ours = open(real, "w", 1, first.encoding, first.errors, closefd=False)  # noqa: SIM115
                undo.enter_context(redirect_stdout(undo.enter_context(ours)))
        yield


def silence(*descriptors: int) -> None:
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        for descriptor in descriptors:
            os.dup2(nowhere.fileno(), descriptor)


def fill_standard_streams() -> None:
    """The next file to be opened would get the number of a closed one, and with it whatever a library prints."""
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= _STANDARD_ERROR:
        os.set_inheritable(descriptor, True)
    os.close(descriptor)


def flush_output() -> None:
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with suppress(ValueError):  # it is closed
            stream.flush()
    ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush(None)
