"""Reads an expression of an `.nl` file, if it is linear. Most are one constant, but JuMP also writes sums there."""

from collections.abc import Callable
from typing import TypeAlias

from scipbenders.files.nl.items import BadItem, Items

CONSTANT = -1  # as the column of a term
Terms: TypeAlias = dict[int, float]

_PLUS, _MINUS, _TIMES, _OVER, _POWER, _NEGATIVE, _SUM = 0, 1, 2, 3, 5, 16, 54
_OPERAND_COUNTS = {_PLUS: 2, _MINUS: 2, _TIMES: 2, _OVER: 2, _POWER: 2, _NEGATIVE: 1}
NONLINEAR = "the model has quadratic or other nonlinear terms, and only linear ones can be read"


def read_expression(items: Items, terms_of_variable: Callable[[int], Terms]) -> Terms:
    """Operators come before their operands. A stack of our own takes any depth, where recursion would not."""
    waiting: list[tuple[int, int, list[Terms]]] = []  # operators, their numbers of operands, and those read so far
    while True:
        letter = items.letter()
        if letter == "o":
            if (operator := items.integer()) != _SUM and operator not in _OPERAND_COUNTS:
                raise BadItem(NONLINEAR)
            waiting.append((operator, _OPERAND_COUNTS.get(operator) or items.integer(), []))
            continue
        terms = terms_of_variable(items.integer()) if letter == "v" else {CONSTANT: _constant(items, letter)}
        while waiting and len(waiting[-1][2]) == waiting[-1][1] - 1:
            operator, _, operands = waiting.pop()
            terms = _applied(operator, [*operands, terms])
        if not waiting:
            return terms
        waiting[-1][2].append(terms)


def added(*parts: Terms) -> Terms:
    """It uses up the parts."""
    total, *others = sorted(parts, key=len, reverse=True)
    for part in others:
        for column, value in part.items():
            total[column] = total.get(column, 0.0) + value
    return total


def scaled(terms: Terms, factor: float) -> Terms:
    return {column: factor * value for column, value in terms.items()}


def _constant(items: Items, letter: str) -> float:
    if letter not in ("n", "s", "l"):
        raise BadItem(NONLINEAR if letter in ("f", "h") else f"expected an expression, found {letter[:40]!r}")
    return items.real() if letter == "n" else items.short() if letter == "s" else items.integer()


def _applied(operator: int, operands: list[Terms]) -> Terms:
    first, last = operands[0], operands[-1]
    if operator in (_PLUS, _SUM):
        return added(*operands)
    if operator in (_MINUS, _NEGATIVE):
        return added(*operands[:-1], scaled(last, -1.0))
    left, right = (terms.get(CONSTANT, 0.0) if terms.keys() <= {CONSTANT} else None for terms in (first, last))
    if operator == _TIMES and left is not None:
        return scaled(last, left)
    if operator == _TIMES and right is not None:
        return scaled(first, right)
    if operator == _OVER and right:
        return scaled(first, 1 / right)
    if operator == _POWER and right == 1:
        return first
    raise BadItem(NONLINEAR)
