"""One solve of a program of many stages, and the choice between that and its extensive form."""

import math
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from scipbenders.driver.findings import Conclusion, SolvedBy
from scipbenders.driver.request import Request
from scipbenders.driver.retries import Retry, solve_with_retries
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.driver.sources.problem import ProblemSource
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.driver.warm_start.policy_file import PolicyFile
from scipbenders.driver.workers import grow_onto_spare_cores, stated_processes
from scipbenders.model.distribution import describe_count
from scipbenders.model.extensive import extensive_form
from scipbenders.model.names import Names
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import empty_ranges
from scipbenders.multistage.decisions import following, priced_decisions
from scipbenders.multistage.policy import Policy
from scipbenders.multistage.pricing import risk_of_paths
from scipbenders.multistage.rounds import Rounds, SamplingParameters, Unbounded, sharing
from scipbenders.multistage.rules import has_any_rule
from scipbenders.multistage.squares import with_squares
from scipbenders.multistage.stages import Stages
from scipbenders.multistage.training import Infeasible, Visit
from scipbenders.report.conflict import Conflict
from scipbenders.report.result import Result
from scipbenders.transform.sums_of_squares import NotConvex
from scipbenders.util.arrays import Array
from scipbenders.util.clock import READING_GRACE, Clock, Status, Stop
from scipbenders.util.errors import InputError, SolveError
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note

_WHY_GAP_STAYS = "integer columns in later stages can leave a gap that no cut closes, unless all states are binary"


@dataclass(frozen=True)
class NestingParameters:
    """When `auto` nests an SMPS file whose tree could be listed."""

    sharing: float = 0.5  # the least LPs of a whole pass, over those of a sampled one
    branching: float = 5.0  # outcomes per stage; with fewer, the extensive form is solved sooner unless it is large
    small_tree: int = 10_000  # nonzeros of the extensive form
    large_tree: int = 500_000


def is_nested(graph: PolicyGraph, request: Request, max_scenarios: int) -> bool:
    """Or else its extensive form is solved. An SMPS file whose stages share little is solved sooner in that way.

    Only nested Benders has a risk measure, so a graph with one is nested or refused.
    """
    is_stated = request.options.method == "nested"
    is_too_large = graph.count > max_scenarios
    has_cvar = graph.cvar is not None or graph.is_risk_averse
    if not (is_stated or request.may_hand_over):
        if has_cvar:
            raise InputError(f"cvar in a program of many stages needs method 'nested', not {request.options.method!r}")
        return False
    if obstacles := _obstacles(graph, request):
        refusal = f"method 'nested' cannot be used with {obstacles[0]}"
        if is_too_large:
            raise InputError(
                f"the tree has {describe_count(graph.count)} scenarios, too many to be listed, and {refusal}"
            )
        if is_stated:
            raise InputError(refusal)
        if has_cvar:
            raise InputError(f"cvar in a program of many stages needs method 'nested', and {refusal}")
        return False
    if is_stated or is_too_large or has_cvar:
        return True
    if graph.has_later_integers:  # their cuts may leave a gap, which the extensive form does not
        return False
    if graph.flatten is None:
        return True
    nonzeros = sum(count * node.problem.matrix.nnz for node, count in zip(graph.nodes, graph.visits, strict=True))
    nesting = request.options.parameters.of(NestingParameters)
    is_wide = graph.count >= nesting.branching ** (graph.stages - 1)
    is_large = nonzeros > (nesting.small_tree if is_wide else nesting.large_tree)
    shares_much = sharing(graph, request.options.parameters.of(SamplingParameters)) >= nesting.sharing
    return request.options.method == "auto" and is_large and shares_much


def _obstacles(graph: PolicyGraph, request: Request) -> list[str]:
    """Returns whatever the model has, or the user asks for, that nested Benders cannot handle."""
    options = request.options
    has_other_terms = any(node.problem.has_quadratic_rows for node in graph.nodes)
    given = {
        "constraints that are not linear": has_other_terms or graph.nodes[0].problem.side,
        "quadratic terms that differ between scenarios": graph.has_random_terms,
        "a cut rule beside quadratic costs": has_any_rule(options) and graph.is_quadratic,
        "checkpoint, whose place policy takes": request.checkpoint is not None,
        "plug-ins other than cut rules": request.subproblems or request.plug_ins.names,
        "duals": request.duals,
        "node_limit": options.node_limit is not None,
    }
    given |= {
        name: getattr(request, name) is not None
        for name in ("master", "decomposition", "start", "check_cuts", "alternatives")
    }
    obstacles = [name for name, is_given in given.items() if is_given]
    if not obstacles:
        try:
            with_squares(graph, Clock())
        except NotConvex as term:
            obstacles.append(f"costs that are not convex, such as {term}")
    return obstacles


