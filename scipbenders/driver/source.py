"""From the source to the result: reading, scenarios or a sample, the run, and what is worked out after it."""

import time
from dataclasses import dataclass, replace

import numpy as np
import pyscipopt

from scipbenders.benders.plugins.cut_rules import chosen_rule
from scipbenders.driver.request import Request
from scipbenders.driver.run import Run
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.graph import GraphSource, is_nested
from scipbenders.driver.sources.problem import WholeSource
from scipbenders.driver.stochastic.evaluation import price_plan
from scipbenders.driver.stochastic.sampling import sampled, with_estimate, with_gap_bound
from scipbenders.io.reading import DEFAULT_MAX_SCENARIOS, ModelSource, ReadModel, read_source
from scipbenders.model.block_model import BlockModel, needs_whole_model
from scipbenders.model.distribution import describe_count
from scipbenders.model.extensive import extensive_form
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.risk import risk_of
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stages import from_two_stages
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.model.to_scip import set_user_params
from scipbenders.report.log import logger
from scipbenders.report.result import Result
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError, Interrupted, SolveError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.options import Options, check_number


@dataclass(frozen=True)
class Source:
    """The model as the user gave it, with the limits on reading it and the sample to be taken."""

    source: ModelSource
    samples: int | None
    max_scenarios: int
    max_file_mb: float
    replications: int | None = None

    def __post_init__(self) -> None:
        check_number("max_scenarios", self.max_scenarios, least=1, whole=True)
        if self.samples is not None:
            check_number("samples (limited by max_scenarios)", self.samples, 1, self.max_scenarios, whole=True)
        if self.replications is not None:
            check_number("replications", self.replications, least=2, whole=True)
            if self.samples is None:
                raise InputError("replications needs samples")

    def read(self, clock: Clock) -> ReadModel:
        return read_source(self.source, self.max_file_mb, clock, self.max_scenarios)

    def read_and_listed(self, purpose: str, clock: Clock, seed: int = 0) -> Problem | StochasticProblem | BlockModel:
        """Returns the model with its scenarios listed. A policy graph becomes its extensive form."""
        model = self.read(clock)
        if isinstance(model, BlockModel):
            self.refuse_samples()
            return model
        problem = held_whole(model, purpose, self.max_scenarios, clock)
        return problem if isinstance(problem, Problem) else self.listed(problem, seed)

    def refuse_samples(self) -> None:
        if self.samples is not None:
            raise InputError("samples applies only to a stochastic program of two stages")

    def listed(self, problem: StochasticProblem, seed: int) -> StochasticProblem:
        """The problem or its sample, with few enough scenarios to be spelled out."""
        if self.samples is not None:
            return sampled(problem, self.samples, seed)
        check_scenario_count(problem, self.max_scenarios)
        return problem


def held_whole(model: ReadModel, purpose: str, max_scenarios: int, clock: Clock) -> Problem | StochasticProblem:
    if isinstance(model, BlockModel):
        raise needs_whole_model(purpose)
    if isinstance(model, PolicyGraph) and model.count > max_scenarios:
        raise InputError(
            f"the tree has {describe_count(model.count)} scenarios, more than {max_scenarios:,}, and {purpose}"
            " needs them listed: solve it by method 'nested', or raise max_scenarios (--max-scenarios)"
        )
    return extensive_form(model, clock) if isinstance(model, PolicyGraph) else model


def as_graph(model: ReadModel, purpose: str, max_scenarios: int) -> PolicyGraph:
    if isinstance(model, StochasticProblem):
        check_scenario_count(model, max(max_scenarios, DEFAULT_MAX_SCENARIOS))
        return from_two_stages(model)
    if not isinstance(model, PolicyGraph):
        raise InputError(f"{purpose} needs a model with stages: SMPS files, a .sof.json file or a MultiStageProblem")
    return model


def _in_its_form(model: ReadModel, source: Source, request: Request, clock: Clock) -> ReadModel:
    """A policy graph stays one only if it is to be nested."""
    method, most = request.options.method, source.max_scenarios
    if source.replications and request.options.cvar:
        raise InputError("replications bounds the gap of the expected objective, and cannot be used with cvar")
    if source.samples is not None and (method == "nested" or isinstance(model, PolicyGraph)):
        raise InputError("samples applies only to a stochastic program of two stages, and not to method 'nested'")
    model = as_graph(model, "method 'nested'", most) if method == "nested" else model
    if isinstance(model, PolicyGraph) and not is_nested(model, request, most):
        return held_whole(model, f"method {method!r}", most, clock)
    if not isinstance(model, StochasticProblem):
        source.refuse_samples()
    return model


