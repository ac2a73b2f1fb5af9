"""Seeded convex quadratic models, and their answers from plain SCIP or from enumeration over Clarabel."""

import copy
import itertools
import warnings
from dataclasses import dataclass, field
from functools import cached_property

import cvxpy as cp
import numpy as np
import pyscipopt
from reference import finite

from scipbenders import Problem

# How a block's column is tied to the master. Only the first three allow the perspective; the others nearly do.
TIES = ("switch", "range", "both ways", "offset", "units", "two switches", "inverted", "one way", "capacity", "none")


@dataclass
class Model:
    """Dense arrays of a minimisation of c z + z'Hz / 2. With `sign` -1, it is stated as a maximisation."""

    c: np.ndarray
    H: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    integer: np.ndarray
    rows: list = field(default_factory=list)  # coefficients, lower side, upper side, and a Hessian or None
    sign: int = 1
    plain: "Model | None" = None  # the model without its penalties, on which the references can be trusted
    paid: float = 0.0  # what the penalties add to its optimum

    def add_column(self, cost, entries=None):
        """A continuous one from zero up, with entries by the numbers of rows. Returns its number."""
        self.c, self.H = np.r_[self.c, cost], np.pad(self.H, (0, 1))
        self.lower, self.upper, self.integer = (
            np.r_[self.lower, 0],
            np.r_[self.upper, np.inf],
            np.r_[self.integer, False],
        )
        self.rows = [
            (np.r_[row, (entries or {}).get(i, 0)], lower, upper, None if H is None else np.pad(H, (0, 1)))
            for i, (row, lower, upper, H) in enumerate(self.rows)
        ]
        return len(self.c) - 1

    def add(self, entries, lower=-np.inf, upper=np.inf, hessian=None):
        row = np.zeros(len(self.c))
        np.add.at(row, np.array(list(entries), int), list(entries.values()))
        self.rows.append((row, lower, upper, hessian))

    def problem(self):
        A, lower, upper, hessians = zip(*self.rows, strict=True)
        return Problem(
            self.sign * self.c,
            constraints=(np.array(A), lower, upper),
            integrality=self.integer,
            bounds=(self.lower, self.upper),
            sense="minimize" if self.sign > 0 else "maximize",
            hessian=self.sign * self.H,
            row_hessians={i: H for i, H in enumerate(hessians) if H is not None},
        )

    def scip_model(self):
        """The objective is a row on one more column, which comes last."""
        model = pyscipopt.Model()
        model.hideOutput()
        columns = zip(self.integer, self.lower, self.upper, strict=True)
        z = [model.addVar(f"x{j}", "CI"[int(k)], finite(a), finite(b)) for j, (k, a, b) in enumerate(columns)]

        def body(row, H):
            products = () if H is None else (H[i, j] / 2 * z[i] * z[j] for i, j in np.argwhere(H))
            return pyscipopt.quicksum(row[j] * z[j] for j in np.flatnonzero(row)) + pyscipopt.quicksum(products)

        for row, lower, upper, H in self.rows:
            model.addCons(pyscipopt.ExprCons(body(row, H), finite(lower), finite(upper)))
        total = model.addVar("total", lb=None)
        model.addCons(body(self.c, self.H) <= total)
        model.setObjective(self.sign * total, "minimize" if self.sign > 0 else "maximize")
        return model

    @cached_property
    def by_scip(self):
        """The status, the optimum and its point. Ask only once the model is complete."""
        model = self.scip_model()
        model.setParams({"limits/time": 1, "limits/nodes": 300, "limits/gap": 1e-6})
        model.optimize()
        if model.getStatus() not in ("optimal", "gaplimit"):
            return model.getStatus(), None, None
        return "optimal", model.getObjVal(), {column.name: model.getVal(column) for column in model.getVars()}

    def in_cvxpy(self, z):
        def form(row, H):
            if H is None:
                return row @ z
            sign = np.sign(np.trace(H))
            values, vectors = np.linalg.eigh(sign * H)
            return row @ z + sign * cp.sum_squares((vectors * np.sqrt(np.maximum(values, 0) / 2)).T[values > 1e-11] @ z)

        rows = [form(row, H) <= upper for row, _, upper, H in self.rows if upper < np.inf]
        rows += [form(row, H) >= lower for row, lower, _, H in self.rows if lower > -np.inf]
        rows += [z[j] >= self.lower[j] for j in np.flatnonzero(np.isfinite(self.lower))]
        rows += [z[j] <= self.upper[j] for j in np.flatnonzero(np.isfinite(self.upper))]
        return form(self.c, self.H if self.H.any() else None), rows

    def by_enumeration(self):
        z, whole = cp.Variable(len(self.c)), np.flatnonzero(self.integer)
        (cost, rows), x = self.in_cvxpy(z), cp.Parameter(len(self.c))
        program, best = cp.Problem(cp.Minimize(cost), [*rows, cp.multiply(self.integer * 1.0, z - x) == 0]), np.inf
        for values in itertools.product(*(range(int(self.lower[j]), int(self.upper[j]) + 1) for j in whole)):
            x.value = np.bincount(whole, values, len(self.c))
            with warnings.catch_warnings(action="ignore"):
                best = min(best, program.solve(solver=cp.CLARABEL, time_limit=5))
        return {np.inf: ("infeasible", None), -np.inf: ("unbounded", None)}.get(best, ("optimal", self.sign * best))

    def cost(self, z):
        return self.sign * (self.c @ z + z @ self.H @ z / 2)

    def violation(self, z):
        values = [(row @ z + (0 if H is None else z @ H @ z / 2), lower, upper) for row, lower, upper, H in self.rows]
        values += zip(z, self.lower, self.upper, strict=True)
        return max(max(lower - value, value - upper) / max(1, abs(value)) for value, lower, upper in values)


