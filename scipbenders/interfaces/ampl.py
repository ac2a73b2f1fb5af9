"""AMPL's solver protocol: `scipbenders STUB -AMPL [NAME=VALUE ...]` reads STUB.nl and writes STUB.sol."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import scipbenders
from scipbenders import Interrupted, Result, SolveError, Status
from scipbenders.interfaces.ampl_options import AmplOptions, read_options
from scipbenders.interfaces.common import duals_of, known_values, run
from scipbenders.io.nl import NlFile, read_nl
from scipbenders.io.text import DEFAULT_MAX_FILE_MB
from scipbenders.util.atomic import check_writable, write_text
from scipbenders.util.clock import Clock

# AMPL's solve_result_num with a solution, and without. A limit from 400 to 449 promises that there is one.
_CODES = {
    Status.OPTIMAL: (0, 0),
    Status.INFEASIBLE: (200, 200),
    Status.UNBOUNDED: (300, 300),
    Status.TIME_LIMIT: (400, 472),
    Status.NODE_LIMIT: (401, 474),
    Status.INTERRUPTED: (402, 471),
    Status.GAP_OPEN: (403, 470),
    Status.FAILED: (500, 500),
}
_USUAL_FORMAT_OPTIONS = ["3", "1", "1", "0"]
_REAL_OF_OBJECTIVE, _REAL_OF_PROBLEM = 6, 7  # kinds of suffix


def serve(stub: str, words: Sequence[str]) -> None:
    """A stop or a failure is an answer too: the caller learns of it from the file."""
    stem, options = stub.removesuffix(".nl"), read_options(words)
    file, answer = read_nl(Path(f"{stem}.nl"), DEFAULT_MAX_FILE_MB, Clock(), options.objno), Path(f"{stem}.sol")
    check_writable(answer)
    start = known_values(file.problem.names, file.start.tolist()) if options.mipstart else None
    try:
        result = run(file.problem, options.of_solve, start=start)
    except (Interrupted, SolveError) as stop:
        if stop.result is None:
            raise
        result = stop.result
    value = "" if result.objective is None else f"; objective {result.objective!r}"
    message = f"scipbenders {scipbenders.__version__}: {result.status}{value}; method {result.method}"
    write_text(answer, "".join(f"{line}\n" for line in (message, "", "Options", *_lines_of_sol(file, options, result))))
    print(message)


def _lines_of_sol(file: NlFile, options: AmplOptions, result: Result) -> Iterator[object]:
    duals, values = (list[float]() if part is None else part.tolist() for part in (duals_of(result), result.x))
    (height, width), (count, *given) = file.problem.matrix.shape, file.options or ["0"]
    is_plain = count.isdecimal() and 3 <= int(count) <= len(given) and given[1] != "3"  # 3 calls for a tolerance too
    yield from [count, *given[: int(count)]] if is_plain else _USUAL_FORMAT_OPTIONS
    yield from (height, len(duals), width, len(values), *duals, *values)
    objective = (options.objno or 1) - 1
    yield f"objno {objective} {_CODES[result.status][result.x is None]}"
    for name, value in _suffixes(options, result).items():
        for kind, position in [(_REAL_OF_OBJECTIVE, objective)] * file.has_objective + [(_REAL_OF_PROBLEM, 0)]:
            yield from (f"suffix {kind} 1 {len(name) + 1} 0 0", name, f"{position} {value!r}")


def _suffixes(options: AmplOptions, result: Result) -> dict[str, float]:
    """Those that were asked for, and have a value."""
    width = None if result.objective is None or result.bound is None else abs(result.objective - result.bound)
    suffixes = {
        "bestbound": result.bound if options.bestbound else None,
        "relmipgap": result.gap if options.return_mipgap & 1 else None,
        "absmipgap": width if options.return_mipgap & 2 else None,
    }
    return {name: float(value) for name, value in suffixes.items() if value is not None}
