"""Seeded block models, each with its joined form, which is put together here without the package's help.

As a script under mpiexec, it solves a range of seeds on the ranks, and prints those that come out wrong.
"""

import sys
from dataclasses import dataclass, replace

import numpy as np
import tuning
from reference import agrees, by_highs, by_scip

from scipbenders import BlockModel, Problem
from scipbenders.driver.sources.block_model.distributed import OnDemandParameters

MODERATE = 1e4  # a penalty at which HiGHS still sees every other cost


@dataclass(frozen=True)
class Costs:
    """With a `penalty`, each demand and the master's budget can be missed at that price, in several ways."""

    penalty: float = 0
    are_tied: bool = False
    factor: float = 1  # on all but the penalties

    @classmethod
    def drawn(cls, seed):
        rng = np.random.default_rng([seed, 1000])
        return cls(rng.choice([0, 0, 0, 1e6, 1e7, 1e8, 1e9, 1e9]), rng.random() < 0.25)

    def ordinary(self, costs):
        return self.factor * (2 * np.sign(costs) if self.are_tied else costs)


@dataclass
class Drawn:
    master: Problem
    blocks: list
    cvar: tuple | None

    def model(self):
        return BlockModel(self.master, len(self.blocks), self.blocks.__getitem__)

    def joined(self):
        """CVaR is written as Rockafellar and Uryasev do."""
        master, (alpha, mix), sign = self.master, self.cvar or (0, 0), self.master.sign
        columns, rows, offset = {}, [], 0.0

        def column(name, cost, lower=-np.inf, upper=np.inf, integer=False):
            old = columns.get(name, (0, -np.inf, np.inf, False))
            columns[name] = old[0] + cost, max(old[1], lower), min(old[2], upper), old[3] or integer

        for k, (part, weight) in [(None, (master, 1.0)), *enumerate(self.blocks)]:
            names, factor = [n if n in master.names else f"{n}@{k}" for n in part.names], 1 - mix * (k is not None)
            for entry in zip(names, factor * weight * part.cost, part.lower, part.upper, part.integer, strict=True):
                column(*entry)
            for row, *sides in zip(part.matrix.toarray(), part.row_lower, part.row_upper, strict=True):
                rows.append((dict(zip(names, row, strict=True)), *sides))
            offset += factor * weight * part.offset
            if self.cvar and k is not None:
                column("var", mix * weight)
                column(f"excess@{k}", sign * mix * weight / (1 - alpha), 0)
                terms = dict(zip(names, sign * part.cost, strict=True)) | {"var": -sign, f"excess@{k}": -1}
                rows.append((terms, -np.inf, -sign * part.offset))
        cost, lower, upper, integer = zip(*columns.values(), strict=True)
        matrix = np.reshape([[terms.get(name, 0) for name in columns] for terms, *_ in rows], (-1, len(columns)))
        sides = [row[1] for row in rows], [row[2] for row in rows]
        arguments = {"integrality": integer, "bounds": (lower, upper), "sense": master.sense, "names": list(columns)}
        return Problem(cost, constraints=(matrix, *sides), offset=offset, **arguments)


def draw(seed, costs=Costs()):
    rng = np.random.default_rng(seed)
    width, sign, kind = rng.integers(1, 6), rng.choice([1, 1, -1]), rng.choice(["binary", "general", "lp", "mixed"])
    upper = np.ones(width) if kind == "binary" else rng.choice([1, 4, 9, np.inf], width)
    integer = rng.random(width) < {"lp": 0, "mixed": 0.5}.get(kind, 1)
    sense, names = "minimize" if sign > 0 else "maximize", [f"x{j}" for j in range(width)]
    budget = [(rng.integers(1, 4, width), -np.inf, rng.integers(3, 30))] * rng.integers(2)
    cost = sign * costs.ordinary(rng.integers(1, 15, width))
    master = Problem(
        cost,
        constraints=budget,
        integrality=integer,
        bounds=(0, upper),
        sense=sense,
        names=names,
        offset=3 * costs.factor,
    )
    has_integers, is_family = rng.random() < 0.25, rng.random() < 0.5
    blocks = [
        _block(master, np.random.default_rng([seed, k * (not is_family)]), rng, has_integers, costs)
        for k in range(rng.choice([1, 3, 5, 12]))
    ]
    if unused := [j for j, name in enumerate(names) if not any(name in block.names for block in blocks)]:
        blocks[0] = blocks[0].with_columns(master.names.take(np.array(unused)), 0.0)  # or they would be refused
    weights = rng.choice([0, 0.25, 1, 3], len(blocks), p=[0.05, 0.35, 0.4, 0.2]) + (np.arange(len(blocks)) == 0)
    cvar = (rng.choice([0.5, 0.8]), rng.choice([0.3, 1.0])) if rng.random() < 0.2 else None
    if costs.penalty and budget:
        master = Problem(
            np.r_[cost, sign * costs.penalty],
            constraints=(np.r_[budget[0][0], -1], *budget[0][1:]),
            integrality=np.r_[integer, 0],
            bounds=(0, np.r_[upper, np.inf]),
            sense=sense,
            names=[*names, "overrun"],
            offset=master.offset,
        )
    return Drawn(master, list(zip(blocks, weights, strict=True)), cvar)


