"""Outcomes that have the same costs and W share their duals: those of one give a valid cut for each of the others.

They stay valid as the stage gains cuts. So a backward pass can solve a few outcomes, and take for the rest the best
duals that it has seen (Higle and Sen 1991; Philpott and Guan 2008).
"""

import numpy as np

from scipbenders.model.outcomes import Outcomes
from scipbenders.multistage.answers import Answers
from scipbenders.util.arrays import Array, finite_or_zero, product
from scipbenders.util.magnitudes import LARGEST_TABLE

LEAST_SOLVED = 2  # outcomes at each state of a sampled pass, where the others take shared duals
_MOST_KEPT = 400  # sets of duals in one node


def can_share_duals(data: Outcomes) -> bool:
    ends = data.lower, data.upper, data.row_lower, data.row_upper
    is_alike = len(data.cost) == 1 and not data.W.is_random and all((np.isinf(e) == np.isinf(e[0])).all() for e in ends)
    return is_alike and len(data) > 2 * LEAST_SOLVED


class SharedDuals:
    """Each set of duals is kept with the constant of its cut in each outcome, until it has long been of no use."""

    def __init__(self, data: Outcomes) -> None:
        self._data, self._uses = data, 0
        self._duals, self._constants = np.zeros((0, data.W.shared.shape[0])), np.zeros((0, len(data)))
        self._last_use = np.zeros(0)

    def add(self, answers: Answers, outcomes: Array) -> None:
        """Takes the duals of these answers, or an even choice of them if there is no room for all."""
        data = self._data
        room = max(min(_MOST_KEPT, LARGEST_TABLE // len(data)), 1)
        lines = np.flatnonzero(answers.is_feasible & np.isfinite(answers.cuts[:, 0]))
        if len(lines) > room:
            lines = lines[np.linspace(0, len(lines) - 1, room).astype(int)]
        duals, reduced, own = answers.duals[lines], answers.reduced[lines], outcomes[lines]
        terms = np.zeros((len(duals), len(data)))
        for weights, ends in ((duals, (data.row_lower, data.row_upper)), (reduced, (data.lower, data.upper))):
            for part, table in zip((np.maximum(weights, 0.0), np.minimum(weights, 0.0)), ends, strict=True):
                terms += product(part, finite_or_zero(table).T) if len(table) > 1 else 0.0
        constants = terms + (answers.cuts[lines, 0] - terms[np.arange(len(own)), own])[:, None]
        kept = np.argsort(-self._last_use, kind="stable")[:room]
        self._duals, self._constants = (
            np.concatenate((duals, self._duals[kept])),
            np.concatenate((constants, self._constants[kept])),
        )
        self._last_use = np.concatenate((np.full(len(own), self._uses), self._last_use[kept]))

    def __len__(self) -> int:
        return len(self._duals)

    def best_cuts(self, state: Array) -> Array:
        """For each outcome."""
        outcomes, T = np.arange(len(self._data)), self._data.T
        moved = T.times(state[None].repeat(len(outcomes) if T.is_random else 1, axis=0), outcomes)
        best = (self._constants - product(self._duals, moved.T)).argmax(axis=0)
        self._uses += 1
        self._last_use[best] = self._uses
        return np.column_stack((self._constants[best, outcomes], -T.transposed.times(self._duals[best], outcomes)))
