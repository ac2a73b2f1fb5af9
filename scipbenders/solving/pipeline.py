"""From the source to the result: reading, scenarios or a sample, and the run."""

import time
from dataclasses import dataclass, replace

import pyscipopt

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import InputError, Interrupted, SolveError
from scipbenders.base.options import check_number
from scipbenders.files.reading import ModelSource, read_source
from scipbenders.model.distribution import describe_count
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.model.to_scip import set_user_params
from scipbenders.oracles.linear.rules import chosen_rule
from scipbenders.report.log import logger
from scipbenders.report.result import Result
from scipbenders.solving.request import Request
from scipbenders.solving.run import Run
from scipbenders.solving.sampling import sampled, with_estimate

DEFAULT_MAX_SCENARIOS = 100_000


@dataclass(frozen=True)
class Source:
    """The model as the user gave it, with the limits on reading it."""

    source: ModelSource
    samples: int | None
    max_scenarios: int
    max_file_mb: float

    def __post_init__(self) -> None:
        check_number("max_scenarios", self.max_scenarios, least=1, whole=True)
        if self.samples is not None:
            check_number("samples (limited by max_scenarios)", self.samples, 1, self.max_scenarios, whole=True)


def solve_source(source: Source, request: Request) -> Result:
    options, started = request.options, time.perf_counter()
    clock = Clock(options.time_limit)
    chosen_rule(options)
    if options.scip_params:
        set_user_params(pyscipopt.Model(), options.scip_params)
    try:
        problem = read_source(source.source, source.max_file_mb, clock)
        read = time.perf_counter()
        logger.info("model: %s", problem)
        model = problem if isinstance(problem, Problem) else _scenarios(problem, source, options.seed, clock)
    except Stop as stop:
        return _unread(request, clock, started, stop.status)
    except KeyboardInterrupt:
        raise Interrupted(_unread(request, clock, started, Status.INTERRUPTED)) from None

    run = Run(model, request, clock, read, read - started)
    if isinstance(problem, Problem):
        if source.samples is not None:
            raise InputError("samples applies only to a stochastic program")
        return run.solve()
    if abs((total := problem.distribution.total_probability) - 1) > 1e-6:
        run.note(f"the probabilities sum to {total:.9g}, and are used as written")
    try:
        result = replace(run.solve(), samples=source.samples)
    except (Interrupted, SolveError) as stop:
        stop.result = replace(stop.result, samples=source.samples)
        raise
    return with_estimate(result, problem, request, clock)


def _scenarios(problem: StochasticProblem, source: Source, seed: int, clock: Clock) -> ScenarioSet:
    if source.samples is not None:
        return ScenarioSet(sampled(problem, source.samples, seed), clock)
    check_scenario_count(problem, source.max_scenarios)
    return ScenarioSet(problem, clock)


def check_scenario_count(problem: StochasticProblem, most: int) -> None:
    if problem.distribution.count > most:
        raise InputError(
            f"the model has {describe_count(problem.distribution.count)} scenarios, more than {most:,}:"
            " solve a sample with samples (--samples N), or raise max_scenarios (--max-scenarios)"
        )


def _unread(request: Request, clock: Clock, started: float, status: Status) -> Result:
    now = time.perf_counter()
    run = Run(Problem([]), request, clock, now, now - started)
    run.note("the solve was stopped before the model had been read")
    return run.result(status)
