"""Raises the root's bound beyond the LP's, by rounds of rows in the blocks, for as long as the bound repays them."""

import os

from scipbenders.oracles.protocol import BlockCuts, Effort
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import round_root_point
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.root import run_strategy
from scipbenders.search.strategies.in_out import InOutToBound

_ROUNDS_OF_CUTS = int(os.environ.get("RC", 25))  # after each round of rows
_WORTH_A_ROUND = float(os.environ.get("WR", 0.02))  # of the gap
_WORTH_KEEPING = 0.1  # of the gap: the rows slow down every later LP
_MOST_ROUNDS = 40
_MOST_STALLS = 2


def raise_bound_by_block_cuts(evaluator: Evaluator, relaxation: Relaxation, point: Point) -> Point | None:
    """The relaxation's last point; there is none if it has become infeasible."""
    master, first, stalls = evaluator.master, point, 0
    for _ in range(_MOST_ROUNDS):
        if master.is_integral(point.x) or stalls >= _MOST_STALLS:
            break
        cuts = master.violated(evaluator.separate(point.x, Effort.ROUGH, BlockCuts.ADD).cuts, point)
        relaxation.add(cuts)
        raised = run_strategy(InOutToBound(evaluator, _ROUNDS_OF_CUTS, point.x), evaluator, relaxation)
        if raised is None:
            return None
        if os.environ.get("V"):
            print(
                "bc",
                point.value,
                raised.value,
                evaluator.progress.value,
                evaluator.work,
                evaluator.other_work,
                evaluator.progress.event("cut").seconds,
                len(getattr(evaluator._oracle._parts[0], "_rows", 0) or []),
            )
        has_paid = raised.value - point.value > _WORTH_A_ROUND * _gap(evaluator, point)
        stalls = 0 if has_paid else _MOST_STALLS if point is first else stalls + 1
        point = raised
        if has_paid:
            round_root_point(evaluator, relaxation, point)
    keeps = point.value - first.value > _WORTH_KEEPING * _gap(evaluator, first)
    evaluator.separate(point.x, Effort.ROUGH, BlockCuts.PRUNE if keeps else BlockCuts.DROP)
    return point


def _gap(evaluator: Evaluator, point: Point) -> float:
    """A guess while there is no good incumbent."""
    return min(evaluator.progress.value - point.value, 0.2 * evaluator.master.magnitude(point.x, point.theta))
