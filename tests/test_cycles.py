"""Policy graphs with cycles, against value iteration. Set EXAMPLES for more."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from staged_models import solve

import scipbenders
from scipbenders import InputError, MultiStageProblem, Problem, Scenario, Stage

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 4))


@dataclass
class Shop:
    """Buys, stores and sells whole amounts, in seasons that repeat. Its vertices are whole, so a table is exact."""

    room: int
    seasons: list  # for each, a list for each Markov state of (demand, price of buying, price of selling)
    transition: np.ndarray
    discount: float
    cvar: tuple | None
    sign: int

    @classmethod
    def drawn(cls, seed):
        rng = np.random.default_rng([seed, 6])
        kinds = rng.integers(1, 3)
        seasons = [
            [rng.integers([0, 2, 0], [8, 10, 14], (rng.integers(1, 6), 3)).tolist() for _ in range(kinds)]
            for _ in range(rng.integers(1, 4))
        ]
        transition = rng.dirichlet(np.ones(kinds), kinds)
        cvar = (0.5, 0.4) if seed % 4 == 3 else None
        return cls(rng.integers(2, 12), seasons, transition, rng.choice([0.3, 0.7, 0.85]), cvar, rng.choice([1, -1]))

    def by_value_iteration(self):
        """Returns the optimum for an empty store, after Markov state 0."""
        stock = np.arange(self.room + 1)
        added = stock[None] - stock[:, None]
        after = np.zeros((len(self.transition), len(stock)))
        for _ in range(200):
            after = self.discount * after
            for season in self.seasons[::-1]:
                values, chances = [], []
                for kind, outcomes in enumerate(season):
                    for demand, price, revenue in outcomes:
                        sold = np.arange(demand + 1)[:, None, None]
                        costs = np.where(added + sold >= 0, price * (added + sold) - revenue * sold, np.inf)
                        values.append((costs + 0.3 * stock + after[kind]).min(axis=(0, 2)))
                        chances.append(self.transition[:, kind] / len(outcomes))
                after = np.array([self._measure(np.array(values), own) for own in np.array(chances).T])
        return self.sign * after[0, 0]

    def _measure(self, values, chances):
        alpha, weight = self.cvar or (0, 0)
        excess = np.einsum("o,tos->ts", chances, np.maximum(values[None] - values[:, None], 0))
        return (1 - weight) * chances @ values + weight * (values + excess / (1 - alpha)).min(axis=0)

    def in_python(self):
        """The columns are the stock, the purchase and the sale. A stage of waiting leads into the Markov chain."""

        def stage(season):
            outcomes = [
                [Scenario(1 / len(own), d=self.sign * np.array([0.3, p, -r]), upper=[0, d]) for d, p, r in own]
                for own in season
            ]
            return Stage(outcomes, d=[0, 0, 0], transition=self.transition, **rows)

        bounds = 0, [self.room, np.inf, np.inf]
        rows = {"T": [[-1, 0, 0], [0, 0, 0]], "W": [[1, -1, 1], [0, 0, 1]], "lower": 0, "y_bounds": bounds}
        kinds = len(self.transition)
        wait = Stage([[Scenario(1)]] * kinds, d=[0] * 3, T=[[0]], W=[[1, 1, 1]], upper=0, transition=np.eye(1, kinds))
        first = Problem([0], sense="minimize" if self.sign > 0 else "maximize")
        return MultiStageProblem(first, [wait, *map(stage, self.seasons)], cycle=(2, self.discount))

    def as_sof(self):
        def terms(**factors):
            return [{"variable": name, "coefficient": factor} for name, factor in factors.items()]

        def row(allowed, **factors):
            return {
                "function": {"type": "ScalarAffineFunction", "constant": 0, "terms": terms(**factors)},
                "set": allowed,
            }

        def bound(name, **ends):
            return {"function": {"type": "Variable", "name": name}, "set": {"type": "Interval", **ends}}

        def successors(t, kind, factor):
            return {f"{t}:{k}": factor * chance for k, chance in enumerate(self.transition[kind])}

        products = [("price", "bought", self.sign), ("revenue", "sold", -self.sign)]
        objective = {
            "type": "ScalarQuadraticFunction",
            "constant": 0,
            "affine_terms": terms(kept=0.3 * self.sign),
            "quadratic_terms": [{"variable_1": a, "variable_2": b, "coefficient": c} for a, b, c in products],
        }
        random = ["demand", "price", "revenue"]
        model = {
            "variables": [{"name": name} for name in ["had", "kept", "bought", "sold", *random]],
            "objective": {"sense": "min" if self.sign > 0 else "max", "function": objective},
            "constraints": [
                row({"type": "EqualTo", "value": 0}, had=1, bought=1, kept=-1, sold=-1),
                row({"type": "LessThan", "upper": 0}, sold=1, demand=-1),
                bound("kept", lower=0, upper=self.room),
                bound("bought", lower=0, upper=99),
                bound("sold", lower=0, upper=99),
            ],
        }
        nodes = {
            f"{t}:{kind}": {
                "subproblem": "shop",
                "successors": successors(
                    following := (t + 1) % len(self.seasons), kind, 1 if following else self.discount
                ),
                "realizations": [
                    {"probability": 1 / len(own), "support": dict(zip(random, outcome, strict=True))} for outcome in own
                ],
            }
            for t, season in enumerate(self.seasons)
            for kind, own in enumerate(season)
        }
        part = {
            "state_variables": {"stock": {"in": "had", "out": "kept"}},
            "random_variables": random,
            "subproblem": model,
        }
        root = {"state_variables": {"stock": 0}, "successors": successors(0, 0, 1)}
        data = {"version": {"major": 1, "minor": 0}, "root": root, "nodes": nodes, "subproblems": {"shop": part}}
        Path("shop.sof.json").write_text(json.dumps(data, default=float))
        return "shop.sof.json"


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_cycles_reach_the_value_of_value_iteration_and_never_pass_it(seed, here):
    shop = Shop.drawn(seed)
    optimum = shop.by_value_iteration()
    result = solve(shop.as_sof() if seed % 3 == 1 else shop.in_python(), cvar=shop.cvar, time_limit=60)
    size = max(abs(optimum), 1)
    assert result.status == "gap_open" and -1e-3 * size <= shop.sign * (result.bound - optimum) <= 1e-7 * size
    if not shop.cvar:
        assert result.estimate.value == pytest.approx(
            optimum, abs=result.estimate.high - result.estimate.low + 1e-3 * size
        )


def reservoir(cycle=(1, 0.9), bounds=([5, 0, 0, 0], [15, np.inf, np.inf, np.inf]), spill=10):
    """From the data of SDDP.jl's `infinite_horizon_hydro_thermal`."""
    names = ["level", "hydro", "spill", "thermal"]
    weeks = [Scenario(1 / 3, lower=sides, upper=sides) for sides in ([0, 7.5], [5, 5], [10, 2.5])]
    rows = {"T": [[-1, 0, 0, 0], [0, 0, 0, 0]], "W": [[1, 1, 1, 0], [0, 1, 0, 1]], "row_names": ["water", "demand"]}
    week = Stage(weeks, d=[0, 0, spill, 1], y_bounds=bounds, names=names, **rows)
    return MultiStageProblem(Problem([0] * 4, bounds=([10, 0, 0, 0],) * 2), [week], cycle=cycle)


