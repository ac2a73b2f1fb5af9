"""One solve of a program of many stages, and the choice between that and its extensive form."""

import math
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from scipbenders.driver.block_source import BlockSource, Remedies, Retry
from scipbenders.driver.request import Request
from scipbenders.driver.retries import solve_with_retries
from scipbenders.driver.sources.problem import WholeSource
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.checkpoints import Schedule, noting_failure
from scipbenders.driver.workers import stated_processes
from scipbenders.model.distribution import describe_count
from scipbenders.model.extensive import extensive_form
from scipbenders.model.names import Names
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import empty_ranges
from scipbenders.multistage.decisions import following, priced_decisions
from scipbenders.multistage.policy import Policy
from scipbenders.multistage.rounds import Rounds, SamplingParameters, Unbounded, sharing
from scipbenders.multistage.stages import Stages
from scipbenders.multistage.training import Infeasible, Visit
from scipbenders.report.conflict import Conflict
from scipbenders.report.result import Result
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import check_writable
from scipbenders.util.clock import READING_GRACE, Clock, Status, Stop
from scipbenders.util.errors import InputError, SolveError


@dataclass(frozen=True)
class NestingParameters:
    """When `auto` nests an SMPS file whose tree could be listed."""

    sharing: float = 0.5  # the least LPs of a whole pass, over those of a sampled one
    branching: float = 5.0  # outcomes per stage; with fewer, the extensive form is solved sooner unless it is large
    small_tree: int = 10_000  # nonzeros of the extensive form
    large_tree: int = 500_000


def is_nested(graph: PolicyGraph, request: Request, max_scenarios: int) -> bool:
    """Or else its extensive form is solved. An SMPS file whose stages share little is solved sooner in that way."""
    is_stated, is_too_large = request.options.method == "nested", graph.count > max_scenarios
    if not (is_stated or request.may_hand_over):
        return False
    if obstacles := _obstacles(graph, request):
        if is_stated or is_too_large:
            size = f"the tree has {describe_count(graph.count)} scenarios, too many to be listed, and "
            raise InputError(f"{size * is_too_large}method 'nested' cannot be used with {obstacles[0]}")
        return False
    if is_stated or is_too_large or graph.flatten is None:
        return True
    nonzeros = sum(count * node.problem.matrix.nnz for node, count in zip(graph.nodes, graph.visits, strict=True))
    nesting = request.options.parameters.of(NestingParameters)
    is_wide = graph.count >= nesting.branching ** (graph.stages - 1)
    is_large = nonzeros > (nesting.small_tree if is_wide else nesting.large_tree)
    shares_much = sharing(graph, request.options.parameters.of(SamplingParameters)) >= nesting.sharing
    return request.options.method == "auto" and is_large and shares_much


def _obstacles(graph: PolicyGraph, request: Request) -> list[str]:
    options, first = request.options, graph.nodes[0].problem
    given = {
        "quadratic terms or constraints that are not linear": any(n.problem.quadratic for n in graph.nodes)
        or first.side,
        "checkpoint, whose place policy takes": request.checkpoint is not None,
        "plug-ins other than cut rules": request.subproblems or request.plug_ins.names,
        "duals": request.duals,
        "cvar": options.cvar,
        "node_limit": options.node_limit is not None,
    }
    given |= {
        name: getattr(request, name) is not None
        for name in ("master", "decomposition", "start", "check_cuts", "alternatives")
    }
    return [*(f"the integer column {column}" for column in graph.later_integers()), *filter(given.get, given)]


