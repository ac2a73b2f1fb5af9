"""A `BlockModel` as a source of blocks, from making them to writing their solutions."""

import math
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.findings import Conclusion, Leftovers, SolvedBy
from scipbenders.driver.instance import Instance, Statement
from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check, refuse_lost_digits, verdict
from scipbenders.driver.phases.starts import refuse_infeasible_solution
from scipbenders.driver.questions.alternatives import ranking_for
from scipbenders.driver.request import GivenPoint, Request, given_point
from scipbenders.driver.retries import Remedies, Retry, solve_with_retries, with_far_limits, with_safer_settings
from scipbenders.driver.sources.block_model.block import Block, as_master
from scipbenders.driver.sources.block_model.check import BlockCheck, CheckedBlocks
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.driver.sources.block_model.duals import duals_of_last_search, find_duals, for_duals
from scipbenders.driver.sources.block_model.evidence import find_conflict
from scipbenders.driver.sources.block_model.joined import solve_joined
from scipbenders.driver.sources.block_model.stack import HasEmptyRange
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.driver.warm_start.checkpoint_file import CheckpointFile
from scipbenders.driver.warm_start.in_memory import BlocksInMemory, usable_memory
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.block_model import BlockModel, needs_whole_model
from scipbenders.model.block_sample import UNEVEN_WEIGHTS, sample_of
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.linking import ListedBlocks
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.risk import risk_of
from scipbenders.report.conflict import Conflict, listed
from scipbenders.report.log import logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import Result, ScenarioResult
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.transform.risk import THRESHOLD
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import check_writable
from scipbenders.util.clock import Clock, Status, until_optimal
from scipbenders.util.errors import InputError, NumericalTrouble, SolveError
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.scale import least_cost
from scipbenders.util.words import Note

_WHY_A_GAP_STAYS = "cuts cannot close the gap of integer blocks unless the master columns in them are binary"


