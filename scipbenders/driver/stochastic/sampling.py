"""Sample average approximation: solve one sample, and judge its solution on another."""

import math
from dataclasses import replace

import numpy as np

from scipbenders.driver.stochastic.evaluation import solve_quietly, with_plan
from scipbenders.model.distribution import Distribution, Target
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.log import logger
from scipbenders.report.result import CONFIDENCE, Estimate, GapBound, Result, student_radius
from scipbenders.util.clock import Clock, Status
from scipbenders.util.options import Options

_BATCHES = 20  # independent, so that their means give an interval


def sampled(problem: StochasticProblem, samples: int, seed: int) -> StochasticProblem:
    """Returns a sample of the problem, whose first stage has the mean costs of that sample."""
    table = problem.distribution.sample(samples, np.random.default_rng([seed, 0])).scenarios()
    first = problem.first_stage.replace(cost=problem.first_stage.cost.copy())
    for place, values in zip(table.places, table.values.T, strict=True):
        if place.target in (Target.X_EXTRA_COST, Target.X_EXTRA_OFFSET):
            shift = float(values.mean())
            values -= shift  # a view of the table
            if place.target is Target.X_EXTRA_COST:
                first.cost[place.first] += shift
            else:
                first.offset += shift
    return StochasticProblem.from_parts(first, problem.recourse, problem.T, Distribution([table]))


def with_estimate(result: Result, problem: StochasticProblem, options: Options, clock: Clock) -> Result:
    """The expected objective of the result's x, from fresh scenarios."""
    if result.x is None or result.samples is None:
        return result
    first = problem.first_stage
    x = result.x
    size = math.ceil(result.samples / 10)
    fresh = problem.distribution.sample(size, np.random.default_rng([options.seed, 1]), _BATCHES)
    logger.info("evaluating the solution on %d fresh scenarios", fresh.count)
    judged = solve_quietly(with_plan(problem.with_distribution(fresh), x), replace(options, gap=1e-6, cvar=None), clock)
    if judged.status is not Status.OPTIMAL:
        return result.with_note(f"no estimate: on the fresh sample the status was {judged.status}")
    costs = np.array([scenario.cost for scenario in judged.scenarios]) * fresh.total_probability
    means = first.objective(x) + costs.reshape(_BATCHES, size).mean(axis=1)
    return replace(result, estimate=Estimate.of(means, fresh.count))


def with_gap_bound(
    result: Result, problem: StochasticProblem, replications: int, options: Options, clock: Clock
) -> Result:
    """Mak, Morton and Wood: on average, x is at least as far from a fresh sample's optimum as from the true one."""
    if result.x is None or result.samples is None:
        return result
    gaps = []
    for replication in range(replications):
        logger.info("replication %d of %d", replication + 1, replications)
        random = np.random.default_rng([options.seed, 2, replication])
        fresh = problem.with_distribution(problem.distribution.sample(result.samples, random))
        best, judged = (solve_quietly(model, options, clock) for model in (fresh, with_plan(fresh, result.x)))
        if best.bound is None or judged.objective is None or Status.TIME_LIMIT in (best.status, judged.status):
            status = judged.status if best.status is Status.OPTIMAL else best.status
            return result.with_note(f"no gap bound: in replication {replication + 1} the status was {status}")
        gaps.append(max(problem.first_stage.sign * (judged.objective - best.bound), 0.0))
    mean = float(np.mean(gaps))
    return replace(
        result, gap_bound=GapBound(mean, mean + student_radius(np.array(gaps), CONFIDENCE), CONFIDENCE, replications)
    )