class GraphSource(BlockSource):
    """A policy graph. Its model is the first stage, or the extensive form once nested Benders has failed."""

    def __init__(self, graph: PolicyGraph, max_scenarios: int) -> None:
        self.model = graph.nodes[0].problem
        self.notes = graph.notes
        self._graph = graph
        self._is_listed = graph.count <= max_scenarios
        self._nested: _NestedSolve | None = None

    def prepare(self, task: Task, resources: ExitStack) -> Task:
        self._nested = _NestedSolve(self._graph, self._is_listed, task)
        self._resources = resources
        return task

    def search(self, task: Task) -> Status:
        assert self._nested
        return self._nested.run()

    @property
    def remedies(self) -> Remedies:
        return {SolveError: self._with_extensive_form} if self._nested else {}

    def confirm_infeasible(self, task: Task) -> None:
        """Either search has given its evidence along with its verdict."""

    def completed(self, result: Result, task: Task) -> Result:
        return self._nested.completed(result) if self._nested else result

    def _with_extensive_form(self, task: Task, error: Exception) -> Retry:
        if not (task.request.may_hand_over and self._is_listed):
            raise error
        task.note(f"nested Benders failed ({error}), so the extensive form was solved")
        return Retry(task.options, self._solve_extensive_form)

    def _solve_extensive_form(self, task: Task) -> Status:
        """Nothing that nested Benders has found is kept."""
        whole, progress = WholeSource(extensive_form(self._graph, Clock())), task.progress
        self.model = whole.model
        self._nested = None
        progress.incumbent = None
        progress.bound = progress.proved_bound = -math.inf
        task.account.method = "tree"
        task.account.blocks = 0
        return solve_with_retries(whole, whole.prepare(replace(task, model=whole.model), self._resources))


class _NestedSolve:
    """Nested Benders on one graph, with the policy that it resumes from and saves."""

    def __init__(self, graph: PolicyGraph, is_listed: bool, task: Task) -> None:
        request = self._request = task.request
        self._task, self._progress, self._clock, self.note = task, task.progress, task.clock, task.note
        self._graph, self._schedule = graph, Schedule()
        self._stages = Stages(graph, request.options, task.clock, task.note)
        self._rounds = Rounds(self._stages, self._progress, is_listed=is_listed)
        self._task.account.method, self._task.account.blocks = "nested", len(graph.nodes)
        self._resumed = priced_decisions(graph, [])
        if request.policy is not None:
            check_writable(path := Path(request.policy))
            if path.exists():
                policy = Policy.loaded(path, graph)
                self._stages.costs_to_go = policy._costs_to_go
                if self._rounds.is_listed:
                    self._resumed = policy._priced
                self._progress.counts.iterations = policy.iterations
                self.note(f"resumed from {path}: {policy}")
            self._progress.events.listeners.append(lambda event: self._schedule.run(self._save, event))

    def run(self) -> Status:
        stages, cores, account = self._stages, self._progress.cores, self._task.account
        if conflict := _empty_range(self._graph):
            account.conflict = conflict
            return Status.INFEASIBLE
        long_round = self._request.options.parameters.of(SpareCoreParameters).long_round
        with stages.worker_pool as pool:

            def take_spare_cores(seconds: float) -> None:
                if seconds > long_round and cores.usable > pool.size:
                    pool.grow(cores.take("the outcomes of the stages", cores.usable))

            pool.grow(stated_processes(self._task))
            stages.before_round = take_spare_cores
            try:
                return self._train()
            except Infeasible:
                account.conflict = self._conflict()
                return Status.INFEASIBLE
            except Unbounded as found:
                account.ray = found.args[0]
                return Status.UNBOUNDED
            finally:
                self._save()

    def _train(self) -> Status:
        """The last part of a time limit is kept for a simulation, unless the tree has been priced by then."""
        clock, rounds, limit = self._clock, self._rounds, self._request.options.time_limit
        kept = 0.0 if limit is None else rounds.sampling.simulating * max(clock.remaining, 0.0)
        tolerance = max(self._progress.gap, rounds.sampling.stall if limit is None else 0.0)
        try:
            with clock.ending_sooner(kept):
                return self._prove() if rounds.is_listed else self._sample(tolerance)
        except Stop as stop:
            if stop.status is not Status.TIME_LIMIT:
                raise
        if self._progress.incumbent:
            return self._prove()
        for grace in (0.0, READING_GRACE)[: 1 + bool(self._progress.counts.iterations)]:
            with suppress(Stop), clock.ending_sooner(-grace):
                rounds.estimate = rounds.estimate or rounds.simulate(following(self._resumed, self._stages.decide))
        if not rounds.estimate:
            self.note("no estimate: the time ran out, or the policy still runs into an infeasible stage on some path")
        return Status.INTERRUPTED if clock.stop_requested else Status.TIME_LIMIT

    @property
    def _has_resumed_decisions(self) -> bool:
        return any(len(priced.table) for priced in self._resumed)

    def _prove(self) -> Status:
        if not self._rounds.best and self._has_resumed_decisions:
            self._rounds.price(following(self._resumed, self._stages.solve))
        self._rounds.prove()
        return Status.OPTIMAL

    def _sample(self, tolerance: float) -> Status:
        self.note(
            f"the tree has {describe_count(self._graph.count)} scenarios, too many to be listed, so paths are sampled"
        )
        self._rounds.sample(tolerance)
        self.note(
            "stopped by Pereira and Pinto's test: the bound has reached the 95% interval of the simulated cost,"
            f" and in the last quarter of the iterations it has gained less than {tolerance:g} of itself"
        )
        return Status.GAP_OPEN

    def _conflict(self) -> Conflict:
        """All rows that a feasibility cut has used."""
        rows, graph = [], self._graph
        for node, recourse in zip(graph.nodes, self._rounds.training.recourses, strict=True):
            used = recourse.refusing_rows
            names = [node.problem.row_names[i] for i in sorted(used) if i < len(node.problem.row_names) - node.copies]
            rows += _with_stage(names, node, graph)
        return Conflict("rows", list(dict.fromkeys(rows)), [], [], [])

    def _policy(self) -> Policy:
        """It keeps the decisions that the result reports: all of the incumbent's, or else the first stage's."""
        if self._rounds.best:
            priced = priced_decisions(self._graph, self._rounds.best)
        elif self._has_resumed_decisions:
            priced = self._resumed
        else:
            priced = priced_decisions(self._graph, self._rounds.latest[:1] if self._graph.has_certain_start else [])
        return Policy(self._graph, self._stages.costs_to_go, priced, self._progress.counts.iterations)

    def _save(self) -> None:
        if self._request.policy is not None:
            with noting_failure("the policy", self.note):
                self._policy().save(self._request.policy)

    def completed(self, result: Result) -> Result:
        """Returns the result with the policy, the estimate and the decisions."""
        rounds = self._rounds
        if result.status in (Status.INFEASIBLE, Status.UNBOUNDED):
            return result
        result = replace(result, policy=self._policy(), estimate=None if rounds.best else rounds.estimate)
        if rounds.best and self._graph.flatten:
            x, names = _whole_solution(self._graph, rounds.best)
            return replace(result, x=x, names=names)
        first = (rounds.best or rounds.latest)[:1] if self._graph.has_certain_start else []
        return replace(result, x=first[0].answers.y[0] + 0.0 if first and first[0].answers.is_feasible[0] else None)


