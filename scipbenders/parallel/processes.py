"""Workers as processes on this machine, with whichever start method `multiprocessing` is set to."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.base.words import Note
from scipbenders.oracles.protocol import Oracle
from scipbenders.oracles.recipe import Recipe
from scipbenders.parallel.spread import Channel, SpreadOracle, serve


@contextmanager
def on_processes(recipe: Recipe, clock: Clock, note: Note) -> Iterator[Oracle]:
    count = recipe.options.workers
    if multiprocessing.current_process().daemon:
        note("no workers were started: a daemon process, such as a job of a multiprocessing pool, cannot have any")
        count = 1
    shares = recipe.shares(count)
    processes = []
    channels: list[Channel] = []
    try:
        for share in shares[1:]:
            ours, theirs = multiprocessing.Pipe()
            process = multiprocessing.Process(target=_work, args=(theirs, share), daemon=True)
            try:
                process.start()
            except (pickle.PicklingError, AttributeError, TypeError) as error:
                raise InputError(
                    f"with this start method, plug-ins must be importable by the workers: {error}"
                ) from None
            processes.append(process)
            channels.append(ours)
            theirs.close()
        yield SpreadOracle(shares, channels, clock, note)
    finally:
        for process in processes:
            process.kill()
            process.join()


def _work(connection: Any, share: Recipe) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process decides what Ctrl-C means
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        serve(connection, share)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
