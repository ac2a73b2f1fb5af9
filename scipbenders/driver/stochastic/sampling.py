"""Sample average approximation: solve one sample, and judge its solution on another."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.stochastic.evaluation import blocks_with_plan, solve_quietly, with_plan
from scipbenders.model.block_model import BlockModel, LinkedBlocks
from scipbenders.model.block_sample import UNEVEN_WEIGHTS, BlockSample
from scipbenders.model.distribution import Distribution, Target
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.log import logger
from scipbenders.report.result import CONFIDENCE, Estimate, GapBound, Result, student_radius
from scipbenders.util.arrays import Array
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


def sampled_blocks(model: BlockModel, samples: int, seed: int) -> BlockModel:
    """Returns a sample of the blocks, none of which has been made yet."""
    return BlockSample.drawn(model.count, samples, np.random.default_rng([seed, 0])).taken_from(model)


def with_estimate(result: Result, model: StochasticProblem | BlockModel, options: Options, clock: Clock) -> Result:
    """The expected objective of the result's x, from fresh scenarios."""
    if result.x is None or result.samples is None:
        return result
    size = math.ceil(result.samples / 10)
    random = np.random.default_rng([options.seed, 1])
    options = replace(options, gap=1e-6, cvar=None)
    logger.info("evaluating the solution on %d fresh scenarios", _BATCHES * size)
    if isinstance(model, BlockModel):
        judged, objectives = _on_fresh_blocks(model, result.x, size, random, options, clock)
    else:
        judged, objectives = _on_fresh_scenarios(model, result.x, size, random, options, clock)
    if judged.status is not Status.OPTIMAL:
        return result.with_note(f"no estimate: on the fresh sample the status was {judged.status}")
    if UNEVEN_WEIGHTS in judged.notes and UNEVEN_WEIGHTS not in result.notes:
        result = result.with_note(UNEVEN_WEIGHTS)
    return replace(result, estimate=Estimate.of(objectives.reshape(_BATCHES, size).mean(axis=1), len(objectives)))


def _on_fresh_scenarios(
    problem: StochasticProblem, x: Array, size: int, random: np.random.Generator, options: Options, clock: Clock
) -> tuple[Result, Array]:
    """Solves the batches at x. Returns the result, and for each draw the objective of x if that were the only one."""
    fresh = problem.distribution.sample(size, random, _BATCHES)
    judged = solve_quietly(with_plan(problem.with_distribution(fresh), x), options, clock)
    costs = np.array([scenario.cost for scenario in judged.scenarios]) * fresh.total_probability
    return judged, problem.first_stage.objective(x) + costs


def _on_fresh_blocks(
    model: BlockModel, x: Array, size: int, random: np.random.Generator, options: Options, clock: Clock
) -> tuple[Result, Array]:
    """Does the same for a `BlockModel`. A block that was drawn several times is solved once."""
    sample = BlockSample.drawn(model.count, size, random, _BATCHES)
    source = blocks_with_plan(_fresh_blocks(model, sample), x, options)
    judged = solve_quietly(source, options, clock)
    if judged.status is not Status.OPTIMAL:
        return judged, np.zeros(0)
    costs = model.count * source.weights / sample.factors * judged.block_costs
    return judged, source.model.objective(x) + costs[sample.draws]


def _fresh_blocks(model: BlockModel, sample: BlockSample) -> BlockModel:
    """Returns a further sample, which may lack a column of the master, since the first has shown it to be no typo."""
    return sample.taken_from(LinkedBlocks(model.master, model.count, model.make))


def with_gap_bound(
    result: Result, model: StochasticProblem | BlockModel, replications: int, options: Options, clock: Clock
) -> Result:
    """Mak, Morton and Wood: on average, x is at least as far from a fresh sample's optimum as from the true one."""
    if result.x is None or result.samples is None:
        return result
    sign = 1 if result.sense == "minimize" else -1
    gaps = []
    for replication in range(replications):
        logger.info("replication %d of %d", replication + 1, replications)
        random = np.random.default_rng([options.seed, 2, replication])
        free_and_held = _replication(model, result.x, result.samples, random, options)
        best, judged = (solve_quietly(fresh, options, clock) for fresh in free_and_held)
        if best.bound is None or judged.objective is None or Status.TIME_LIMIT in (best.status, judged.status):
            status = judged.status if best.status is Status.OPTIMAL else best.status
            return result.with_note(f"no gap bound: in replication {replication + 1} the status was {status}")
        gaps.append(max(sign * (judged.objective - best.bound), 0.0))
    mean = float(np.mean(gaps))
    return replace(
        result, gap_bound=GapBound(mean, mean + student_radius(np.array(gaps), CONFIDENCE), CONFIDENCE, replications)
    )


def _replication(
    model: StochasticProblem | BlockModel, x: Array, size: int, random: np.random.Generator, options: Options
) -> Sequence[StochasticProblem | BlockModelSource]:
    """Returns a fresh sample twice: as it is, and with its first stage held at x."""
    if isinstance(model, BlockModel):
        blocks = _fresh_blocks(model, BlockSample.drawn(model.count, size, random))
        return BlockModelSource(blocks, options.max_file_mb), blocks_with_plan(blocks, x, options)
    fresh = model.with_distribution(model.distribution.sample(size, random))
    return fresh, with_plan(fresh, x)
