"""The search of a `BlockModel`. An incumbent's point is the master's x, and then the objective of each block."""

import math
from contextlib import ExitStack
from dataclasses import replace
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, until_optimal
from scipbenders.base.errors import Interrupted, NumericalTrouble, SolveError
from scipbenders.base.parameters import SPREADING
from scipbenders.base.progress import Incumbent
from scipbenders.benders.search import NoFiniteBound
from scipbenders.benders.subproblem import Effort, Oracle, Query, Solutions
from scipbenders.model.joining import joined
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.risk import risk_of
from scipbenders.oracles.penalties import UNCAPPED
from scipbenders.reformulation.far_limits import FarLimitReached
from scipbenders.reformulation.risk import THRESHOLD
from scipbenders.reformulation.step import Reformulation
from scipbenders.report.log import logger
from scipbenders.solver.benders import BendersSolve
from scipbenders.solver.check import MOST_GROWTH, Check, verdict
from scipbenders.solver.on_demand.evidence import find_conflict
from scipbenders.solver.on_demand.holders import Holders
from scipbenders.solver.on_demand.portion import HasEmptyRange
from scipbenders.solver.request import given_point
from scipbenders.solver.retries import with_far_limits, with_safer_settings
from scipbenders.solver.run import solve_aside
from scipbenders.solver.setup import Setup
from scipbenders.solver.task import Task


