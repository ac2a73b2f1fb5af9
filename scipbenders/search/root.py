"""The root loop: solves the LP relaxation on a bare LP, with the strategy that suits the master."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from scipbenders.oracles.protocol import Effort, Evaluation
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.generous import generous_point
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.strategies.in_out import InOutToBound, InOutToOptimum
from scipbenders.search.strategies.level import LevelSet
from scipbenders.search.strategies.protocol import Strategy

_ROUNDS_WITH_MEAN = 8
_MEAN_ALLOWANCE = 0.5  # of work


@dataclass(frozen=True)
class Root:
    """What the root loop leaves to the tree. There is no point if the relaxation is infeasible."""

    relaxation: Relaxation
    point: Point | None
    levels: LevelSet | None = None


def solve_root(evaluator: Evaluator, after_round: Callable[[], None]) -> Root:
    master, run = evaluator.master, partial(run_strategy, evaluator=evaluator, after_round=after_round)
    if master.reach is not None:
        x = generous_point(master, master.reach) if evaluator.best_x is None else evaluator.best_x
        evaluation = evaluator.survey(x)
        relaxation = _relaxation_with(evaluator, evaluation)
        levels = LevelSet(
            evaluator, relaxation, x, master.cost_of(x) + evaluation.value if master.fits(x) else math.inf
        )
        point = run(levels, relaxation)
        if point is None or not master.ends_at_root:
            return Root(relaxation, point, levels)
    else:
        relaxation = first_cuts(evaluator)
    if master.ends_at_root:
        return Root(relaxation, run(InOutToOptimum(evaluator), relaxation))
    if master.mean:
        # The mean scenario stays only if it settles the root within a few rounds: it slows down every node.
        point = run(strategy := InOutToBound(evaluator, _ROUNDS_WITH_MEAN), relaxation)
        if point is None or (strategy.rounds_left > 0 and master.is_integral(point.x)):
            return Root(relaxation, point)
        relaxation.drop_mean()
    return Root(relaxation, run(InOutToBound(evaluator), relaxation))


def first_cuts(evaluator: Evaluator) -> Relaxation:
    """A relaxation with the cuts of the most generous x, which also bound each θ and set the scale."""
    return _relaxation_with(
        evaluator, evaluator.separate(evaluator.master.generous_corner(evaluator.core), Effort.ROUGH)
    )


def _relaxation_with(evaluator: Evaluator, evaluation: Evaluation) -> Relaxation:
    master = evaluator.master
    master.scale = master.scale_for(abs(evaluation.value) if math.isfinite(evaluation.value) else 0.0, evaluation.cuts)
    relaxation = Relaxation(evaluator)
    if evaluator.archive:
        relaxation.remember(evaluator.archive.cuts())
    relaxation.add(evaluation.cuts)
    return relaxation


def run_strategy(
    strategy: Strategy, relaxation: Relaxation, evaluator: Evaluator, after_round: Callable[[], None]
) -> Point | None:
    while (point := relaxation.solve(strategy.forgets)) is not None:
        after_round()
        evaluator.progress.check()
        if (cuts := strategy.next_cuts(point)) is None:
            break
        relaxation.add(cuts)
        if evaluator.master.mean and evaluator.other_work > _MEAN_ALLOWANCE + 2 * evaluator.work:
            relaxation.drop_mean()  # it costs more than the blocks that it is to spare
    return point