class GraphSource(BlockSource):
    """A policy graph. Its model is the first stage, or the extensive form once nested Benders has failed."""

    def __init__(self, graph: PolicyGraph, max_scenarios: int) -> None:
        self.model = graph.nodes[0].problem
        self.notes = graph.notes
        self._graph = graph
        self._is_listed = graph.count <= max_scenarios
        self._nested: _NestedSolve | None = None

    def solve(
        self, request: Request, progress: Progress, solved_by: SolvedBy, note: Note, resources: ExitStack
    ) -> Conclusion:
        """Either way gives its evidence along with its verdict."""
        solved_by.method = "nested"
        solved_by.blocks = len(self._graph.nodes)
        nested = self._nested = _NestedSolve(self._graph, self._is_listed, request, progress, note)

        def with_extensive_form(options: Options, error: Exception) -> Retry:
            if not (self._nested and request.may_hand_over and self._is_listed) or self._graph.is_risk_averse:
                raise error
            note(f"nested Benders failed ({error}), so the extensive form was solved")
            return Retry(options, solve_extensive_form)

        def solve_extensive_form(_: Options) -> Conclusion:
            """Nothing that nested Benders has found is kept."""
            whole = ProblemSource(extensive_form(self._graph, Clock()))
            self.model = whole.model
            self._nested = None
            progress.incumbent = None
            progress.bound = progress.proved_bound = -math.inf
            solved_by.method = "tree"
            solved_by.blocks = 0
            return whole.solve(request, progress, solved_by, note, resources)

        return solve_with_retries(lambda _: nested.run(), request.options, {SolveError: with_extensive_form})

    def completed(self, result: Result, incumbent: Incumbent | None) -> Result:
        return self._nested.completed(result) if self._nested else result


