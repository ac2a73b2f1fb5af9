"""The habits of real modellers, as disguises that leave the optimum of a structured model known."""

from dataclasses import dataclass, replace

import numpy as np
from reference import by_highs
from spellings import respelled
from structured_models import FAMILIES, INF, integer_recourse

from scipbenders import Problem

HABITS = ("penalty", "big-m", "no-bound", "free-rows", "units", "epigraph", "spelling")


@dataclass
class Disguised:
    source: object
    status: str
    value: float | None


def draw(seed, habits=None, family=None):
    """One habit in most models, and none or several in the others."""
    rng = np.random.default_rng([seed, 0])
    family = family or FAMILIES[seed % len(FAMILIES)]
    if habits is None:
        habits = rng.choice(HABITS[:-1], rng.choice([0, 1, 2, 3], p=[0.1, 0.6, 0.2, 0.1]), replace=False)
        habits = [*habits, *["spelling"] * (rng.random() < 0.5)]
    plain = family(np.random.default_rng([seed, 1]), None)
    model = family(np.random.default_rng([seed, 1]), 10.0 ** rng.integers(5, 10)) if "big-m" in habits else plain
    status, value, _ = by_highs(plain.whole())
    if "penalty" in habits:
        price = 10.0 ** rng.integers(6, 10) * np.abs(plain.d).max()
        model, (status, value) = with_penalties(model, plain, price), optimum_with_penalties(plain, price)
    if "free-rows" in habits:
        model = with_free_rows(model, rng)
    if "no-bound" in habits:
        model = with_numbers_for_no_bound(model, 10.0 ** rng.integers(9, 20))
    is_stochastic = family is integer_recourse or rng.random() < 0.25
    if "units" in habits and is_stochastic:
        model = in_other_units(model, rng)
    source = model.stochastic() if is_stochastic else model.whole()
    if "epigraph" in habits and not is_stochastic and "penalty" not in habits:
        source = with_objective_as_row(source)
    if "spelling" in habits and not is_stochastic:
        source = respelled(source, rng, rng.integers(1, 5))
    if "units" in habits and not is_stochastic:
        source = whole_in_other_units(source, rng)
    return Disguised(source, status, value)


def with_penalties(model, plain, price):
    """A column at that price makes up for a shortfall in each row that asks for something."""
    slack = np.eye(len(model.W))[:, (plain.lower > 0).any(axis=0)]
    zeros = np.zeros(slack.shape[1])
    return replace(
        model,
        W=np.c_[model.W, slack],
        d=np.c_[model.d, np.full((len(model.d), len(zeros)), price)],
        y_lower=np.r_[model.y_lower, zeros],
        y_upper=np.r_[model.y_upper, zeros + INF],
        y_integer=np.r_[model.y_integer, zeros],
    )


def optimum_with_penalties(plain, price):
    """The least shortfall first, then the least cost. No LP solver sees the price."""
    free = with_penalties(plain, plain, 0).whole()
    shortfall = with_penalties(plain, plain, 1).whole().cost - free.cost
    status, least, _ = by_highs(free.replace(cost=shortfall))
    if status != "optimal":
        return status, None
    if least < 1e-6:
        return by_highs(plain.whole())[:2]
    rows = [(free.matrix, free.row_lower, free.row_upper), ([shortfall], -INF, least + 1e-7)]
    held = Problem(free.cost, constraints=rows, integrality=free.integer, bounds=(free.lower, free.upper))
    return status, price * least + by_highs(held)[1]


def with_free_rows(model, rng):
    """Totals that are there only to be read off."""
    T, W = rng.integers(-1, 2, (2, model.T.shape[1])), rng.integers(-1, 2, (2, model.W.shape[1]))
    W[0] = rng.choice([1, -1]) * np.eye(W.shape[1])[rng.integers(W.shape[1])]
    endless = np.full((len(model.lower), 2), INF)
    sides = {"lower": np.c_[model.lower, -endless], "upper": np.c_[model.upper, endless]}
    return replace(model, T=np.r_[model.T, T * [[0], [1]]], W=np.r_[model.W, W], **sides)


def with_numbers_for_no_bound(model, number):
    parts = ("x_upper", "y_lower", "y_upper", "lower", "upper")
    far = {part: np.nan_to_num(getattr(model, part), posinf=number, neginf=-number) for part in parts}
    if np.abs(model.T).max() > 1e4:  # beside a big M, such a side would bind
        far |= {"lower": model.lower, "upper": model.upper}
    return replace(model, **far)


def units(rng, integer):
    return np.where(integer, 1.0, 10.0 ** rng.integers(-5, 6, len(integer)))


def in_other_units(model, rng):
    rows, x, y = units(rng, np.zeros(len(model.W))), units(rng, model.x_integer), units(rng, model.y_integer)
    return replace(
        model,
        **{"c": model.c * x, "x_upper": model.x_upper / x, "A": model.A * x, "T": rows[:, None] * model.T * x},
        **{"d": model.d * y, "y_lower": model.y_lower / y, "y_upper": model.y_upper / y},
        **{"W": rows[:, None] * model.W * y, "lower": model.lower * rows, "upper": model.upper * rows},
    )


def whole_in_other_units(problem, rng):
    rows, columns = units(rng, np.zeros(len(problem.row_lower))), units(rng, problem.integer)
    largest = abs(problem.matrix * columns).max(axis=1).toarray().ravel()
    largest = np.max([largest, problem.row_lower, -problem.row_upper], axis=0)
    rows = np.where(rows * largest < 1e19, rows, 1.0)  # a larger number would count as infinite
    return Problem(
        problem.cost * columns,
        constraints=(problem.matrix * columns * rows[:, None], problem.row_lower * rows, problem.row_upper * rows),
        integrality=problem.integer,
        bounds=(problem.lower / columns, problem.upper / columns),
    ).replace(first_stage=problem.first_stage)


def with_objective_as_row(problem):
    """Minimise z, with z at least the cost, as GAMS writes every model."""
    matrix = np.block([[problem.matrix.toarray(), np.zeros((len(problem.row_lower), 1))], [-problem.cost, 1]])
    return Problem(
        np.r_[0 * problem.cost, 1],
        constraints=(matrix, np.r_[problem.row_lower, 0], np.r_[problem.row_upper, INF]),
        integrality=np.r_[problem.integer, 0],
        bounds=(np.r_[problem.lower, -INF], np.r_[problem.upper, INF]),
    ).replace(first_stage=problem.first_stage)


def fault_of(result, model):
    """What is wrong with the status, the value or the bound, or None."""
    if fault := _false_claim(result, model):
        return fault
    return None if result.status == model.status else f"{result.status}, not {model.status}"


def _false_claim(result, model):
    """The objective and the bound must be right however the solve has ended."""
    if model.value is None:
        claim = result.objective if model.status == "infeasible" else result.bound
        return None if claim is None else f"the value {claim} for a model that is {model.status}"
    slack = 5e-6 * max(abs(model.value), 1)
    if result.bound is not None and result.bound > model.value + slack:
        return f"the bound {result.bound} is above {model.value}"
    if result.objective is not None and result.objective < model.value - slack:
        return f"the objective {result.objective} is below {model.value}"
    if result.status == "optimal" and isinstance(model.source, Problem):  # the manual's promise where terms cancel
        slack = max(
            slack, 2e-6 * np.abs(model.source.cost) @ np.abs(result.x) * (result.objective <= model.value + slack)
        )
    if result.status == "optimal" and max(result.objective - model.value, model.value - result.bound) > slack:
        return f"optimal between {result.bound} and {result.objective}, not at {model.value}"
    return None
