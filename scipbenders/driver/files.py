"""Checks the files that a solve is given, before any is read or written."""

from pathlib import Path
from typing import Any

from scipbenders.driver.given_model import GivenModel
from scipbenders.driver.request import Request
from scipbenders.io.archive import check_unpacked_size
from scipbenders.io.outputs import paths_among, refuse_overwriting
from scipbenders.io.reading import files_of
from scipbenders.util.clock import Clock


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
