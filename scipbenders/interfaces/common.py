"""What all doors share: the way they call `solve`, the check on their side, and the assembly of rows."""

import logging
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import scipy.sparse as sp

import scipbenders
from scipbenders import InputError, Problem, Result, SolveError, Solver
from scipbenders.interfaces.highs_options import translated
from scipbenders.model.linking import subproblem_models
from scipbenders.util.arrays import Array

_AGREEMENT = 1e-4  # well above the tolerance of a checked point, and well below what a wrong mapping causes


def run(
    problem: Problem,
    options: Mapping[str, Any],
    *,
    solver: Solver | None = None,
    shows_log: bool = False,
    log_to: Sequence[TextIO] = (),
    **defaults: Any,
) -> Result:
    """`solve` with duals for a continuous model, then the defaults, and the user's options over both."""
    usual, own = translated(defaults), translated(options)
    if usual.relaxes or own.relaxes:
        if subproblem_models(own.options.get("subproblem")):
            raise InputError("the relaxation of a master with models as subproblems is not offered: relax each model")
        problem = problem.replace(integer=np.zeros(len(problem.cost), bool))
    is_lp = not (problem.integer.any() or problem.side or "subproblem" in own.options)
    chosen: dict[str, Any] = {"duals": is_lp, **usual.options, **own.options}
    with ExitStack() as files:
        streams = [*log_to, *[sys.stdout] * bool(shows_log if own.shows_log is None else own.shows_log)]
        if log_file := own.log_file or usual.log_file:
            streams.append(files.enter_context(_appending(log_file)))
        with _logging_to(streams):
            result = (solver or scipbenders).solve(problem, **chosen)
        for stream in streams:
            stream.write(f"\n{result.summary()}\n")
    return result


def confirm(what: str, seen: float, lower: float | None, upper: float | None, size: float) -> None:
    """The library's own value for a row or the objective must be what our arrays say. `size` is that of its terms."""
    allowed = _AGREEMENT * max(1.0, size)
    if not ((lower is None or seen >= lower - allowed) and (upper is None or seen <= upper + allowed)):
        raise SolveError(
            f"the solution does not fit the library's own model: {what} comes to {seen:.9g} there."
            " This is a fault of scipbenders; solve the model from a file instead"
        )


def confirm_objective(seen: float, problem: Problem, result: Result) -> None:
    """Compares with the problem's objective. The result's also has the values of the user's own subproblems."""
    assert result.x is not None
    ours = problem.objective(result.x)
    confirm("the objective", seen, ours, ours, problem.magnitude(result.x))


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


def _appending(name: str) -> TextIO:
    try:
        return Path(name).open("a", encoding="utf-8")
    except OSError as error:
        raise InputError(f"{name}: cannot write the log: {error.strerror}") from None


@contextmanager
def _logging_to(streams: Sequence[TextIO]) -> Iterator[None]:
    """The libraries turn on logging for everybody, so ours is silenced unless it is asked for."""
    logger = logging.getLogger("scipbenders")
    handlers, level, propagates = [logging.StreamHandler(stream) for stream in streams], logger.level, logger.propagate
    for handler in handlers:
        logger.addHandler(handler)
        logger.setLevel(logging.INFO)
    logger.propagate = propagates and not handlers and level != logging.NOTSET
    try:
        yield
    finally:
        for handler in handlers:
            logger.removeHandler(handler)
        logger.setLevel(level)
        logger.propagate = propagates
