"""Seeded programs of many stages, in the three ways of stating one, and their extensive forms.

The extensive form is put together here, without the package's help. As a script under mpiexec, this file solves a range
of seeds on the ranks, and prints those that come out wrong.
"""

import json
import sys
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import scipy.sparse as sp
import tuning
from reference import agrees, by_highs, by_scip

from scipbenders import MultiStageProblem, Problem, Scenario, Stage
from scipbenders.multistage.rounds import SamplingParameters

solve = partial(tuning.solve, parameters=[SamplingParameters(simulated=200)])  # a short simulation will do


@dataclass
class Data:
    """One outcome. T is on the columns of the stage before, and `older` on those of the one before that."""

    probability: float
    d: np.ndarray
    T: np.ndarray
    W: np.ndarray
    older: np.ndarray
    sides: np.ndarray
    y_upper: np.ndarray


@dataclass
class Layer:
    outcomes: list  # for each Markov state, a list of Data
    transition: np.ndarray
    kinds: np.ndarray  # of the rows: L, G or E
    y_lower: np.ndarray
    integer: np.ndarray
    is_slack: np.ndarray  # of the columns
    cvar: tuple | None = None  # only a Stage can have its own
    hessian: np.ndarray | None = None

    @property
    def core(self):
        return self.outcomes[0][0]

    def ends(self, data):
        return np.where(self.kinds == "L", -np.inf, data.sides), np.where(self.kinds == "G", np.inf, data.sides)


