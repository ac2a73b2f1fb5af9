"""Measures of the risk in a random cost."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from scipbenders.util.arrays import Array, dot
from scipbenders.util.magnitudes import ROUNDING

Cvar: TypeAlias = tuple[float, float]  # alpha and weight


@dataclass(frozen=True)
class Risk:
    """Of the total objective: its mean, where its worst 1 - alpha begins, and the mean of that worst part."""

    alpha: float
    expectation: float
    var: float
    cvar: float

    def mixed(self, weight: float) -> float:
        return (1 - weight) * self.expectation + weight * self.cvar


def risk_of(values: Array, probabilities: Array, alpha: float, sign: float) -> Risk:
    """High values are the worst where `sign` is 1, and low ones where it is -1."""
    losses, shares = sign * values, probabilities / probabilities.sum()
    order = np.argsort(losses)
    var = losses[order[min(int(np.searchsorted(np.cumsum(shares[order]), alpha - 1e-12)), len(order) - 1)]]
    cvar = var + dot(shares, np.maximum(losses - var, 0)) / (1 - alpha)
    return Risk(alpha, dot(shares, values), float(sign * var), float(sign * cvar))


def unless_neutral(cvar: Cvar | None) -> Cvar | None:
    """Returns None for a measure that is the expectation: one without weight, or whose tail is everything."""
    return cvar if cvar and all(cvar) else None


def adjusted_probabilities(losses: Array, probabilities: Array, cvar: Cvar | None) -> Array:
    """Returns, for each line of losses, the probabilities under which their expectation is their risk measure.

    Under those probabilities, the expectation of any other losses is at most their own measure (Shapiro 2011).
    They have the same sum as the given ones, so a sum below one discounts the measure.
    """
    if cvar is None:
        return np.broadcast_to(probabilities, losses.shape)
    alpha, weight = cvar
    worst_first = np.argsort(-losses, axis=1, kind="stable")
    ordered = probabilities[worst_first]
    worse = np.zeros(losses.shape)
    worse[:, 1:] = ordered[:, :-1].cumsum(axis=1)
    in_tail = np.empty(losses.shape)
    tail = (1 - alpha) * probabilities.sum()
    room = tail - worse
    room[room <= ROUNDING * tail] = 0.0  # 1 - 0.7 exceeds 0.3, and the next outcome may gain without end
    np.put_along_axis(in_tail, worst_first, np.clip(room, 0.0, ordered), axis=1)
    return (1 - weight) * probabilities + weight / (1 - alpha) * in_tail
