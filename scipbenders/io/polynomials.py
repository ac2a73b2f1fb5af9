"""Takes the quadratic constraints out of SCIP's form, in which they come from its models and from CIP files.

PySCIPOpt tells the terms only of a simplified constraint, and then leaves out its constant. So its text is read.
"""

import re
from collections import defaultdict
from dataclasses import replace
from typing import TypeAlias

import numpy as np
import scipy.sparse as sp

from scipbenders.io.from_scip import from_scip
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.util.clock import Clock

Polynomial: TypeAlias = dict[tuple[int, ...], float]  # the coefficient of each product of columns
_TOKEN = re.compile(r"<x\d+>|[\d.]+(?:e[+-]?\d+)?|\S")
_CONSTRAINT = re.compile(r"\[nonlinear\] <\w+>: (?:\S+ <= )?(.*?) *(?:(?:<=|>=|==) \S+|\[free\]);")


class NotQuadratic(Exception):
    """It has the name of the constraint."""


def with_quadratic_rows(problem: Problem) -> Problem:
    """The same problem on the same columns, with its nonlinear side constraints as its last rows."""
    assert problem.side
    (model, variables), side = problem.side.instantiate(), problem.side
    constraints = [part for part in model.getConss() if part.getConshdlrName() == "nonlinear"]
    text = replace(side, template=model).as_cip(numbered=True)
    numbers = sorted(map(int, re.findall(r"\] <x(\d+)>: obj=", text)))
    by_index = {variable.getIndex(): column for variable, column in zip(variables, side.columns.tolist(), strict=True)}
    columns = {f"<x{n}>": by_index[v.getIndex()] for n, v in zip(numbers, model.getVars(), strict=True)}
    linear, terms, sides = [], [], []
    for row, (constraint, body) in enumerate(zip(constraints, _CONSTRAINT.findall(text), strict=True)):
        try:
            polynomial = _sum(tokens := ["", *_TOKEN.findall(body)[::-1]], columns)
            if tokens != [""]:
                raise ValueError
        except (ValueError, ArithmeticError, RecursionError):
            raise NotQuadratic(constraint.name) from None
        ends = np.array([model.getLhs(constraint), model.getRhs(constraint)])
        sides.append(np.where(np.abs(ends) < model.infinity(), ends - polynomial.get((), 0.0), [-np.inf, np.inf]))
        linear += [(row, *key, value) for key, value in polynomial.items() if len(key) == 1 and value]
        terms += [(len(problem.row_lower) + row, *key, value) for key, value in polynomial.items() if len(key) == 2]
    names = [constraint.name for constraint in constraints]
    for constraint in constraints:
        model.delCons(constraint)
    rest = from_scip(model, Clock(), disposable=True).side
    rows, indices, values = np.reshape(linear, (-1, 3)).T
    added = sp.csr_array((values, (rows.astype(int), indices.astype(int))), shape=(len(names), len(problem.cost)))
    quadratic = Terms.joined([problem.quadratic, Terms.of(terms)])
    return problem.replace(
        matrix=sp.vstack([problem.matrix, added], format="csr"),
        row_lower=np.r_[problem.row_lower, [lower for lower, _ in sides]],
        row_upper=np.r_[problem.row_upper, [upper for _, upper in sides]],
        row_names=Names.of(made_unique([*problem.row_names, *names])),
        quadratic=quadratic and replace(quadratic, are_stated_master=True),
        side=rest and replace(rest, columns=side.columns[rest.columns]),
    )


def _sum(tokens: list[str], columns: dict[str, int]) -> Polynomial:
    """The tokens are in reverse order, and are used up. Raises ValueError at anything but a quadratic."""
    total: Polynomial = defaultdict(float)
    while not total or tokens[-1] in ("+", "-"):
        product = _power(tokens, columns)
        while tokens[-1] == "*":
            tokens.pop()
            product = _times(product, _power(tokens, columns))
        for key, value in product.items():
            total[key] += value
    return total


def _power(tokens: list[str], columns: dict[str, int]) -> Polynomial:
    if (token := tokens.pop()) in ("+", "-"):
        return _times({(): float(f"{token}1")}, _power(tokens, columns))
    base: Polynomial
    if token == "(":
        base = _sum(tokens, columns)
        if tokens.pop() != ")":
            raise ValueError
    else:
        base = {(columns[token],): 1.0} if token in columns else {(): float(token)}
    if tokens[-1] != "^":
        return base
    tokens.pop()
    if (exponent := _power(tokens, columns)) not in ({(): 1.0}, {(): 2.0}):
        raise ValueError
    return _times(base, base) if exponent[()] == 2 else base


def _times(first: Polynomial, second: Polynomial) -> Polynomial:
    product: Polynomial = defaultdict(float)
    for left, a in first.items():
        for right, b in second.items():
            if len(left + right) > 2:
                raise ValueError
            product[tuple(sorted(left + right))] += a * b
    return product
