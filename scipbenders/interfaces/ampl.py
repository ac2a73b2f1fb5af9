"""AMPL's solver protocol: `scipbenders STUB -AMPL [NAME=VALUE ...]` reads STUB.nl and writes STUB.sol."""

import os
import re
import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import scipbenders
from scipbenders import InputError, Interrupted, Problem, Result, SolveError, Status
from scipbenders.base.atomic import check_writable, write_text
from scipbenders.interfaces.common import duals_of, run
from scipbenders.interfaces.highs_options import value_of

_VARIABLE = "scipbenders_options"
_USUAL_NAMES = {
    **dict.fromkeys(("timelim", "timelimit", "lim:time"), "time_limit"),
    **dict.fromkeys(("mipgap", "mip:gap"), "gap"),
    **dict.fromkeys(("outlev", "tech:outlev"), "output_flag"),
    "tech:threads": "threads",
}
_LISTS = ("master", "disable")
# AMPL's solve_result_num: hundreds for solved, infeasible, unbounded, limit and failure.
_CODES = {
    Status.OPTIMAL: 0,
    Status.INFEASIBLE: 200,
    Status.UNBOUNDED: 300,
    Status.TIME_LIMIT: 400,
    Status.NODE_LIMIT: 401,
    Status.INTERRUPTED: 402,
    Status.GAP_OPEN: 403,
    Status.FAILED: 500,
}


def serve(stub: str, words: Sequence[str]) -> None:
    """A stop or a failure is an answer too: the caller learns of it from the file."""
    stem = stub.removesuffix(".nl")
    options, answer = _options_in(_words_of_variable()) | _options_in(words), Path(f"{stem}.sol")
    problem = scipbenders.read(f"{stem}.nl")
    assert isinstance(problem, Problem)
    check_writable(answer)
    try:
        result = run(problem, options)
    except (Interrupted, SolveError) as stop:
        if stop.result is None:
            raise
        result = stop.result
    value = "" if result.objective is None else f"; objective {result.objective!r}"
    message = f"scipbenders {scipbenders.__version__}: {result.status}{value}; method {result.method}"
    write_text(answer, _as_sol(message, problem, result))
    print(message)


def _words_of_variable() -> list[str]:
    try:
        return shlex.split(re.sub(r"\s*=\s*", "=", os.environ.get(_VARIABLE, "")))
    except ValueError as error:
        raise InputError(f"{_VARIABLE}: {error}") from None


def _options_in(words: Sequence[str]) -> dict[str, Any]:
    """From `name=value` and `name value`."""
    options, rest = {}, iter(words)
    for word in rest:
        name, equals, text = word.partition("=")
        if not (text := text if equals else next(rest, "")):
            raise InputError(f"the option {name!r} has no value")
        options[_USUAL_NAMES.get(name, name)] = text.split() if name in _LISTS else value_of(text)
    return options


def _as_sol(message: str, problem: Problem, result: Result) -> str:
    duals, values = (list[float]() if part is None else part.tolist() for part in (duals_of(result), result.x))
    (height, width), format_options = problem.matrix.shape, (3, 1, 1, 0)
    numbers = [*format_options, height, len(duals), width, len(values), *duals, *values]
    return "\n".join([message, "", "Options", *map(repr, numbers), f"objno 0 {_CODES[result.status]}", ""])
