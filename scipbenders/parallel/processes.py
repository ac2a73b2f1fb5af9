"""Workers as processes on this machine."""

import multiprocessing
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from scipbenders.base.clock import Clock
from scipbenders.base.words import Note
from scipbenders.benders.subproblem import Oracle
from scipbenders.isolation.child import CannotStart, Child, is_safe_to_fork
from scipbenders.oracles.recipe import Recipe
from scipbenders.parallel.spread import SpreadOracle, serve


@contextmanager
def on_processes(recipe: Recipe, clock: Clock, note: Note) -> Iterator[Oracle]:
    portions, workers = recipe.portions(recipe.options.workers), list[Child]()
    # Where `multiprocessing` would fork, plug-ins may count on it to give them the state of their program.
    start_method = multiprocessing.get_start_method(allow_none=True) or multiprocessing.get_all_start_methods()[0]
    forks = start_method == "fork" or is_safe_to_fork()
    try:
        try:
            for portion in portions[1:]:
                workers.append(Child(partial(serve, recipe=portion), forks=forks, is_silent=False))
        except CannotStart as cause:
            note(f"a worker could not be started ({cause}), and the main process took over its blocks")
        yield SpreadOracle(portions, [worker.channel for worker in workers], clock, note)
    finally:
        for worker in workers:
            worker.end()
