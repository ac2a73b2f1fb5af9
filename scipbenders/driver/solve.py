"""From the given model to the result: reads it, chooses its source of blocks, runs that, and judges a sample."""

import time
from dataclasses import replace

import numpy as np
import pyscipopt

from scipbenders.benders.plugins.cut_rules import chosen_rule
from scipbenders.driver.findings import Conclusion
from scipbenders.driver.given_model import GivenModel, as_graph, held_whole
from scipbenders.driver.request import Request
from scipbenders.driver.run import Run
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.graph import GraphSource, is_nested
from scipbenders.driver.sources.problem import ProblemSource
from scipbenders.driver.stochastic.evaluation import price_plan
from scipbenders.driver.stochastic.sampling import with_estimate, with_gap_bound
from scipbenders.io.reading import ReadModel
from scipbenders.model.block_model import BlockModel
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.risk import risk_of
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.model.to_scip import set_user_params
from scipbenders.report.log import logger
from scipbenders.report.result import Result
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError, Interrupted, SolveError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.options import Options

_LARGE_ARRAY = 4_000_000  # numbers; without it, a short solve spends a tenth of its time on page faults


def solve_given(given: GivenModel, request: Request) -> Result:
    """Reads the model and solves it, all within the time limit."""
    options = request.options
    started = time.perf_counter()
    clock = Clock(options.time_limit)
    np.empty(_LARGE_ARRAY)  # once it has freed so much, glibc keeps the memory of later arrays for reuse
    chosen_rule(options)
    if options.scip_params:
        set_user_params(pyscipopt.Model(), options.scip_params)
    try:
        problem = _in_its_form(given.read(clock), given, request, clock)
        read = time.perf_counter()
        logger.info("model: %s", problem)
        model = (
            ScenarioSet(given.listed(problem, options.seed), clock)
            if isinstance(problem, StochasticProblem)
            else problem
        )
    except Stop as stop:
        return unread(request, clock, started, stop.status)
    except KeyboardInterrupt:
        raise Interrupted(unread(request, clock, started, Status.INTERRUPTED)) from None

    if isinstance(model, BlockModel):
        source = BlockModelSource(given.blocks_to_solve(model, options.seed), given.max_file_mb)
        run = Run(source, request, clock, read, read - started)
        result = _judged(_solved(run, given), model, None, given, options, clock)
        return replace(result, seconds=time.perf_counter() - read)
    if request.block_solutions is not None:
        raise InputError("block_solutions applies only to a BlockModel or an Antares study")
    if isinstance(model, PolicyGraph):
        return Run(GraphSource(model, given.max_scenarios), request, clock, read, read - started).solve()
    run = Run(ProblemSource(model), request, clock, read, read - started)
    if not isinstance(problem, StochasticProblem) or isinstance(model, Problem):
        if options.cvar:
            raise InputError(
                "cvar applies only to a stochastic program of two stages or more, and not to its extensive form"
            )
        return run.solve()
    if abs((total := problem.distribution.total_probability) - 1) > FEASIBILITY_TOLERANCE:
        run.note(f"the probabilities sum to {total:.9g}, and are used as written")
    result = _judged(_solved(run, given), problem, model.problem, given, options, clock)
    return replace(result, seconds=time.perf_counter() - read)


def _solved(run: Run, given: GivenModel) -> Result:
    """Returns the result of the run. However that ends, its result says whether it is that of a sample."""
    try:
        return replace(run.solve(), samples=given.samples)
    except (Interrupted, SolveError) as stop:
        stop.result = replace(stop.result, samples=given.samples)
        raise


def _in_its_form(model: ReadModel, given: GivenModel, request: Request, clock: Clock) -> ReadModel:
    """A policy graph stays one only if it is to be nested."""
    method = request.options.method
    most = given.max_scenarios
    if given.replications and request.options.cvar:
        raise InputError("replications bounds the gap of the expected objective, and cannot be used with cvar")
    if not isinstance(model, StochasticProblem | BlockModel):
        given.refuse_samples()
    if given.samples is not None and method == "nested":
        raise InputError("samples cannot be used with method 'nested'")
    model = as_graph(model, "method 'nested'", most) if method == "nested" else model
    if isinstance(model, PolicyGraph):
        model = model.with_cvar(request.options.cvar)
        if not is_nested(model, request, most):
            return held_whole(model, f"method {method!r}", most, clock)
    return model


def _judged(
    result: Result,
    problem: StochasticProblem | BlockModel,
    solved: StochasticProblem | None,
    given: GivenModel,
    options: Options,
    clock: Clock,
) -> Result:
    """With the figures that take further solves. Whatever stops those, the result is kept.

    `solved` has the scenarios that the risk is taken over. It is None for a `BlockModel`, whose result has its risk.
    """
    try:
        if options.cvar and solved is not None:
            result = _with_risk(result, solved, options, clock)
        if result.status in (Status.OPTIMAL, Status.NODE_LIMIT):
            result = with_estimate(result, problem, options, clock)
            if given.replications:
                result = with_gap_bound(result, problem, given.replications, options, clock)
    except KeyboardInterrupt:
        raise Interrupted(replace(result, status=Status.INTERRUPTED)) from None
    except (Stop, SolveError, InputError) as stop:  # a fresh block may be one that cannot be made
        return result.with_note(f"the figures that need further solves are incomplete: {stop}")
    return result


def _with_risk(result: Result, problem: StochasticProblem, options: Options, clock: Clock) -> Result:
    if result.x is None or options.cvar is None:
        return result
    alpha, weight = options.cvar
    x = result.x
    first = problem.first_stage
    if weight == 1 and result.status is Status.OPTIMAL:  # nothing has asked the good scenarios to do their best
        priced = price_plan(problem, x, options, clock)
        result = replace(result, scenarios=priced.scenarios) if priced.status is Status.OPTIMAL else result
    costs, probabilities = np.array([(scenario.cost, scenario.probability) for scenario in result.scenarios]).T
    return replace(result, risk=risk_of(first.objective(x) + costs, probabilities, alpha, first.sign))


def unread(request: Request, clock: Clock, started: float, status: Status) -> Result:
    """Returns the result of a solve that was stopped before it had read the model."""
    now = time.perf_counter()
    run = Run(ProblemSource(Problem([])), request, clock, now, now - started)
    run.note("the solve was stopped before the model had been read")
    return run.result(Conclusion(status))
