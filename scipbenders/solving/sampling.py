"""Sample average approximation: solve one sample, and judge its solution on another."""

import math
import time
from dataclasses import replace

import numpy as np
from scipy.special import stdtrit

from scipbenders.base.clock import Clock, Status
from scipbenders.base.errors import Interrupted
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.log import logger
from scipbenders.report.result import Estimate, Result
from scipbenders.solving.request import Request
from scipbenders.solving.run import Run

_BATCHES = 20  # independent, so that their means give an interval
_CONFIDENCE = 0.95


def sampled(problem: StochasticProblem, samples: int, seed: int) -> StochasticProblem:
    return problem.with_distribution(problem.distribution.sample(samples, np.random.default_rng([seed, 0])))


def with_estimate(result: Result, problem: StochasticProblem, request: Request, clock: Clock) -> Result:
    if result.x is None or result.samples is None or result.status not in (Status.OPTIMAL, Status.NODE_LIMIT):
        return result
    started, first, x, size = time.perf_counter(), problem.first_stage, result.x, math.ceil(result.samples / 10)
    fresh = problem.distribution.sample(size, np.random.default_rng([request.options.seed, 1]), _BATCHES)
    logger.info("evaluating the solution on %d fresh scenarios", fresh.count)

    # With x moved into the bounds and called binary where it is, the scenarios stay separate blocks.
    fixed = Problem(first.cost, bounds=(x, x), integrality=first.binary, sense=first.sense)
    trial = ScenarioSet(StochasticProblem.from_parts(fixed, problem.recourse, problem.T, fresh))
    options = replace(request.options, method="tree", node_limit=None, gap=1e-6)
    try:
        judged = Run(trial, Request(options), clock, started, 0.0).solve()
    except Interrupted:
        raise Interrupted(replace(result, status=Status.INTERRUPTED)) from None
    result = replace(result, seconds=result.seconds + time.perf_counter() - started)
    if judged.status is not Status.OPTIMAL:
        return replace(
            result, notes=[*result.notes, f"no estimate: on the fresh sample the status was {judged.status}"]
        )

    costs = np.array([scenario.cost for scenario in judged.scenarios]) * fresh.total_probability
    means = first.objective(x) + costs.reshape(_BATCHES, size).mean(axis=1)
    value = float(means.mean())
    radius = float(stdtrit(_BATCHES - 1, (1 + _CONFIDENCE) / 2) * means.std(ddof=1) / math.sqrt(_BATCHES))
    return replace(result, estimate=Estimate(value, value - radius, value + radius, _CONFIDENCE, fresh.count))