def test_the_published_value_of_the_endless_reservoir_and_its_policy(here):
    result = solve(reservoir(), policy="p.npz", time_limit=30)
    assert result.bound == pytest.approx(119.167, abs=0.1)
    policy = scipbenders.load_policy("p.npz", reservoir())
    simulation = policy.simulate(3000)
    assert simulation.estimate.low - 1 < 119.167 < simulation.estimate.high + 1
    assert simulation["level"].shape == simulation.duals["demand"].shape and simulation["level"].shape[1] > 15

    first = policy.decide(1, result.values, outcome=0)
    second = policy.decide(1, first.state, outcome=2)
    given = policy.simulate([[None, 0, 2]])
    assert given.totals[0] == pytest.approx(first.cost + 0.9 * second.cost)
    assert given["level"][0, 1:] == pytest.approx([first.values["level"], second.values["level"]])
    assert solve(reservoir(), policy="p.npz", time_limit=30).bound >= result.bound - 1e-6


def test_cycles_that_have_no_value_or_no_meaning_are_refused():
    refused = {
        "stage 1 is on a cycle without a discount": lambda: reservoir((1, 1.0)),
        "the stage of cycle": lambda: reservoir((0, 0.9)),
        "the discount of cycle": lambda: reservoir((1, 1.1)),
        "a pair": lambda: reservoir(0.9),
        "as many columns": lambda: MultiStageProblem(
            Problem([1]), [Stage(d=[1, 1], T=[[1]], W=[[1, 1]])], cycle=(1, 0.5)
        ),
        "stage 1 is on a cycle or follows one": lambda: solve(reservoir(bounds=(0, np.inf), spill=-1), time_limit=30),
        "write needs the scenarios listed": lambda: scipbenders.write(reservoir(), "m.mps"),
        "infinitely many scenarios": lambda: solve(reservoir(), duals=True, time_limit=30),
    }
    for message, call in refused.items():
        with pytest.raises(InputError, match=message):
            call()