@dataclass
class Drawn:
    layers: list
    sense: str
    door: str

    def paths(self):
        """Each as its probability, and the Markov state and the outcome of each stage."""
        paths = [(1.0, ((0, 0),))]
        for layer in self.layers[1:]:
            paths = [
                (p * chance * data.probability, (*path, (kind, k)))
                for p, path in paths
                for kind, chance in enumerate(layer.transition[path[-1][0]])
                if chance
                for k, data in enumerate(layer.outcomes[kind])
            ]
        return paths

    def extensive_form(self, with_hessian=False):
        columns, rows, entries, hessians = [], [], [], []

        def add(t, kind, data, weight, before, older):
            layer, own = self.layers[t], len(columns) + np.arange(len(data.d))
            columns.extend(zip(weight * data.d, layer.y_lower, data.y_upper, layer.integer, strict=True))
            for matrix, places in ((data.W, own), (data.T, before), (data.older, older)):
                entries.extend((matrix[i, j], len(rows) + i, places[j]) for i, j in np.argwhere(matrix))
            hessians.append(np.zeros((len(own), len(own))) if layer.hessian is None else weight * layer.hessian)
            rows.extend(zip(*layer.ends(data), strict=True))
            for following in self.layers[t + 1 : t + 2]:
                for k in np.flatnonzero(chances := following.transition[kind]):
                    for outcome in following.outcomes[k]:
                        add(t + 1, k, outcome, weight * chances[k] * outcome.probability, own, before)

        add(0, 0, self.layers[0].core, 1.0, [], [])
        (cost, lower, upper, integer), (values, i, j) = zip(*columns, strict=True), zip(*entries, strict=True)
        constraints = sp.csr_array((values, (i, j)), (len(rows), len(columns))), *zip(*rows, strict=True)
        whole = Problem(cost, constraints=constraints, bounds=(lower, upper), integrality=integer, sense=self.sense)
        return (whole, sp.block_diag(hessians, format="csc")) if with_hessian else whole

    def source(self, folder):
        return self.in_python() if self.door == "python" else getattr(self, f"as_{self.door}")(Path(folder))

    def in_python(self):
        def scenario(layer, data):
            lower, upper = layer.ends(data)
            return Scenario(data.probability, d=data.d, T=data.T, W=data.W, lower=lower, upper=upper)

        def stage(layer):
            core, outcomes = layer.core, [[scenario(layer, data) for data in own] for own in layer.outcomes]
            more = {"y_bounds": (layer.y_lower, core.y_upper), "y_integrality": layer.integer, "cvar": layer.cvar}
            more["hessian"] = layer.hessian
            chain = {"transition": layer.transition} if len(outcomes) > 1 else {}
            return Stage(outcomes if chain else outcomes[0], d=core.d, T=core.T, W=core.W, **more, **chain)

        first, core = self.layers[0], self.layers[0].core
        arguments = {"bounds": (first.y_lower, core.y_upper), "integrality": first.integer, "sense": self.sense}
        problem = Problem(core.d, constraints=(core.W, *first.ends(core)), hessian=first.hessian, **arguments)
        return MultiStageProblem(problem, [stage(layer) for layer in self.layers[1:]])

    def _changes(self, t, data):
        """All numbers of a stage, as lines of a stoch file."""
        lines = [f" c{t}_{j} cost {cost}" for j, cost in enumerate(data.d)]
        for back, matrix in enumerate((data.W, data.T, data.older)):
            lines += [f" c{t - back}_{j} r{t}_{i} {value}" for (i, j), value in np.ndenumerate(matrix)]
        lines += [f" RHS r{t}_{i} {side}" for i, side in enumerate(data.sides)]
        return lines + [f" UP BND c{t}_{j} {upper}" for j, upper in enumerate(data.y_upper) if upper < np.inf]

    def as_smps(self, folder):
        """Independent stages are blocks, written last stage first. A Markov chain is a tree of scenarios."""
        layers, stages = self.layers, range(len(self.layers))
        lines = [line for t in stages for line in self._changes(t, layers[t].core)]
        core = ["NAME m", f"OBJSENSE\n {self.sense[:3].upper()}", "ROWS", " N cost"]
        core += [*(f" {kind} r{t}_{i}" for t in stages for i, kind in enumerate(layers[t].kinds)), "COLUMNS"]
        bounds = []
        for t, layer in enumerate(layers):
            for j, (lower, is_integer) in enumerate(zip(layer.y_lower, layer.integer, strict=True)):
                own = [line for line in lines if line.startswith(f" c{t}_{j} ")]
                core += [" M 'MARKER' 'INTORG'", *own, " M 'MARKER' 'INTEND'"] if is_integer else own
                bounds += [f" MI BND c{t}_{j}" if lower < 0 else f" LO BND c{t}_{j} 0"]
                bounds += [f" PL BND c{t}_{j}"] * int(layer.core.y_upper[j] == np.inf)
        core += ["RHS", *(line for line in lines if line.startswith(" RHS")), "BOUNDS", *bounds]
        core += [line for line in lines if line.startswith(" UP")]
        time = ["TIME m", "PERIODS", *(f" c{t}_0 r{t}_0 T{t}" for t in stages)]
        for suffix, text in (("cor", core), ("tim", time), ("sto", ["STOCH m", *self._stoch(set(lines))])):
            (folder / f"m.{suffix}").write_text("\n".join([*text, "ENDATA", ""]))
        return folder / "m.sto"

    def _stoch(self, usual):
        def random_lines(t, data):
            every = [self._changes(t, other) for own in self.layers[t].outcomes for other in own]
            lines = zip(self._changes(t, data), *every, strict=True)
            return [line for line, *others in lines if not usual.issuperset(others)]

        if all(len(layer.outcomes) == 1 for layer in self.layers):
            yield "BLOCKS DISCRETE"
            for t in range(len(self.layers) - 1, 0, -1):
                for data in self.layers[t].outcomes[0]:
                    yield from [
                        f" BL B{t} T{t} {data.probability}",
                        f" RHS r{t}_0 {data.sides[0]}",
                        *random_lines(t, data),
                    ]
            return
        yield "SCENARIOS DISCRETE"
        paths = self.paths()
        for s, (probability, path) in enumerate(paths):
            branch = next(t for t, step in enumerate(path) if step != paths[s - 1][1][t]) if s else 1
            yield f" SC S{s} {f'S{s - 1}' if s else 'ROOT'} {probability} T{branch}"
            for t in range(branch, len(path)):
                yield from random_lines(t, self.layers[t].outcomes[path[t][0]][path[t][1]])

    def as_sof(self, folder):
        """Every column is a state. Every number of a later stage is a random variable, or a product with one."""
        width, nodes, parts = max(len(layer.core.d) for layer in self.layers), {}, {}
        for t, layer in enumerate(self.layers):
            parts[str(t)] = _subproblem(layer, width, self.sense)
            for kind, own in enumerate(layer.outcomes):
                chances = self.layers[t + 1].transition[kind] if t + 1 < len(self.layers) else []
                nodes[f"{t}:{kind}"] = {
                    "subproblem": str(t),
                    "realizations": [{"probability": data.probability, "support": _support(data)} for data in own],
                    "successors": {f"{t + 1}:{k}": chance for k, chance in enumerate(chances)},
                }
        root = {"state_variables": {f"s{j}": 0 for j in range(width)}, "successors": {"0:0": 1}}
        data = {"version": {"major": 1, "minor": 0}, "root": root, "nodes": nodes, "subproblems": parts}
        (folder / "m.sof.json").write_text(json.dumps(data, default=float))
        return folder / "m.sof.json"


