"""Seeded edits of every kind, made in place, and sequences of them that a `Solver` must get right."""

from dataclasses import dataclass, replace

import numpy as np
import scipy.sparse as sp
from habits import with_penalties
from planning_models import planning_model
from random_models import random_model
from reference import by_highs, by_scip
from spellings import widened
from structured_models import FAMILIES, Stages

from scipbenders import Problem

MOST_INTEGERS, MOST_NONZEROS = 16, 2500  # so that every version is solved in a moment, whatever the edits make of it


@dataclass
class Version:
    """A source for the solver. It is the `plain` problem, in which each unit of `shortfall @ z` also loses `price`."""

    source: object
    plain: Problem
    shortfall: np.ndarray | None = None
    price: float = 0.0


def _factor(rng):
    return rng.choice([0.95, 1.05, 0.5, 2.0, 0.0, -1.0], p=[0.3, 0.3, 0.15, 0.15, 0.06, 0.04])


def _some(rng, mask):
    places = np.flatnonzero(mask)
    return rng.permutation(places)[: rng.choice([1, 3, len(places)], p=[0.5, 0.3, 0.2])]


def _scale(rng, *arrays):
    """Some of the finite entries, at the same places of each array."""
    places, factor = _some(rng, np.any([np.isfinite(a) & (a != 0) for a in arrays], axis=0)), abs(_factor(rng))
    for array in arrays:
        array.flat[places] *= np.where(np.isfinite(array.flat[places]), factor, 1.0)


def edit_stages(model, rng):
    match rng.integers(12):
        case 0 | 1:
            model.c[_some(rng, model.c)] *= _factor(rng)
        case 2:
            model.d.flat[_some(rng, model.d)] *= _factor(rng)
        case 3:
            model.d[:, _some(rng, model.d[0])] *= _factor(rng)
        case 4 | 5:
            _scale(rng, model.lower, model.upper)
        case 6:
            j = rng.integers(len(model.c))
            model.x_upper[j] = max(min(model.x_upper[j], 5) + rng.choice([-1, 1, 2]), 0)
        case 7:
            _scale(rng, model.y_upper)
        case 8:
            _scale(rng, model.T if rng.random() < 0.5 else model.W)
        case 9:
            kept = (
                np.r_[: len(model.d), rng.integers(len(model.d))] if rng.random() < 0.7 else np.r_[0, 2 : len(model.d)]
            )
            model.d, model.lower, model.upper = model.d[kept], model.lower[kept], model.upper[kept]
            _scale(rng, model.lower[-1], model.upper[-1])
        case 10:
            if len(model.A) and rng.random() < 0.4:
                model.A, model.a_lower, model.a_upper = model.A[:-1], model.a_lower[:-1], model.a_upper[:-1]
            else:
                row = 1.0 * (rng.random(len(model.c)) < 0.5)
                most = 0.7 * row @ np.minimum(model.x_upper, 50)
                model.A, model.a_lower = np.vstack([model.A, row]), np.r_[model.a_lower, -np.inf]
                model.a_upper = np.r_[model.a_upper, most]
        case 11:
            j = rng.integers(len(model.c))
            model.x_integer[j] = not model.x_integer[j]


def edit_problem(problem, rng):
    match rng.integers(8):
        case 0 | 1:
            problem.cost[_some(rng, problem.cost)] *= _factor(rng)
        case 2 | 3:
            _scale(rng, problem.row_lower, problem.row_upper)
        case 4:
            _scale(rng, problem.lower, problem.upper)
        case 5:
            places = _some(rng, problem.matrix.data)
            problem.matrix.data[places] *= rng.choice([0.95, 1.05, 2.0])
        case 6:
            row = sp.csr_array(1.0 * problem.integer[None] * (rng.random(len(problem.cost)) < 0.5))
            rows = [(problem.matrix, problem.row_lower, problem.row_upper), (row, -np.inf, 0.6 * row.nnz)]
            shape = {"integrality": problem.integer, "bounds": (problem.lower, problem.upper), "sense": problem.sense}
            return Problem(problem.cost, constraints=rows, offset=problem.offset, **shape)
        case 7:
            problem.offset, problem.sense = problem.offset + 10, "maximize" if rng.random() < 0.2 else problem.sense
    return problem


def edited_stages(drawn, rng, steps=4):
    """Yields a copy of the model, and then the same copy after each edit."""
    model = Stages(**{name: np.array(part, float) for name, part in vars(drawn).items()})
    for _ in range(steps + 1):
        yield model
        edit_stages(model, rng)


