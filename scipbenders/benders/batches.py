"""Benders by batch (Blanchot and others 2023): solves only as many blocks as it takes to reject a point.

Most points are rejected by a few blocks, such as the weeks of the peak load, and the cuts of the others already
foretell their cost well. So the blocks whose cuts have lately been furthest off are solved first.
"""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from scipbenders.benders.subproblem import Batch, Evaluation, Query
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import TINY
from scipbenders.util.options import Technique

_LAST_BATCH = 1.5  # the factor by which a batch may grow, if it then takes all θ that are left
_AGEING = 1.3  # of the error of a θ, for each point at which it is left out
_LEAST_ERROR = 0.02  # of a θ's even part of the headroom, so that ageing brings every θ up in time


class Batches:
    """Remembers by how much the cuts of each θ fell short when its blocks were last solved."""

    def __init__(self, thetas: int) -> None:
        self._errors = np.zeros(thetas)
        self._work_of_theta = math.inf  # until it has been measured

    def evaluate(self, query: Query, solve: Callable[[Query], Evaluation], processes: int) -> Evaluation:
        """Solves ever larger batches, until their cost beyond what the cuts foretold exceeds the headroom.

        Returns an answer for all blocks. If some were left out, it is not exact, and has only cuts to offer.
        """
        stop = query.early_stop
        assert stop.thetas is not None
        waiting = np.argsort(-self._errors, kind="stable")
        values = stop.thetas.copy()
        size = processes * (int(stop.batch_work / self._work_of_theta) + 1)
        answers: list[Evaluation] = []
        while len(waiting) and (not answers or (values - stop.thetas).sum() <= stop.headroom):
            is_last = _LAST_BATCH * size >= len(waiting)
            answer = solve(replace(query, batch=Batch(waiting, len(waiting) if is_last else size)))
            answers.append(answer)
            cuts = answer.cuts.where(~answer.cuts.feasibility)
            values[cuts.theta] = cuts.at(query.x)
            is_solved = np.isin(waiting, cuts.theta)
            waiting = waiting[~is_solved]
            if math.isinf(answer.value) or not is_solved.any():
                break
            size *= 2

        evaluation = Evaluation.joined(answers)
        self._learn(values - stop.thetas, waiting, stop.headroom, evaluation.work)
        if math.isinf(evaluation.value):
            return evaluation
        if len(waiting):
            evaluation.counts[Technique.BATCHES] += len(waiting)
            return replace(evaluation, value=-math.inf, exact=False, solutions=[], trades=[])
        has_solutions = all(answer.solutions for answer in answers)
        return replace(evaluation, value=math.fsum(values), solutions=evaluation.solutions if has_solutions else [])

    def _learn(self, errors: Array, left_out: Array, headroom: float, work: float) -> None:
        """Notes the errors of the θ that were solved, raises those of the others, and measures the work of one θ."""
        count = len(errors)
        aged = _AGEING * self._errors[left_out]
        self._errors = np.maximum(errors, _LEAST_ERROR * max(headroom, 0.0) / count)
        self._errors[left_out] = np.maximum(self._errors[left_out], aged)
        self._work_of_theta = max(work, TINY) / max(count - len(left_out), 1)