def _support(data):
    tables = {"d": data.d, "T": data.T, "W": data.W, "h": data.sides}
    return {f"{name}{list(at)}": value for name, table in tables.items() for at, value in np.ndenumerate(table)}


def _subproblem(layer, width, sense):
    def function(products, terms=()):
        return {
            "type": "ScalarQuadraticFunction",
            "quadratic_terms": [{"coefficient": 1, "variable_1": a, "variable_2": b} for a, b in products],
            "affine_terms": [{"coefficient": -1, "variable": name} for name in terms],
            "constant": 0,
        }

    core, constraints = layer.core, []
    sets = {"L": {"type": "LessThan", "upper": 0}, "G": {"type": "GreaterThan", "lower": 0}}
    for i, kind in enumerate(layer.kinds):
        products = [(f"W{[i, j]}", f"y{j}") for j in range(len(core.d))]
        products += [(f"x{j}", f"T{[i, j]}") for j in range(core.T.shape[1])]
        allowed = sets.get(kind, {"type": "EqualTo", "value": 0})
        constraints.append({"function": function(products, [f"h{[i]}"]), "set": allowed})
    for j, (lower, upper, is_integer) in enumerate(zip(layer.y_lower, core.y_upper, layer.integer, strict=True)):
        own = [sets["G"]] * int(lower == 0) + [sets["L"] | {"upper": upper}] * int(upper < np.inf)
        own += [{"type": "Integer"}] * int(is_integer)
        constraints += [{"function": {"type": "Variable", "name": f"y{j}"}, "set": allowed} for allowed in own]
    names = [*(f"{letter}{j}" for letter, j in product("xy", range(width))), *_support(core)]
    objective = {"sense": sense[:3], "function": function([(f"d{[j]}", f"y{j}") for j in range(len(core.d))])}
    for i, j in np.argwhere(np.triu(layer.hessian)) if layer.hessian is not None else ():
        term = {"coefficient": layer.hessian[i, j], "variable_1": f"y{i}", "variable_2": f"y{j}"}
        objective["function"]["quadratic_terms"].append(term)
    return {
        "state_variables": {f"s{j}": {"in": f"x{j}", "out": f"y{j}"} for j in range(width)},
        "random_variables": list(_support(core)),
        "subproblem": {
            "variables": [{"name": name} for name in names],
            "objective": objective,
            "constraints": constraints,
        },
    }