def solve_source(source: Source, request: Request) -> Result:
    options, started = request.options, time.perf_counter()
    clock = Clock(options.time_limit)
    chosen_rule(options)
    if options.scip_params:
        set_user_params(pyscipopt.Model(), options.scip_params)
    try:
        problem = _in_its_form(source.read(clock), source, request, clock)
        read = time.perf_counter()
        logger.info("model: %s", problem)
        model = (
            ScenarioSet(source.listed(problem, options.seed), clock)
            if isinstance(problem, StochasticProblem)
            else problem
        )
    except Stop as stop:
        return unread(request, clock, started, stop.status)
    except KeyboardInterrupt:
        raise Interrupted(unread(request, clock, started, Status.INTERRUPTED)) from None

    if isinstance(model, BlockModel):
        return Run(BlockModelSource(model, source.max_file_mb), request, clock, read, read - started).solve()
    if request.block_solutions is not None:
        raise InputError("block_solutions applies only to a BlockModel or an Antares study")
    if isinstance(model, PolicyGraph):
        return Run(GraphSource(model, source.max_scenarios), request, clock, read, read - started).solve()
    run = Run(WholeSource(model), request, clock, read, read - started)
    if not isinstance(problem, StochasticProblem) or isinstance(model, Problem):
        if options.cvar:
            raise InputError("cvar applies only to a stochastic program of two stages")
        return run.solve()
    if abs((total := problem.distribution.total_probability) - 1) > FEASIBILITY_TOLERANCE:
        run.note(f"the probabilities sum to {total:.9g}, and are used as written")
    try:
        result = replace(run.solve(), samples=source.samples)
    except (Interrupted, SolveError) as stop:
        stop.result = replace(stop.result, samples=source.samples)
        raise
    result = _judged(result, problem, model.problem, source, options, clock)
    return replace(result, seconds=time.perf_counter() - read)


def _judged(
    result: Result,
    problem: StochasticProblem,
    solved: StochasticProblem,
    source: Source,
    options: Options,
    clock: Clock,
) -> Result:
    """With the figures that take further solves. Whatever stops those, the result is kept."""
    try:
        if options.cvar:
            result = _with_risk(result, solved, options, clock)
        if result.status in (Status.OPTIMAL, Status.NODE_LIMIT):
            result = with_estimate(result, problem, options, clock)
            if source.replications:
                result = with_gap_bound(result, problem, source.replications, options, clock)
    except KeyboardInterrupt:
        raise Interrupted(replace(result, status=Status.INTERRUPTED)) from None
    except (Stop, SolveError) as stop:
        return result.with_note(f"the figures that need further solves are incomplete: {stop}")
    return result


def _with_risk(result: Result, problem: StochasticProblem, options: Options, clock: Clock) -> Result:
    if result.x is None or options.cvar is None:
        return result
    (alpha, weight), x, first = options.cvar, result.x, problem.first_stage
    if weight == 1 and result.status is Status.OPTIMAL:  # nothing has asked the good scenarios to do their best
        priced = price_plan(problem, x, options, clock)
        result = replace(result, scenarios=priced.scenarios) if priced.status is Status.OPTIMAL else result
    costs, probabilities = np.array([(scenario.cost, scenario.probability) for scenario in result.scenarios]).T
    return replace(result, risk=risk_of(first.objective(x) + costs, probabilities, alpha, first.sign))


def check_scenario_count(problem: StochasticProblem, most: int) -> None:
    if problem.distribution.continuous:
        raise InputError("the model has a continuous distribution: solve a sample with samples (--samples N)")
    if problem.distribution.count > most:
        raise InputError(
            f"the model has {describe_count(problem.distribution.count)} scenarios, more than {most:,}:"
            " solve a sample with samples (--samples N), or raise max_scenarios (--max-scenarios)"
        )


def unread(request: Request, clock: Clock, started: float, status: Status) -> Result:
    """Returns the result of a solve that was stopped before it had read the model."""
    now = time.perf_counter()
    run = Run(WholeSource(Problem([])), request, clock, now, now - started)
    run.note("the solve was stopped before the model had been read")
    return run.result(status)
