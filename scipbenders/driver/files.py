"""Keeps a solve, and later its result, from overwriting the files that it is given."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from scipbenders.driver.given_model import GivenModel
from scipbenders.driver.request import Request
from scipbenders.io.archive import check_unpacked_size
from scipbenders.io.inputs import InputFiles
from scipbenders.io.outputs import paths_among, refuse_overwriting
from scipbenders.io.reading import files_of
from scipbenders.report.explanation import Explanation
from scipbenders.report.result import Result
from scipbenders.util.clock import Clock
from scipbenders.util.errors import Interrupted, SolveError

Answer = TypeVar("Answer", Result, Explanation)


def check_files(given: GivenModel, request: Request, subproblem_models: list[Any]) -> None:
    """Refuses an output that would overwrite an input or another output, and a saved solve that is too large."""
    saves = paths_among([request.checkpoint, request.policy])
    folder = None if request.block_solutions is None else Path(request.block_solutions)
    if saves or folder:
        inputs = paths_among([request.decomposition, request.start, request.check_cuts])
        for model in (given.source, *subproblem_models):
            inputs += files_of(model, given.max_file_mb, Clock())
        refuse_overwriting(saves, inputs, folder)
    for path in saves:
        check_unpacked_size(path, given.max_file_mb)


def with_input_files(job: Callable[[], Answer], *sources: object) -> Answer:
    """Runs the job, and gives the sources' files to its answer, be that returned or carried by an exception."""
    files = InputFiles.of(*sources)
    try:
        return replace(job(), _input_files=files)
    except (Interrupted, SolveError) as stop:
        if stop.result is not None:
            stop.result = replace(stop.result, _input_files=files)
        raise
