"""Makes all blocks of a `BlockModel` in this process, and joins them into its extensive form, to be written."""

import time
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from scipbenders.driver.request import Request
from scipbenders.driver.sources.block_model.block import as_master
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.io.outputs import refuse_overwriting
from scipbenders.io.reading import files_of
from scipbenders.model.block_model import BlockModel, model_and_weight
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress


def extensive_form_for_file(model: BlockModel, path: Path, max_file_mb: float) -> Problem:
    """Returns the master joined with all blocks, which are made and checked as in a solve.

    It refuses a `path` that is a file of the master or of a block. Only `make` can tell which files the blocks have.
    """
    clock = Clock()

    def make(k: int) -> Any:
        source, weight = model_and_weight(model.make(k))
        refuse_overwriting([path], files_of(source, max_file_mb, clock))
        return source, weight

    refuse_overwriting([path], files_of(model.master, max_file_mb, clock))
    master = as_master(model, max_file_mb)
    options = Options()
    progress = Progress(clock, options.gap, master.sign, time.perf_counter())
    with ExitStack() as workers:
        distributed = DistributedBlocks(
            replace(model, make=make), master, max_file_mb, Request(options), progress, lambda _: None, workers
        )
        distributed.make_blocks()
        blocks = sorted(distributed.gather("blocks"), key=lambda block: block.number)
    for block in blocks:
        if block.problem.side:
            raise InputError(
                f"{block.name}: it has a constraint that is neither linear nor quadratic, and only the master"
                " can be written with those"
            )
    return joined(master, [block.stated(options, len(master.cost)) for block in blocks])[0]
