"""One solve of a `BlockModel`, from making its blocks to writing their solutions."""

from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.atomic import check_writable
from scipbenders.base.clock import Clock, Status
from scipbenders.base.errors import InputError
from scipbenders.base.scale import least_cost
from scipbenders.model.block_model import BlockModel, needs_whole_model
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.risk import risk_of
from scipbenders.report.result import Result, ScenarioResult
from scipbenders.solver.on_demand.block import Block, as_problem
from scipbenders.solver.on_demand.holders import Holders
from scipbenders.solver.on_demand.search import BlockSearch
from scipbenders.solver.request import Request
from scipbenders.solver.run import Run


class BlockRun(Run):
    """Its model is the master alone."""

    def __init__(self, model: BlockModel, max_file_mb: float, request: Request, clock: Clock, started: float) -> None:
        _refuse_what_needs_whole_model(request)
        master = as_problem(model.master, max_file_mb, Clock())
        if master.quadratic or not len(master.cost):
            raise InputError("the master of a BlockModel needs a column, and its quadratic terms belong in a block")
        options = replace(request.options, rule_sees="any")  # a cut rule gets the presolved blocks
        super().__init__(master, replace(request, options=options, memory=None), clock, started, 0.0)
        self._blocks, self._max_file_mb, self._weights = model, max_file_mb, np.ones(model.count)
        self._task.account.blocks = model.count
        self._progress.shown_columns = slice(len(master.cost))

    def _keeping_checkpoint(self, digests: list[str] | None = None) -> AbstractContextManager[object]:
        """The model is known, and so its checkpoint can be, only when all blocks have been made."""
        return super()._keeping_checkpoint(digests) if digests else nullcontext()

    def _solve(self) -> Status:
        request, progress, master = self._request, self._progress, self._first_stage
        folder = _folder_for(request)
        with ExitStack() as workers:
            holders = Holders(self._blocks, master, self._max_file_mb, self._task, workers)
            with progress.timing("making blocks"):
                holders.make_blocks()
            progress.unit = least_cost(np.r_[master.cost, [label.least_cost for label in holders.labels]]) or 1.0
            search, cvar = BlockSearch(master, holders, self._task), request.options.cvar
            self._weights = search.weights
            digest = digest_of(repr(cvar), *all_numbers(master), *(label.digest for label in holders.labels))
            try:
                with self._keeping_checkpoint([digest]):
                    if (status := search.solve(self._task)) is Status.OPTIMAL and cvar and cvar[1] == 1:
                        search.price_each_block()
                    return status
            finally:
                if folder and progress.incumbent:
                    self._write_blocks(holders, folder, progress.incumbent.point[: len(master.cost)])

    def _write_blocks(self, holders: Holders, folder: Path, x: Array) -> None:
        """Writes the blocks' solutions, however the solve has ended. A full disk must not cost it its result."""
        self._clock.wind_up()
        holders.crew.clock = Clock()
        failures = [failure for failure in holders.ask("write", folder, x) if failure]
        if failures:
            self.note(f"block_solutions is incomplete, and its other files may be of an earlier solve: {failures[0]}")

    def _by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        return point[: len(self._first_stage.cost)] + 0.0, []

    def result(self, status: Status) -> Result:
        result, master, cvar = super().result(status), self._first_stage, self._request.options.cvar
        if not (incumbent := self._progress.incumbent) or result.x is None:
            return result
        costs = incumbent.point[-self._blocks.count :]
        totals = master.objective(result.x) + costs
        risk = risk_of(totals, self._weights, cvar[0], master.sign) if cvar and self._weights.any() else None
        result = replace(result, block_costs=(costs + 0.0).tolist(), risk=risk)
        model = self._blocks  # the result must not keep this run alive
        return with_block_values(result, lambda: model, self._max_file_mb)


def with_block_values(result: Result, fetch_model: Callable[[], Any], max_file_mb: float) -> Result:
    def solve_block(k: int, x: Array) -> dict[str, float]:
        model = fetch_model()
        block = Block.made(model, k, as_problem(model.master, max_file_mb, Clock()), max_file_mb, Clock())
        return dict(zip(block.problem.names, block.point_at(x, Clock()).tolist(), strict=True))

    return replace(result, _solve_block=solve_block)


def _refuse_what_needs_whole_model(request: Request) -> None:
    given = {
        "method 'direct'": request.options.method == "direct",
        "master": request.master is not None,
        "decomposition": request.decomposition is not None,
        "subproblem": request.subproblems,
        "check_cuts": request.check_cuts is not None,
        "duals": request.duals,
        "alternatives": request.alternatives,
    }
    for name in filter(given.get, given):
        raise needs_whole_model(name)


def _folder_for(request: Request) -> Path | None:
    """Faults in the paths show before the work starts."""
    if request.checkpoint is not None:
        check_writable(request.checkpoint)
    if request.block_solutions is None:
        return None
    try:
        (folder := Path(request.block_solutions).resolve()).mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(f"{request.block_solutions}: cannot make this folder: {error.strerror}") from None
    check_writable(folder / "block-0.sol")
    return folder