class _NestedSolve:
    """Nested Benders on one graph, with the policy that it resumes from and saves."""

    def __init__(self, graph: PolicyGraph, is_listed: bool, request: Request, progress: Progress, note: Note) -> None:
        graph = self._graph = with_squares(graph, progress.clock)
        self._request = request
        self._progress = progress
        self._clock = progress.clock
        self.note = note
        self._stages = Stages(graph, request.options, progress.clock, note)
        self._rounds = Rounds(self._stages, self._progress, is_listed=is_listed)
        self._resumed = priced_decisions(graph, [])
        self._warm_start = WarmStart()
        if request.policy is not None:
            self._warm_start = PolicyFile(Path(request.policy), self._policy, progress, note)
        if policy := self._warm_start.policy_for(graph):
            self._resume(policy)

    def _resume(self, policy: Policy) -> None:
        self._stages.costs_to_go = policy._costs_to_go
        if self._rounds.is_listed:
            self._resumed = policy._priced
        self._progress.counts.iterations = policy.iterations

    def run(self) -> Conclusion:
        stages = self._stages
        cores = self._progress.cores
        options = self._request.options
        if conflict := _empty_range(self._graph):
            return Conclusion(Status.INFEASIBLE, conflict)
        long_round = options.parameters.of(SpareCoreParameters).long_round
        with stages.worker_pool as pool:

            def take_spare_cores(seconds: float) -> None:
                if seconds > long_round:
                    grow_onto_spare_cores(pool, cores, "the outcomes of the stages", most=cores.count)

            pool.grow(stated_processes(options))
            stages.before_round = take_spare_cores
            try:
                return Conclusion(self._train())
            except Infeasible:
                return Conclusion(Status.INFEASIBLE, self._conflict())
            except Unbounded as found:
                return Conclusion(Status.UNBOUNDED, ray=found.args[0])
            finally:
                self._warm_start.keep()

    def _train(self) -> Status:
        """The last part of a time limit is kept for a simulation, unless the tree has been priced by then.

        A risk-averse objective has no estimate, so its training takes all the time.
        """
        clock = self._clock
        rounds = self._rounds
        limit = self._request.options.time_limit
        kept = 0.0 if limit is None else rounds.sampling.simulating * max(clock.remaining, 0.0)
        tolerance = max(self._progress.gap, rounds.sampling.stall if limit is None else 0.0)
        if self._graph.is_risk_averse:
            return self._prove() if rounds.is_listed else self._sample(tolerance)
        try:
            with clock.ending_sooner(kept):
                return self._prove() if rounds.is_listed else self._sample(tolerance)
        except Stop as stop:
            if stop.status is not Status.TIME_LIMIT:
                raise
        if self._progress.incumbent:
            return self._prove()
        self._stages.cap = None  # the estimate is that of the user's policy, which decides at the full prices
        graces = [0.0, READING_GRACE] if self._progress.counts.iterations else [0.0]
        for grace in graces:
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
        if not self._graph.has_later_integers or self._progress.is_settled_by(self._progress.bound):
            return Status.OPTIMAL
        self.note(f"no cut raises the bound any further, and {_WHY_GAP_STAYS}")
        return Status.GAP_OPEN

    def _sample(self, tolerance: float) -> Status:
        self.note(
            f"the tree has {describe_count(self._graph.count)} scenarios, too many to be listed, so paths are sampled"
        )
        has_reached_estimate = self._rounds.sample(tolerance)
        stalled = f"of the iterations it has gained less than {tolerance:g} of itself"
        if not has_reached_estimate:
            self.note(f"stopped because the bound has stalled, which is no proof: in the last half {stalled}")
            if self._graph.has_later_integers:
                self.note(_WHY_GAP_STAYS)
        else:
            self.note(
                "stopped by Pereira and Pinto's test: the bound has reached the 95% interval of the simulated cost,"
                f" and in the last quarter {stalled}"
            )
        return Status.GAP_OPEN

    def _conflict(self) -> Conflict:
        """All rows that a feasibility cut has used."""
        rows = []
        graph = self._graph
        for node, recourse in zip(graph.nodes, self._rounds.training.recourses, strict=True):
            used = recourse.refusing_rows
            names = [name for row, name in enumerate(node.own_row_names) if row in used]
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

    def completed(self, result: Result) -> Result:
        """Returns the result with the policy, the decisions, and the risk or the estimate."""
        rounds = self._rounds
        if result.status in (Status.INFEASIBLE, Status.UNBOUNDED):
            return result
        result = replace(result, policy=self._policy())
        if rounds.best:
            cvar = self._graph.cvar
            result = replace(result, risk=risk_of_paths(self._graph, rounds.best, cvar[0]) if cvar else None)
        elif self._graph.is_risk_averse:
            result = result.with_note("no estimate: the mean of simulated costs does not estimate a risk measure")
        else:
            result = replace(result, estimate=rounds.estimate)
        if rounds.best and self._graph.flatten:
            x, names = _whole_solution(self._graph, rounds.best)
            return replace(result, x=x, names=names)
        first = (rounds.best or rounds.latest)[:1] if self._graph.has_certain_start else []
        if not (first and first[0].answers.is_feasible[0]):
            return replace(result, x=None)
        return replace(result, x=first[0].answers.y[0, : len(first[0].node.own_names)] + 0.0)


def _empty_range(graph: PolicyGraph) -> Conflict | None:
    """A row whose sides cross in some outcome, or else a column whose bounds do."""
    for node in graph.nodes:
        data = node.outcomes
        problem = node.problem
        rows = np.flatnonzero(empty_ranges(data.row_lower, data.row_upper).any(axis=0))[:1]
        columns = np.flatnonzero(empty_ranges(data.lower, data.upper).any(axis=0))[: 1 - len(rows)]
        if len(rows) or len(columns):
            row = problem.row_names.take(rows)
            column = problem.names.take(columns)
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
    widths = [len(node.problem.cost) - node.hidden_columns for node in nodes]
    x = np.concatenate([visits[k].answers.y[line, : widths[k]] for *_, k, line in copies]) + 0.0

    def spell() -> list[str]:
        return [
            f"{name}@{s}" if stage else name
            for s, stage, k, _ in copies
            for name in nodes[k].problem.names[: widths[k]]
        ]

    return x, Names(len(x), spell)