def hessian(rng, size, kind):
    if kind == "diagonal":
        return np.diag(rng.uniform(0.2, 4, size) * (rng.random(size) < 0.85))
    if kind == "chain":
        steps = np.diff(np.eye(size), axis=0)
        return steps.T @ steps * rng.uniform(0.5, 3) + np.eye(size) * rng.choice([0, 0.5])
    factor = rng.integers(-2, 3, (size if kind == "dense" else max(size // 2, 1), size)) / 2
    return factor.T @ factor + (kind == "dense") * 0.3 * np.eye(size)


def draw(seed, tie=None):
    """Four integer columns, up to two continuous ones that all blocks see, and blocks with one matrix."""
    rng = np.random.default_rng(seed)
    count, size, shared = rng.integers(1, 6), rng.integers(1, 5), rng.choice([0, 0, 1, 2])
    first = 4 + shared
    width, unit = first + count * size, rng.choice([1, 1, 1, 0.05, 100])
    model = Model(
        np.r_[rng.uniform(-1, 8, 4), rng.uniform(-0.3, 2, shared) / unit, np.zeros(count * size)],
        np.zeros((width, width)),
        np.zeros(width),
        np.r_[1, 1, 1, 3, np.full(width - 4, np.inf)],
        (np.arange(width) < 4) & (tie is not None or rng.random() < 0.85),
        sign=rng.choice([1, -1]),
    )
    model.add({0: 1, 1: 1, 2: 1}, upper=rng.choice([2, 3]))
    ties = [tie or rng.choice(TIES)] * size if tie or rng.random() < 0.6 else rng.choice(TIES, size)
    kind = rng.choice(["diagonal", "diagonal", "diagonal", "chain", "dense", "singular"])
    H, cost, sizes = hessian(rng, size, kind), rng.uniform(-4, 3, size), rng.choice([1, 1, 2, -1], size)
    sense, second = rng.choice(["=", ">", "<"]), rng.integers(-1, 3, size) * (rng.random() < 0.4)
    curved, bounded = rng.random() < 0.25 and hessian(rng, size, kind), rng.random(size) < 0.3
    for block in range(count):
        y, reach = first + block * size + np.arange(size), unit * rng.uniform(1, 5, size)
        model.c[y] = (cost if seed % 2 else rng.uniform(-4, 3, size)) / unit
        model.H[np.ix_(y, y)] = H / unit**2 * (1 if seed % 2 else rng.uniform(0.5, 2))
        model.upper[y] = np.where(bounded, unit * 3, np.inf)
        for k, (j, most) in enumerate(zip(y, reach, strict=True)):
            _tie(model, ties[k], j, (k + block * (seed % 3 == 0)) % 3, most, shared)
        need = unit * rng.uniform(0, 3)
        sides = {"=": (need, need), ">": (need, np.inf), "<": (-np.inf, need)}[sense]
        model.add(dict(zip(y, sizes, strict=True)) | ({4: 1} if shared else {}), *sides)
        if second.any():
            model.add(dict(zip(y, second, strict=True)) | {first - 1: -unit if not shared else -1}, upper=unit * 4)
        if curved is not False and curved.any():
            flip, Q = rng.choice([1, -1]), np.zeros((width, width))
            Q[np.ix_(y, y)] = flip * curved / unit**2
            model.add({2: -3 * flip}, *np.sort([flip * rng.uniform(0.5, 6), -flip * np.inf]), Q)
    if rng.random() < 0.35:  # terms in the master
        model.H[:first, :first] = hessian(rng, first, rng.choice(["diagonal", "dense", "singular", "chain"]))
        model.H[4:first] /= unit
        model.H[:, 4:first] /= unit
    if rng.random() < 0.15:  # a product of a master column and a block's
        form = np.bincount([rng.integers(4), width - 1], [1, -1 / unit], width)
        model.H += np.outer(form, form)
    if rng.random() < 0.15:  # a quadratic row over the master, or over all blocks
        weights = (np.arange(width) < first) ^ (rng.random() < 0.5)
        model.add({}, upper=rng.uniform(2, 12), hessian=np.diag(weights / np.where(np.arange(width) < 4, 1, unit**2)))
    return model


def _tie(model, tie, y, x, most, shared):
    if tie in ("switch", "range", "both ways", "one way"):
        model.add({y: 1, x: -most}, upper=0)
    if tie == "range":
        model.add({y: 1, x: -most / 4}, lower=0)
    if tie in ("both ways", "one way"):
        model.lower[y] = -np.inf if tie == "both ways" else -most
        model.add({y: 1, x if tie == "both ways" else (x + 1) % 3: most}, lower=0)
    rows = {
        "offset": ({x: -most}, most / 5),
        "units": ({3: -most / 2}, 0),
        "two switches": ({x: -most, (x + 1) % 3: -most}, 0),
        "inverted": ({x: most}, most),
        "capacity": ({4: -1} if shared else {3: -most}, 0),
    }
    if tie in rows:
        model.add({y: 1} | rows[tie][0], upper=rows[tie][1])


def draw_with_penalties(seed):
    """A drawn model, perhaps with tied costs, a small profit on a large trade, and penalties of up to 1e9."""
    rng, plain = np.random.default_rng([seed, 1]), draw(seed)
    if rng.random() < 0.3:
        _tie_costs(plain, rng)
    if rng.random() < 0.3:
        bought, sold = plain.add_column(0.1), plain.add_column(-0.1 - rng.choice([0, 0.002, 0.2]))
        plain.add({sold: 1, bought: -1}, upper=0)
        plain.add({sold: 1, bought: 1, 0: -1e3}, upper=2e3)
    model = copy.deepcopy(plain)
    model.plain = plain
    status, _, point = plain.by_scip
    if status in ("optimal", "unbounded") and rng.random() < 0.6:
        _add_unused_slacks(model, rng)
    if status == "optimal" and rng.random() < 0.3:
        _add_shortage(model, rng, point)
    return model


def _tie_costs(model, rng):
    """The switches cost the same, other costs are round, and a column has a twin without a square."""
    model.c = np.r_[np.full(3, np.round(model.c[0])), np.round(model.c[3:], 1 if np.abs(model.c[4:]).max() > 1 else 2)]
    j = rng.integers(4, len(model.c))
    for _ in range(2):
        twin = model.add_column(abs(model.c[j]), {i: row[j] for i, (row, *_) in enumerate(model.rows)})
        model.upper[twin] = 1


def _add_unused_slacks(model, rng):
    """The model has solutions without them, and its duals are far below their price. So its optimum stays."""
    penalty, share = 10.0 ** rng.integers(7, 10), rng.choice([0.3, 1])
    for i, (_, lower, upper, _) in enumerate(model.rows):
        for entry, side in ((1, lower), (-1, upper)):
            if np.isfinite(side) and rng.random() < share:
                model.add_column(penalty, {i: entry})


def _add_shortage(model, rng, point):
    """A column is held to its optimal value, and more of it is demanded. So the point stays optimal, and pays."""
    j, lack, penalty = rng.integers(4, len(model.plain.c)), rng.choice([0.5, 3]), 10.0 ** rng.integers(3, 10)
    model.upper[j] = min(model.upper[j], max(point[f"x{j}"], model.lower[j]) + 1e-7)
    model.add({j: 1, model.add_column(penalty): 1}, lower=model.upper[j] + lack)
    model.paid = penalty * lack


def fault_of(result, model):
    """SCIP decides, unless enumeration overrules it. Both see the model without its penalties."""

    def agrees(status, value):
        if value is None or result.status != status:
            return result.status == status
        value += model.sign * model.paid
        return max(abs(result.objective - value), abs(result.bound - value)) <= 2e-5 * max(1, abs(value))

    if result.status == "optimal":
        z = result.x[: len(model.c)]
        if model.violation(z) > 1e-5 or abs(model.cost(z) - result.objective) > 1e-5 * max(1, abs(result.objective)):
            return "the solution is not what it claims to be"
    plain = model.plain or model
    if agrees(*plain.by_scip[:2]) or agrees(*(expected := plain.by_enumeration())):
        return None
    return f"{result.status} {result.objective} with bound {result.bound}, expected {expected} and {model.paid} paid"