class BlockSearch:
    """With CVaR, x has the threshold as one more column."""

    def __init__(self, master: Problem, holders: Holders, task: Task) -> None:
        self._stated, self.holders, self._cvar, self._progress = master, holders, task.options.cvar, task.progress
        self._master = master.with_columns(Names.of([THRESHOLD] * bool(self._cvar)), -np.inf)
        self.weights = np.array([label.weight for label in holders.labels])
        self._is_small = sum(label.size for label in holders.labels) <= SPREADING.joined

    def solve(self, task: Task) -> Status:
        while True:
            try:
                if (status := self._search(task)) is Status.INFEASIBLE and not task.account.conflict:
                    task.progress.bound = task.progress.proved_bound = -math.inf
                    with task.progress.timing("evidence"):
                        task.account.conflict = find_conflict(self._stated, self.holders, task)
                return status
            except FarLimitReached as reached:
                retry = with_far_limits(task, reached)
            except NumericalTrouble as trouble:
                retry = with_safer_settings(task, trouble, may_seek_evidence=False)
            except NoFiniteBound:
                if self._is_small:
                    return self._solve_joined(task, "the search found no finite bound")
                if task.options.keeps_far_limits:
                    raise SolveError("the model seems unbounded, and a proof of that needs the whole model") from None
                retry = with_far_limits(task, FarLimitReached())
            task = task.with_options(retry.options)

    def _search(self, task: Task) -> Status:
        progress = task.progress
        try:
            with progress.timing("decomposition"):
                setup = self.holders.decomposed(self._master, task)
        except HasEmptyRange:
            return Status.INFEASIBLE
        if (parts := setup.decomposition).master.has_empty_range():
            return Status.INFEASIBLE
        may_leave_gap = parts.has_integer_blocks and not parts.master.is_binary_in(parts.influence.linked)
        why = "cuts cannot close the gap of integer blocks unless the master columns in them are binary"
        if may_leave_gap and self._is_small:
            return self._solve_joined(task, why)
        logger.info("master: %s", parts.master)
        progress.techniques.update(setup.counts)
        with until_optimal():
            _Solve(self, setup, task).run(self._start(task))
        self._refuse_lost_digits(task)
        if may_leave_gap and progress.bound < math.inf and not progress.is_settled_by(progress.bound):
            task.note(why)
            return Status.GAP_OPEN
        return verdict(progress)

    def _start(self, task: Task) -> Array | None:
        width = len(self._master.cost)
        if incumbent := task.progress.incumbent:
            return incumbent.point[:width]
        if task.request.start is None:
            return None
        columns = np.arange(len(self._stated.cost))
        start = given_point(
            "start", task.request.start, self._stated, columns, task.options, task.clock, has_scenarios=True
        )
        return np.r_[start, np.zeros(width - len(start))]

    def incumbent_from(self, x: Array, reports: Solutions) -> Incumbent | None:
        """The blocks have checked themselves. Those of the best point keep their solutions."""
        costs, magnitudes = table = np.full((2, len(self.weights)), np.nan)
        for blocks, rows in reports:
            table[:, blocks] = rows.T
        master, weights = self._stated, self.weights
        if np.isnan(costs).any() or (own := Check(Reformulation(master))(x[: len(master.cost)])) is None:
            return None
        total, threshold = math.fsum(weights * costs), []
        if self._cvar and weights.any():
            risk = risk_of(costs, weights, self._cvar[0], master.sign)
            total, threshold = weights.sum() * risk.mixed(self._cvar[1]), [risk.var]
        point = np.r_[own.point, threshold or x[len(master.cost) :], costs]
        found = Incumbent(point, own.value + master.sign * total, own.magnitude + float(weights @ magnitudes))
        if found.value < self._progress.value:
            self.holders.ask("keep_latest")
        return found

    def price_each_block(self) -> None:
        """Where only the worst blocks count, nothing has asked the others to do their best."""
        assert self._progress.incumbent
        x = self._progress.incumbent.point[: len(self._master.cost)]
        found = self.incumbent_from(x, self._gathered("solve_again", x))
        if found and found.value <= self._progress.value + found.noise:
            self.holders.ask("keep_latest")
            self._progress.incumbent = found

    def _gathered(self, method: str, *arguments: Any) -> list[Any]:
        return [item for answer in self.holders.ask(method, *arguments) for item in answer]

    def _refuse_lost_digits(self, task: Task) -> None:
        if (best := task.progress.incumbent) and not task.options.careful:
            costs = best.point[len(self._master.cost) :]
            own = self._stated.magnitude(best.point[: len(self._stated.cost)]) + self.weights @ np.abs(costs)
            if best.magnitude > MOST_GROWTH * max(own, 1.0):
                task.progress.incumbent = replace(best, magnitude=own)
                raise NumericalTrouble("huge terms of the objective cancel, perhaps only after the presolve")

    def _solve_joined(self, task: Task, why: str) -> Status:
        task.note(f"{why}, so the blocks were joined in one process, which their small size allows")
        progress, account, width = task.progress, task.account, len(self._master.cost)
        blocks = sorted(self._gathered("blocks"), key=lambda block: block.number)
        whole, places = joined(self._master, [block.stated(task.options, width) for block in blocks])
        options = replace(task.options.without_own_rules(), method="auto", cvar=None, workers=1, mpi=False)
        try:
            result = solve_aside(whole, options, task.clock)
        except Interrupted as stop:
            result = stop.result
        account.method, account.solver, account.ray, progress.bound = (
            result.method,
            result.solver,
            result.ray,
            -math.inf,
        )
        progress.nodes += result.nodes
        progress.optimality_cuts += result.optimality_cuts
        progress.feasibility_cuts += result.feasibility_cuts
        if result.x is not None:
            points = {b.number: result.x[at][: len(b.problem.cost)] for b, at in zip(blocks, places, strict=True)}
            self.holders.crew.clock = Clock()  # the solution is kept whatever has stopped the solve
            if found := self.incumbent_from(x := result.x[:width], self._gathered("reports", x, points)):
                progress.offer(found)
        progress.raise_bound(-math.inf if result.bound is None else min(progress.sign * result.bound, progress.value))
        if result.status is Status.INFEASIBLE:
            account.conflict = find_conflict(self._stated, self.holders, task)
        return verdict(progress) if result.status is Status.OPTIMAL else result.status


class _Solve(BendersSolve):
    """The usual search, with the holders as its oracle and its check."""

    def __init__(self, search: BlockSearch, setup: Setup, task: Task) -> None:
        super().__init__(setup, Check(setup.reformulation), task)
        self._search = search

    def _oracle(self, workers: ExitStack) -> Oracle:
        oracle, width = self._search.holders.oracle(self._recipe), self._master.width

        def priced(point: Array) -> Incumbent | None:
            query = Query(
                x := point[:width], x, Effort.INTEGER, keep_solution=True, send_solution=True, cap_level=UNCAPPED
            )
            return self._incumbent_from(x, oracle.evaluate(query).solutions)

        if self._task.keeper:
            self._task.keeper.restore(priced)
        return oracle

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        self._followed = self._search.incumbent_from(self._setup.reformulation.undo_point(x), solutions)
        return self._followed
