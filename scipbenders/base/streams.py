"""Keeps what compiled libraries print away from standard output. They write past `sys.stdout`."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress

_STANDARD_OUTPUT = 1


@contextmanager
def native_output_dropped() -> Iterator[None]:
    """`sys.stdout` still leads where it did. Processes that are started meanwhile inherit the silence."""
    with ExitStack() as undo:
        with suppress(OSError):  # a program with a window may have no standard output
            _flush()
            real = os.dup(_STANDARD_OUTPUT)
            undo.callback(os.close, real)
            undo.callback(os.dup2, real, _STANDARD_OUTPUT)
            undo.callback(_flush)
            with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), _STANDARD_OUTPUT)
            if (first := sys.__stdout__) and sys.stdout is first:
                ours = open(real, "w", 1, first.encoding, first.errors, closefd=False)  # noqa: SIM115
                undo.enter_context(redirect_stdout(undo.enter_context(ours)))
        yield


def _flush() -> None:
    if sys.stdout is not None:
        sys.stdout.flush()
    ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush(None)
