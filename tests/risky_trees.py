"""Seeded programs of many stages under a nested CVaR, and with foresight. The references are built here."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp
from reference import agrees, by_highs, by_scip
from staged_models import draw, solve, with_ties

from scipbenders import Problem


class NestedLp:
    """The program of Rockafellar and Uryasev at every node of the tree."""

    def __init__(self, drawn, cvar):
        self.layers = drawn.layers
        self.sense = drawn.sense
        self.sign = 1 if drawn.sense == "minimize" else -1
        self.cvar = cvar
        self.columns = []
        self.rows = []
        self.entries = []

    def problem(self):
        loss = self.loss_from(0, 0, self.layers[0].core, [], [])
        values, i, j = zip(*self.entries, strict=True)
        matrix = sp.csr_array((values, (i, j)), (len(self.rows), len(self.columns)))
        lower, upper, integer = zip(*self.columns, strict=True)
        cost = [self.sign * loss.get(column, 0.0) for column in range(len(self.columns))]
        rows = matrix, *zip(*self.rows, strict=True)
        return Problem(cost, constraints=rows, bounds=(lower, upper), integrality=integer, sense=self.sense)

    def column(self, lower, upper=np.inf, is_integer=False):
        self.columns.append((lower, upper, is_integer))
        return len(self.columns) - 1

    def loss_from(self, t, kind, data, before, older):
        """Adds a node with its subtree, and returns their loss as a factor for each column."""
        layer = self.layers[t]
        own = [self.column(*ends) for ends in zip(layer.y_lower, data.y_upper, layer.integer, strict=True)]
        for matrix, places in ((data.W, own), (data.T, before), (data.older, older)):
            self.entries += [(matrix[i, j], len(self.rows) + i, places[j]) for i, j in np.argwhere(matrix)]
        self.rows += zip(*layer.ends(data), strict=True)
        loss = dict(zip(own, self.sign * data.d, strict=True))
        if t + 1 == len(self.layers):
            return loss
        following = self.layers[t + 1]
        alpha, weight = following.cvar or self.cvar or (0, 0)
        threshold = self.column(-np.inf)
        loss[threshold] = 0.0
        for k in np.flatnonzero(following.transition[kind]):
            for outcome in following.outcomes[k]:
                chance = following.transition[kind, k] * outcome.probability
                child = self.loss_from(t + 1, k, outcome, own, before)
                excess = self.column(0.0)
                terms = child | {threshold: -1.0, excess: -1.0}
                self.entries += [(factor, len(self.rows), column) for column, factor in terms.items()]
                self.rows.append((-np.inf, 0.0))
                loss |= {column: (1 - weight) * chance * factor for column, factor in child.items()}
                loss[threshold] += weight * chance
                loss[excess] = weight * chance / (1 - alpha)
        return loss


def draw_with_risk(seed):
    """Returns a model and the `cvar` of its solve. Half of the models have ties, and some stages their own measure."""
    drawn = draw(seed)
    rng = np.random.default_rng([seed, 2])

    def measure():
        return float(rng.choice([0.25, 0.5, 0.8, 0.99])), float(rng.choice([0.1, 0.5, 0.9, 1]))

    if rng.random() < 0.5:
        drawn = with_ties(drawn, rng)
    if drawn.door != "python":
        return drawn, measure()
    layers = [replace(layer, cvar=[None, None, (0, 0), measure()][rng.integers(4)]) for layer in drawn.layers]
    return replace(drawn, layers=layers), measure() if rng.random() < 0.8 else None


def fault_with_risk(seed, folder, **options):
    """Solves it with the tree listed, and then with sampled paths."""
    drawn, cvar = draw_with_risk(seed)
    source = drawn.source(folder)
    whole = NestedLp(drawn, cvar).problem()
    result = solve(source, cvar=cvar, method="nested", time_limit=60, **options)
    status, value, _ = by_highs(whole)
    if not agrees(result, status, value):
        if not agrees(result, *(second_opinion := by_scip(whole))):
            return "listed", str(result.status), result.objective, status, value
        status, value, _ = second_opinion
    if status != "optimal":
        return None
    tolerance = 5e-6 * max(abs(value), 1)
    if abs(result.bound - value) > tolerance:
        return "bound", result.bound, value
    if len(drawn.paths()) == 1:
        return None
    sampled = solve(source, cvar=cvar, method="nested", max_scenarios=1, time_limit=60, **options)
    is_valid = sampled.status == "gap_open" and whole.sign * (sampled.bound - value) <= tolerance / 5
    return None if is_valid else ("sampled", str(sampled.status), sampled.bound, value)


def with_foresight(drawn):
    """Returns the expected optimum of the paths, each solved by itself, or None unless all have one."""
    discounts = [sum(data.probability for data in layer.outcomes[0]) for layer in drawn.layers]
    total = 0.0
    for probability, path in drawn.paths():
        layers = [
            replace(layer, outcomes=[[replace(layer.outcomes[kind][k], probability=discount)]], transition=np.eye(1))
            for layer, (kind, k), discount in zip(drawn.layers, path, discounts, strict=True)
        ]
        status, value, _ = by_highs(replace(drawn, layers=layers).extensive_form())
        if status == "optimal":
            total += probability / np.prod(discounts) * value
        elif probability or status == "infeasible":
            return None
    return total