def draw(seed):
    rng = np.random.default_rng(seed)
    door, sign, count = ["python", "smps", "sof"][seed % 3], rng.choice([1, 1, -1]), rng.integers(2, 6)
    is_markov, is_discounted = rng.random() < 0.3, rng.random() < 0.15
    units = rng.choice([1, 1, 1, 1e-3, 1e3]) * sign, rng.choice([1, 1, 1, 1e-2, 1e4])  # of costs, and of quantities
    layers, widths, most = [], [0, 0], [9, 9, 9, 5, 3][count - 1] // (1 + is_markov)
    for t in range(count):
        layer = _layer(rng, widths, units, door, is_first=t == 0)
        kinds = rng.integers(1, 4) if is_markov and t else 1
        if t:
            varying = [name for name in ("sides", "d", "T", "W") if rng.random() < (0.9 if name == "sides" else 0.2)]
            varying += ["y_upper"] * (door == "smps" and rng.random() < 0.3)
            total = (
                0.9 if is_discounted and not is_markov and (door == "python" or (door == "smps" and count > 2)) else 1.0
            )
            layer.outcomes = [
                _outcomes(rng, layer.core, varying, rng.integers(1 + (total < 1), most + 1), total)
                for _ in range(kinds)
            ]
            chances = rng.integers(0, 4, (len(layers[-1].outcomes), kinds)) + (np.arange(kinds) == 0)
            layer.transition = chances / chances.sum(axis=1, keepdims=True)
        layers.append(layer)
        widths.append(len(layer.core.d))
    return Drawn(layers, "minimize" if sign > 0 else "maximize", door)


def _layer(rng, widths, units, door, is_first):
    """Most rows have dear columns that can always mend them. The others make states infeasible."""
    height, width = rng.integers(1, 4), rng.integers(2, 5)

    def matrix(columns, fill):
        return rng.integers(-2, 4, (height, columns)) * (rng.random((height, columns)) < fill) * 1.0

    mends = np.eye(height)[:, rng.random(height) < 0.8]
    W, spare = np.c_[matrix(width, 0.7), mends, -mends], 2 * mends.shape[1]
    W[0, 0] = 1.0
    d = np.r_[rng.integers(-2, 9, width), np.full(spare, rng.choice([25, 1000]))]
    upper = np.r_[rng.choice([4, 10, 30, np.inf], width), np.full(spare, np.inf)]
    lower = np.r_[np.where(rng.random(width) < 0.05, -np.inf, 0), np.zeros(spare)]
    integer = (np.arange(width + spare) < width) & (rng.random(width + spare) < 0.6 * (is_first and rng.random() < 0.3))
    T, older = matrix(widths[-1], 0.35), matrix(widths[-2], 0.15 * (door == "smps"))
    sides = rng.integers(0, 12, height) * units[1]
    data = Data(1.0, d * units[0], T, W, older, sides, upper * max(units[1], 1))
    return Layer([[data]], np.ones((1, 1)), rng.choice(list("LGE"), height), lower, integer, np.arange(len(d)) >= width)


def _outcomes(rng, core, varying, count, total):
    def varied(name):
        return getattr(core, name) * rng.choice([0.5, 1, 1, 1.5, 2], getattr(core, name).shape)

    weights = rng.choice([0, 1, 2, 5], count, p=[0.04, 0.4, 0.36, 0.2]) + (np.arange(count) == 0)
    chances = total * weights / weights.sum()
    return [replace(core, probability=chance, **{name: varied(name) for name in varying}) for chance in chances]


def with_penalty(drawn, price):
    """The same model, in which the columns that mend rows cost this much in every outcome."""
    sign = 1 if drawn.sense == "minimize" else -1
    return _with_costs(drawn, lambda layer, data: np.where(layer.is_slack, sign * price, data.d))


def with_ties(drawn, rng):
    """Many costs are zero, as those of stored and spilled water are, so that many decisions are equally good."""
    is_free = {id(layer): ~layer.is_slack & (rng.random(len(layer.is_slack)) < 0.7) for layer in drawn.layers}
    return _with_costs(drawn, lambda layer, data: np.where(is_free[id(layer)], 0.0, data.d))


