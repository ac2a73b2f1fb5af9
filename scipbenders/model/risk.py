"""Measures of the risk in a random cost."""

from dataclasses import dataclass

import numpy as np

from scipbenders.util.arrays import Array, dot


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