def _empty_range(graph: PolicyGraph) -> Conflict | None:
    """A row whose sides cross in some outcome, or else a column whose bounds do."""
    for node in graph.nodes:
        data, problem = node.outcomes, node.problem
        rows = np.flatnonzero(empty_ranges(data.row_lower, data.row_upper).any(axis=0))[:1]
        columns = np.flatnonzero(empty_ranges(data.lower, data.upper).any(axis=0))[: 1 - len(rows)]
        if len(rows) or len(columns):
            row, column = problem.row_names.take(rows), problem.names.take(columns)
            return Conflict("rows", _with_stage(row, node, graph), _with_stage(column, node, graph), [], [])
    return None


def _with_stage(names: Iterable[str], node: Node, graph: PolicyGraph) -> list[str]:
    """Only an SMPS file gives each stage names of its own."""
    return [name if graph.flatten else f"{name}@{node.stage}" for name in names]


def _whole_solution(graph: PolicyGraph, visits: list[Visit]) -> tuple[Array, Names]:
    """As in the extensive form of an SMPS file: by scenario and stage, each node named after its first scenario."""
    copies = sorted(
        (scenario, graph.nodes[visit.number].stage, k, line)
        for k, visit in enumerate(visits)
        for line, scenario in enumerate(visit.paths.labels.tolist())
    )
    nodes = [graph.nodes[visit.number] for visit in visits]
    widths = [len(node.problem.cost) - node.copies for node in nodes]
    x = np.concatenate([visits[k].answers.y[line, : widths[k]] for *_, k, line in copies]) + 0.0

    def spell() -> list[str]:
        return [
            name + f"@{s}" * bool(stage) for s, stage, k, _ in copies for name in nodes[k].problem.names[: widths[k]]
        ]

    return x, Names(len(x), spell)