def _with_costs(drawn, costs):
    def changed(layer):
        return replace(
            layer, outcomes=[[replace(data, d=costs(layer, data)) for data in own] for own in layer.outcomes]
        )

    return replace(drawn, layers=[changed(layer) for layer in drawn.layers])


def expected_with_penalty(drawn, price):
    """No solver can be trusted with such a price, so it is raised only until the least possible slack is used.

    From there on, the same solution stays optimal, and the optimum is linear in the price.
    """
    slack_only = with_penalty(_with_costs(drawn, lambda layer, data: 0 * data.d), 1.0).extensive_form()
    status, least_slack, _ = by_highs(slack_only)
    if status != "optimal":
        return status, None
    least_slack = least_slack if abs(least_slack) > 1e-9 else 0.0
    lower = 30 * max(np.abs(layer.core.d[~layer.is_slack]).max() for layer in drawn.layers) or 1.0
    while True:
        lower = min(lower, price)
        status, value, point = by_highs(with_penalty(drawn, lower).extensive_form())
        if lower == price:
            return status, value
        if status == "optimal" and abs(slack_only.cost @ point - least_slack) <= 1e-9 * (1 + abs(least_slack)):
            return status, value + (price - lower) * least_slack
        lower *= 30


def drawn_with_answer(seed):
    """Half of the models have ties, and half have penalties of 1e6 to 1e9, which some must use and others need not."""
    drawn, rng = draw(seed), np.random.default_rng([seed, 1])
    if rng.random() < 0.5:
        drawn = with_ties(drawn, rng)
    if rng.random() < 0.5:
        return drawn, *by_highs(drawn.extensive_form())[:2]
    price = rng.choice([1e6, 1e8, 1e9])
    return with_penalty(drawn, price), *expected_with_penalty(drawn, price)


def cost_of_following(policy, graph):
    """The expected cost of asking the policy for its decision at every node of the scenario tree."""

    def from_here(successors, state):
        total = 0.0
        for number, chance in successors.items():
            node = graph.nodes[number]
            for outcome, probability in enumerate(node.outcomes.probabilities):
                decision = policy.decide(node.stage, state, outcome, node=node.name)
                total += chance * probability * (decision.cost + from_here(node.successors, decision.state))
        return total

    return from_here(graph.first, None)


def fault_of(seed, folder, **options):
    """Solves it with the tree listed and follows that policy, and then solves it with sampled paths."""
    drawn, status, value = drawn_with_answer(seed)
    source, whole = drawn.source(folder), drawn.extensive_form()
    result = solve(source, method="nested", time_limit=60, **options)
    if not agrees(result, status, value):
        second_opinion = by_scip(whole)[:2]
        if not agrees(result, *second_opinion):
            return "listed", str(result.status), result.objective, status, value
        status, value = second_opinion
    if status != "optimal":
        return None
    tolerance = 5e-6 * max(abs(value), 1)
    if abs(result.bound - value) > tolerance:
        return "bound", result.bound, value
    followed = cost_of_following(result.policy, result.policy._graph)
    if abs(followed - result.objective) > tolerance:
        return "followed", followed, result.objective
    if len(drawn.paths()) == 1:
        return None
    sampled = solve(source, method="nested", max_scenarios=1, time_limit=60, **options)
    is_valid = sampled.status == "gap_open" and whole.sign * (sampled.bound - value) <= tolerance / 5
    return None if is_valid else ("sampled", str(sampled.status), sampled.bound, status, value)


if __name__ == "__main__":
    from tempfile import TemporaryDirectory

    from mpi4py import MPI

    with TemporaryDirectory() as own:
        seeds = range(*map(int, sys.argv[1:]))
        faults = {seed: fault for seed in seeds if (fault := fault_of(seed, own, mpi=True))}
    if MPI.COMM_WORLD.rank == 0:
        print(faults)
