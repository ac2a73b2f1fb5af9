"""What all doors share: the way they call `solve`, and the assembly of rows."""

import logging
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from inspect import signature
from typing import Any

import numpy as np
import scipy.sparse as sp

import scipbenders
from scipbenders import InputError, Problem, Result
from scipbenders.base.arrays import Array

OPTIONS = frozenset(signature(scipbenders.solve).parameters) - {"source"}


def run(problem: Problem, options: Mapping[str, Any], *, shows_log: bool = False, **defaults: Any) -> Result:
    """`solve` with `method="auto"`, then the defaults that are not None, and the user's options over both."""
    if unknown := sorted(options.keys() - OPTIONS):
        raise InputError(f"scipbenders has no option {unknown[0]!r}; it has {', '.join(sorted(OPTIONS))}")
    given = {name: value for name, value in defaults.items() if value is not None}
    chosen: dict[str, Any] = {"method": "auto", **given, **options}
    with _log_on_screen(shows_log):
        result = scipbenders.solve(problem, **chosen)
    if shows_log:
        print(f"\n{result.summary()}")
    return result


def duals_of(result: Result) -> Array | None:
    """In the order of the rows, without their names being looked at."""
    return None if result._prices is None else result._prices.duals


def known_values(names: Iterable[str], values: Iterable[float | None]) -> dict[str, float] | None:
    """A start from the values that the library's variables hold."""
    return {
        name: value for name, value in zip(names, values, strict=True) if value is not None and np.isfinite(value)
    } or None


class Rows:
    """Collects rows one by one."""

    def __init__(self) -> None:
        self._columns: list[int] = []
        self._values: list[float] = []
        self._starts = [0]
        self._sides: list[tuple[float, float]] = []

    def add(self, columns: Iterable[int], values: Iterable[float], lower: float | None, upper: float | None) -> None:
        self._columns += columns
        self._values += values
        self._starts.append(len(self._columns))
        self._sides.append((-np.inf if lower is None else lower, np.inf if upper is None else upper))

    def constraints(self, width: int) -> tuple[sp.csr_array, Array, Array]:
        entries = np.array(self._values, float), np.array(self._columns, int), self._starts
        lower, upper = np.reshape(np.array(self._sides, float), (-1, 2)).T
        return sp.csr_array(entries, shape=(len(self._sides), width)), lower, upper


def box_of(pairs: Iterable[tuple[float | None, float | None]]) -> tuple[Array, Array]:
    """Bounds from pairs in which None stands for none."""
    lower, upper = np.reshape(np.array(list(pairs), float), (-1, 2)).T
    return np.where(np.isnan(lower), -np.inf, lower), np.where(np.isnan(upper), np.inf, upper)


@contextmanager
def _log_on_screen(shows: bool) -> Iterator[None]:
    """The libraries turn on logging for everybody, so ours is silenced unless it is asked for."""
    logger = logging.getLogger("scipbenders")
    handler, state = logging.StreamHandler(sys.stdout), (logger.level, logger.propagate)
    if shows:
        logger.addHandler(handler)
        logger.setLevel(logging.INFO)
    logger.propagate = logger.propagate and not shows and state[0] != logging.NOTSET
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(state[0])
        logger.propagate = state[1]