def sequence(seed, steps=4):
    """Yields each `Version` of a model. Half of the models have penalties, a third are maximised, a third have ties."""
    rng = np.random.default_rng([seed, 29])
    has_penalties, is_maximised, has_ties = rng.random(3) < [1 / 2, 1 / 3, 1 / 3]
    prices = has_penalties * 10.0 ** np.where(rng.random(steps + 1) < 0.8, rng.integers(6, 10), rng.integers(2, 10))
    if seed % 4 == 3:  # these come in both senses
        problem = planning_model(seed) if seed % 16 == 3 else random_model(seed)
        if has_ties:
            problem.cost = _tied(problem.cost)
        for price in prices:
            yield _version_of_problem(problem, price)
            problem = edit_problem(problem, rng)
        return
    drawn = _small(FAMILIES[seed // 4 % len(FAMILIES)], rng)
    if has_ties:
        drawn.c, drawn.d = _tied(drawn.c), _tied(drawn.d)
    if has_penalties and rng.random() < 0.5:  # with little to build, the penalties are likely to be paid
        drawn.x_upper = np.minimum(drawn.x_upper, rng.choice([0, 1], len(drawn.c), p=[0.6, 0.4]))
    for model, price in zip(edited_stages(drawn, rng, steps), prices, strict=True):
        yield _version_of_stages(model, price, is_maximised, seed % 4)


def _small(family, rng):
    while True:
        whole = (model := family(rng, None)).whole()
        if whole.integer.sum() <= MOST_INTEGERS and whole.matrix.nnz <= MOST_NONZEROS:
            return model


def _tied(costs):
    """All costs of one sign are the same."""
    return np.sign(costs) * np.ceil(np.abs(costs).mean())


def _version_of_problem(problem, price):
    """Without a price, the source is the problem that is edited in place. With one, each side may be missed."""
    if not price:
        return Version(problem, problem)
    slack = sp.eye_array(len(problem.row_lower), format="csc")
    entries = sp.hstack([slack[:, problem.row_lower > 0], -slack[:, problem.row_upper < 0]])
    plain = widened(problem, entries.shape[1], lower=0.0, entries=entries)
    shortfall = 1.0 * (np.arange(len(plain.cost)) >= len(problem.cost))
    return Version(plain.replace(cost=plain.cost + plain.sign * price * shortfall), plain, shortfall, price)


def _version_of_stages(model, price, is_maximised, form):
    """Form 0 is a stochastic program, form 1 its extensive form, and form 2 the same with no word of its stages."""
    priced = with_penalties(model, model, price) if price else model
    plain, shortfall = model.whole(), None
    if price:
        plain = with_penalties(model, model, 0).whole()
        shortfall = with_penalties(replace(model, c=0 * model.c, d=0 * model.d), model, 1).whole().cost
    if is_maximised:
        priced = replace(priced, c=-priced.c, d=-priced.d)
        plain = plain.replace(cost=-plain.cost, sense="maximize")
    source = priced.stochastic() if form == 0 else priced.whole()
    (source.first_stage if form == 0 else source).sense = plain.sense
    return Version(source.replace(first_stage=None) if form == 2 else source, plain, shortfall, price)


def optimum_of(version, solver):
    """The status and the optimum, by a solver that sees a high price only where a lower one leaves it open.

    If the optimum at some price has the least shortfall of any solution, it stays optimal at every higher price.
    """
    plain, shortfall = version.plain, version.shortfall
    if shortfall is None:
        return solver(plain)[:2]
    status, _, point = _without_leaks(plain.replace(cost=plain.sign * shortfall), solver)
    if status != "optimal":
        return status, None
    least, price = shortfall @ point, 100 * max(np.abs(plain.cost).max(), 1)
    while True:
        price = min(price, version.price)
        status, _, point = _without_leaks(plain.replace(cost=plain.cost + plain.sign * price * shortfall), solver)
        if status == "optimal" and (price == version.price or shortfall @ point <= least + 1e-9):
            paid = shortfall @ point if shortfall @ point > 1e-9 else 0.0
            return status, plain.cost @ point + plain.offset + plain.sign * version.price * paid
        if price == version.price:
            return status, None
        price *= 30


def _without_leaks(problem, solver):
    """Solves again with the integer columns rounded and fixed, since the price would magnify their tolerance."""
    status, value, point = solver(problem)
    if status != "optimal" or not problem.integer.any():
        return status, value, point
    lower, upper = (np.where(problem.integer, point.round(), end) for end in (problem.lower, problem.upper))
    return solver(problem.replace(lower=lower, upper=upper, integer=np.zeros_like(problem.integer)))


def fault_of(result, version, gap=0.0):
    """What is wrong with the status, the objective or the bound, or None. HiGHS decides, unless SCIP overrules it."""

    def fault(status, value):
        if result.status != status:
            return f"{result.status}, not {status}"
        if value is None:
            return None
        sign, slack = version.plain.sign, 5e-6 * max(abs(value), 1)
        above, below = sign * (result.objective - value), sign * (value - result.bound)
        allowed = slack + gap * max(abs(result.objective), abs(result.bound))
        if min(above, below) < -slack or max(above, below) > allowed:
            return f"the objective {result.objective} and the bound {result.bound}, for an optimum of {value}"
        return None

    return fault(*optimum_of(version, by_highs)) and fault(*optimum_of(version, by_scip))