def _block(master, shape, data, has_integers, costs):
    """Demands that are met by output, which x limits, or perhaps at a penalty; and then some ways of writing that."""
    shared = shape.permutation(len(master.cost))[: shape.integers(1, len(master.cost) + 1)]
    count, height = len(shared), shape.integers(1, 4)
    T = np.r_[-np.diag(shape.integers(4, 12, count)), np.zeros((height, count))]
    W = np.r_[np.eye(count), shape.integers(1, 4, (height, count))]
    lower = np.r_[np.full(count, -np.inf), data.integers(0, 12, height)]
    upper = np.r_[np.zeros(count), np.where(shape.random(height) < 0.3, lower[count:] + 4, np.inf)]
    cost = np.r_[shape.integers(-2, 3, count) * (shape.random() < 0.3), shape.integers(-1, 6, count)]
    cost = costs.ordinary(cost)
    matrix, low, high = np.c_[T, W], np.zeros(2 * count), np.full(2 * count, np.inf)
    integer = np.r_[np.zeros(count), has_integers * (shape.random(count) < 0.7)]

    def add_column(entries, price, least=0, keeps_price=False):
        nonlocal matrix, cost, low, high, integer
        price = price if keeps_price else costs.ordinary(price)
        matrix, cost, integer = np.c_[matrix, entries], np.r_[cost, price], np.r_[integer, 0]
        low, high = np.r_[low, least], np.r_[high, np.inf]

    def add_row(entries, least, most):
        nonlocal matrix, lower, upper
        matrix, lower, upper = np.r_[matrix, [entries]], np.r_[lower, least], np.r_[upper, most]

    if shape.random() < 0.6:
        add_column(np.arange(len(matrix)) >= count, shape.choice([30, 1e3]))
    for row in range(count, count + height) if costs.penalty else ():
        for direction in (1, -1):
            add_column(direction * (np.arange(len(matrix)) == row), costs.penalty, keeps_price=True)
    if shape.random() < 0.3:  # a bound as a row, on a column of either kind
        add_row(np.arange(len(cost)) == shape.integers(2 * count), -np.inf, data.integers(1, 9))
    if shape.random() < 0.2:  # a row of the master's columns alone
        add_row(np.arange(len(cost)) < count, 1, np.inf)
    if shape.random() < 0.2:  # a copy of a master column
        add_column(0 * lower.clip(0, 1), 1)
        add_row(np.r_[1, np.zeros(len(cost) - 2), -1], 0, 0)
    if shape.random() < 0.15:  # a fixed column
        add_column(np.arange(len(matrix)) == count, 2, 1)
        high[-1] = 1
    if shape.random() < 0.3:  # the objective as a row
        add_column(0 * lower.clip(0, 1), 0, -np.inf)
        add_row(np.r_[cost[:-1], -1], 0, 0)
        cost = np.arange(len(cost)) == len(cost) - 1
    if data.random() < 0.01:
        add_column(0 * lower.clip(0, 1), -1, keeps_price=True)  # a ray, which can offset any penalty
    loses_columns = data.random() < 0.02 and not costs.penalty  # its row of costs could become a constraint
    order = shape.permutation(len(cost))[: count if loses_columns else None]
    names = np.array([*(master.names[j] for j in shared), *(f"y{j}" for j in range(len(cost) - count))])
    return Problem(
        master.sign * cost[order],
        constraints=(matrix[:, order], lower, upper),
        integrality=integer[order],
        bounds=(low[order], high[order]),
        sense=master.sense,
        names=list(names[order]),
        offset=costs.factor * data.integers(3),
    )


def optimum(seed, costs):
    """Returns the status and the optimum. No solver is trusted with a huge penalty, so HiGHS never sees one.

    The optimum is piecewise linear in the penalty, and its last slope is the least use of the penalised columns.
    Once it rises with that slope, it is on its last piece, and can be carried on to any penalty.
    """

    def solved(**changes):
        return by_highs(draw(seed, replace(costs, **changes)).joined())[:2]

    if not costs.penalty:
        return solved()
    penalty = MODERATE
    status, value = solved(penalty=penalty)
    if status != "optimal":
        return status, None
    slope = solved(penalty=1, factor=0)[1]
    slope = slope if abs(slope) > 1e-5 else 0.0
    while abs((further := solved(penalty=2 * penalty)[1]) - value - penalty * slope) > 1e-3 + 1e-5 * abs(value):
        penalty, value = 2 * penalty, further
        assert 2 * penalty < costs.penalty, "the reference does not settle"
    return status, value + (costs.penalty - penalty) * slope


def fault_of(seed, costs=None, **options):
    """Every third model counts as too large to be joined. Then integer blocks may leave a gap around the optimum."""
    costs = costs or Costs.drawn(seed)
    drawn = draw(seed, costs)
    status, value = optimum(seed, costs)
    parameters = [OnDemandParameters(joined=0)] if seed % 3 == 0 and status == "optimal" else []
    method = "classic" if seed % 7 == 0 else "auto"
    result = tuning.solve(
        drawn.model(), parameters=parameters, cvar=drawn.cvar, method=method, time_limit=30, **options
    )
    may_leave_gap = seed % 3 == 0 and any(block.integer.any() for block, _ in drawn.blocks)
    is_right = _fits(result, status, value, may_leave_gap)
    if not is_right and not costs.penalty:
        is_right = _fits(result, *by_scip(drawn.joined())[:2], may_leave_gap)
    return None if is_right else (str(result.status), result.objective, result.bound, status, value)


def _fits(result, status, value, may_leave_gap):
    """Says whether the status, the objective and the bound all fit the true ones."""
    if status != "optimal":
        return result.status == status
    sign, allowed = 1 if result.sense == "minimize" else -1, 5e-6 * max(abs(value), 1)
    if result.bound is None or sign * (result.bound - value) > allowed:
        return False
    if result.status == "gap_open" and may_leave_gap:
        return result.objective is None or sign * (result.objective - value) >= -allowed
    return agrees(result, status, value)


if __name__ == "__main__":
    from mpi4py import MPI

    faults = {seed: fault for seed in range(*map(int, sys.argv[1:])) if (fault := fault_of(seed, mpi=True))}
    if MPI.COMM_WORLD.rank == 0:
        print(faults)