class BlockModelSource(BlockSource):
    """Its model is the master alone. With CVaR, the x of its search has the threshold as one more column."""

    model: Problem

    def __init__(
        self, blocks: BlockModel, max_file_mb: float, restate: Callable[[Problem], Problem] = lambda master: master
    ) -> None:
        """`restate` may change the master's numbers and rows. The blocks are made for the master as it was given."""
        self._given = as_master(blocks, max_file_mb)
        self.model = restate(self._given)
        self.notes = [*self._given.notes, *_notes_on_sample(blocks)]
        self.infeasible_part: Problem | None = None  # the master, with the blocks that prove it infeasible
        self._blocks = blocks
        self._values: dict[int, dict[str, float]] = {}  # of each block, if they are gathered
        self._max_file_mb = max_file_mb
        self._leftovers = Leftovers()

    @property
    def weights(self) -> Array:
        """Of the blocks, once they have been made."""
        return self._distributed.weights

    def solve(
        self, request: Request, progress: Progress, solved_by: SolvedBy, note: Note, resources: ExitStack
    ) -> Conclusion:
        _refuse_what_cannot_apply(request)
        folder = _folder_for(request)
        options = replace(request.options, rule_sees="any")  # a cut rule gets the presolved blocks
        master = self.model
        self._instance = Instance(master, options, progress.clock, Statement.of(request), note)
        self._progress = progress
        self._solved_by = solved_by
        solved_by.blocks = self._blocks.count
        progress.events.shown_columns = slice(len(master.cost))

        workers = resources.enter_context(ExitStack())
        self._distributed = DistributedBlocks(
            self._blocks, self._given, self._max_file_mb, request, progress, note, workers
        )
        with progress.timing("making blocks"):
            self._distributed.make_blocks()
        labels = self._distributed.labels
        if (sample := sample_of(self._blocks)) and sample.has_uneven_weights(self.weights):
            note(UNEVEN_WEIGHTS)
        progress.unit = least_cost(np.r_[master.cost, [label.least_cost for label in labels]]) or 1.0
        self._is_small = sum(label.size for label in labels) <= self._distributed.parameters.joined
        self._master = master.with_columns(Names.of([THRESHOLD] if options.cvar else []), -np.inf)
        self._check = BlockCheck(master, self._distributed, options, progress)
        is_continuous = not (self._distributed.integer.any() or master.side or any(b.is_integer for b in labels))
        self._keeps_cuts = request.duals and is_continuous
        if self._keeps_cuts:
            options = for_duals(options)
        if request.alternatives:
            as_searched = master.replace(integer=self._distributed.integer, first_stage=None)
            progress.ranking = ranking_for(replace(self._instance, model=as_searched), request.alternatives)

        if folder:
            resources.callback(self._write_blocks, folder)
        if isinstance(self._blocks, ListedBlocks):
            resources.callback(self._gather_values)
        self._warm_start = self._warm_start_for(request)
        resources.callback(self._warm_start.keep)

        remedies: Remedies = {
            FarLimitReached: with_far_limits,
            NumericalTrouble: partial(with_safer_settings, progress=progress, warm_start=self._warm_start, note=note),
            NoFiniteBound: self._for_a_finite_bound,
        }
        return solve_with_retries(self._search, options, remedies, self._confirm_infeasible)

    def _warm_start_for(self, request: Request) -> WarmStart:
        """Chooses among a `Solver`'s memory, a checkpoint and a cold start. A checkpoint needs the blocks made."""
        instance = self._instance
        if memory := usable_memory(request, instance.note):
            return BlocksInMemory(memory, instance, self._progress, self._solved_by, self._leftovers)
        if request.checkpoint is None:
            return WarmStart()
        of_blocks = (label.digest for label in self._distributed.labels)
        digest = digest_of(repr(instance.options.cvar), *all_numbers(self.model), *of_blocks)
        return CheckpointFile(Path(request.checkpoint), [digest], self._progress, instance.note)

    def _search(self, options: Options) -> Conclusion:
        instance = self._instance.with_options(options)
        progress = self._progress
        try:
            with progress.timing("decomposition"):
                setup = self._distributed.decomposed(self._master, options, with_digests=self._warm_start.needs_digests)
        except HasEmptyRange:
            return Conclusion(Status.INFEASIBLE)
        parts = setup.decomposition
        if parts.master.has_empty_range():
            return Conclusion(Status.INFEASIBLE)
        may_leave_gap = parts.has_integer_blocks and not parts.master.is_binary_in(parts.influence.linked)
        known = self._given_x("check_cuts", instance.statement.check_cuts)
        if known is not None:
            refuse_infeasible_solution(parts.master, known)
        if may_leave_gap and self._is_small:
            return self._solve_joined(options, _WHY_A_GAP_STAYS)
        if may_leave_gap and progress.seeks_alternatives:
            raise InputError(f"alternatives cannot be ranked, since {_WHY_A_GAP_STAYS}")
        logger.info("master: %s", parts.master)
        progress.counts.techniques.update(setup.counts)
        oracle = self._distributed.oracle_that_keeps_cuts if self._keeps_cuts else self._distributed.oracle
        blocks = CheckedBlocks(oracle, self._check, setup.reformulation, self._warm_start)
        with until_optimal():
            benders = BendersSolve(
                setup, Check(setup.reformulation), instance, progress, self._warm_start, known, blocks
            )
            self._leftovers.setup = setup
            self._leftovers.store = benders.store
            benders.run(self._start())
        if not options.careful:
            refuse_lost_digits(progress, self._check.as_stated)
        if may_leave_gap and progress.bound < math.inf and not progress.is_settled_by(progress.bound):
            instance.note(_WHY_A_GAP_STAYS)
            return Conclusion(Status.GAP_OPEN)
        return self._finished(Conclusion(verdict(progress)))

    def _confirm_infeasible(self, _: Options) -> Conflict:
        progress = self._progress
        progress.bound = progress.proved_bound = -math.inf  # they rest on whatever the verdict rests on
        with progress.timing("evidence"):
            conflict, self.infeasible_part = find_conflict(
                self.model, self._distributed, progress.clock, self._instance.note
            )
        return conflict

    def find_duals(self) -> Prices | None:
        has_cuts = self._keeps_cuts and self._solved_by.method != "direct"
        if has_cuts and (prices := duals_of_last_search(self.model, self._distributed, self._progress)):
            return prices
        return find_duals(self.model, self._distributed, self._instance.options, self._progress)

    def by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        return super().by_stage(point[: len(self.model.cost)])

    def completed(self, result: Result, incumbent: Incumbent | None) -> Result:
        if incumbent is None:
            return result
        cvar = self._instance.options.cvar
        costs = incumbent.point[-self._blocks.count :]
        weights = self._distributed.weights
        result = replace(result, block_costs=(costs + 0.0).tolist(), _block_weights=weights.tolist())
        if cvar and weights.any():
            totals = self.model.objective(incumbent.point[: len(self.model.cost)]) + costs
            result = replace(result, risk=risk_of(totals, weights, cvar[0], self.model.sign))
        # The result must not keep this source alive.
        blocks = self._blocks
        values = self._values
        if values:
            return replace(result, _solve_block=lambda k, _: dict(values[k]))
        return with_block_values(result, lambda: blocks, self._max_file_mb)

    def _for_a_finite_bound(self, options: Options, _: Exception) -> Retry:
        if self._is_small:
            return Retry(options, partial(self._solve_joined, why="the search found no finite bound"))
        if options.keeps_far_limits:
            raise SolveError("the model seems unbounded, and a proof of that needs the whole model") from None
        return with_far_limits(options, FarLimitReached())

    def _solve_joined(self, options: Options, why: str) -> Conclusion:
        self._instance.note(f"{why}, so the blocks were joined in one process, which their small size allows")
        conclusion = solve_joined(
            self._master, self._distributed, self._check, options, self._progress, self._solved_by
        )
        return self._finished(conclusion)

    def _finished(self, conclusion: Conclusion) -> Conclusion:
        """Returns the conclusion of a search, once each block of an optimal incumbent is at its own optimum."""
        cvar = self._instance.options.cvar
        some_count_for_nothing = (cvar and cvar[1] == 1) or not self.weights.all()
        if conclusion.status is Status.OPTIMAL and some_count_for_nothing:
            self._check.price_each_block()
        return conclusion

    def _start(self) -> Array | None:
        if self._progress.incumbent:
            return self._progress.incumbent.point[: len(self._master.cost)]
        given = self._instance.statement.start
        return self._given_x("start", self._warm_start.start if given is None else given)

    def _given_x(self, argument: str, given: GivenPoint | None) -> Array | None:
        """Returns the user's point as an x of the search. Any threshold of CVaR is feasible, so it is zero."""
        if given is None:
            return None
        columns = np.arange(len(self.model.cost))
        x = given_point(
            argument, given, self.model, columns, self._instance.options, self._instance.clock, has_scenarios=True
        )
        return np.r_[x, np.zeros(len(self._master.cost) - len(x))]

    def _wound_up(self) -> Array | None:
        """Tells the clock that the search is over, and returns the incumbent's x if there is one."""
        self._instance.clock.wind_up()
        incumbent = self._progress.incumbent
        return incumbent.point[: len(self.model.cost)] if incumbent else None

    def _gather_values(self) -> None:
        x = self._wound_up()
        if x is None:
            return
        with self._distributed.worker_pool.uninterrupted():
            self._values = dict(self._distributed.gather("values", x))

    def _write_blocks(self, folder: Path) -> None:
        """Writes the blocks' solutions, however the solve has ended. A full disk must not cost it its result."""
        x = self._wound_up()
        if x is None:
            return
        with self._distributed.worker_pool.uninterrupted():
            failures = [failure for failure in self._distributed.ask("write", folder, x) if failure]
        if failures:
            self._instance.note(
                f"block_solutions is incomplete, and its other files may be of an earlier solve: {failures[0]}"
            )


def with_block_values(result: Result, fetch_model: Callable[[], Any], max_file_mb: float) -> Result:
    def solve_block(k: int, x: Array) -> dict[str, float]:
        model = fetch_model()
        block = Block.made(model, k, as_master(model, max_file_mb), max_file_mb, Clock())
        return block.values_at(x)

    return replace(result, _solve_block=solve_block)


def _notes_on_sample(blocks: BlockModel) -> list[str]:
    sample = sample_of(blocks)
    if sample is None:
        return []
    drawn = listed([str(k) for k in sample.numbers.tolist()])
    return [f"the result numbers the blocks of the sample from 0. In the model, their numbers are {drawn}"]


def _refuse_what_cannot_apply(request: Request) -> None:
    if request.options.method == "direct":
        raise needs_whole_model("method 'direct'")
    if request.master is not None or request.decomposition is not None or request.subproblems:
        raise InputError(
            "the master and the blocks are stated already, by a BlockModel, a study or the models in subproblem, so"
            " master, decomposition and a further subproblem cannot be used"
        )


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
