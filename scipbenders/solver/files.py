"""Checks the files that a solve is given, before any is read or written."""

from pathlib import Path

from scipbenders.base.clock import Clock
from scipbenders.files.archive import check_unpacked_size
from scipbenders.files.outputs import paths_among, refuse_overwriting
from scipbenders.files.reading import files_of
from scipbenders.solver.request import Request
from scipbenders.solver.source import Source


def check_files(source: Source, request: Request) -> None:
    """Refuses an output that would overwrite an input or another output, and a saved solve that is too large."""
    saves = paths_among([request.checkpoint, request.policy])
    folder = None if request.block_solutions is None else Path(request.block_solutions)
    if saves or folder:
        others = paths_among([request.decomposition, request.start, request.check_cuts])
        refuse_overwriting(saves, [*files_of(source.source, source.max_file_mb, Clock()), *others], folder)
    for path in saves:
        check_unpacked_size(path, source.max_file_mb)
