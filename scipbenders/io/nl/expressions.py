"""Reads an expression of an `.nl` file, if it is linear. Most are one constant, but JuMP also writes sums there."""

import itertools
from collections.abc import Callable
from typing import TypeAlias

from scipbenders.io.nl.items import BadItem, Items
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock

MAX_NESTING = 100_000
CONSTANT = -1  # as the column of a term
Terms: TypeAlias = dict[int, float]
# A sum keeps its parts with their factors, so that scaling it costs nothing however deeply it is nested.
Expression: TypeAlias = Terms | list[tuple[float, "Expression"]]

_PLUS, _MINUS, _TIMES, _OVER, _POWER, _NEGATIVE, _SUM = 0, 1, 2, 3, 5, 16, 54
_OPERAND_COUNTS = {_PLUS: 2, _MINUS: 2, _TIMES: 2, _OVER: 2, _POWER: 2, _NEGATIVE: 1}
NONLINEAR = "the model has quadratic or other nonlinear terms, and only linear ones can be read"


def read_expression(items: Items, terms_of_variable: Callable[[int], Terms], clock: Clock) -> Terms:
    """Operators come before their operands. A stack of our own takes a depth that recursion would not."""
    waiting: list[tuple[int, int, list[Expression]]] = []  # operators, their numbers of operands, and those read so far
    found: Expression = {}
    for count in itertools.count(1):
        if count % CHECK_EVERY == 0:
            clock.check(READING_GRACE)
        letter = items.letter()
        if letter == "o":
            if (operator := items.integer()) != _SUM and operator not in _OPERAND_COUNTS:
                raise BadItem(NONLINEAR)
            if len(waiting) == MAX_NESTING:
                raise BadItem(f"an expression is nested more than {MAX_NESTING:,} deep, which is the limit")
            waiting.append((operator, _OPERAND_COUNTS.get(operator) or items.integer(), []))
            continue
        found = terms_of_variable(items.integer()) if letter == "v" else {CONSTANT: _constant(items, letter)}
        while waiting and len(waiting[-1][2]) == waiting[-1][1] - 1:
            operator, _, operands = waiting.pop()
            found = _applied(operator, [*operands, found])
        if not waiting:
            break
        waiting[-1][2].append(found)
    return multiplied_out(found)


def multiplied_out(expression: Expression) -> Terms:
    total: Terms = {}
    pending = [(1.0, expression)]
    while pending:
        factor, part = pending.pop()
        if isinstance(part, list):
            pending += [(factor * own, inner) for own, inner in reversed(part)]
        else:
            for column, value in part.items():
                total[column] = total.get(column, 0.0) + factor * value
    return total


def _constant(items: Items, letter: str) -> float:
    if letter not in ("n", "s", "l"):
        raise BadItem(NONLINEAR if letter in ("f", "h") else f"expected an expression, found {letter[:40]!r}")
    return items.real() if letter == "n" else items.short() if letter == "s" else items.integer()


def _value(expression: Expression) -> float | None:
    """None unless the expression is a constant."""
    if isinstance(expression, dict) and expression.keys() <= {CONSTANT}:
        return expression.get(CONSTANT, 0.0)
    return None


def _applied(operator: int, operands: list[Expression]) -> Expression:
    parts = _as_sum(operator, operands)
    is_constant = all(_value(part) is not None for _, part in parts)
    return multiplied_out(parts) if is_constant else parts


def _as_sum(operator: int, operands: list[Expression]) -> list[tuple[float, Expression]]:
    first, last = operands[0], operands[-1]
    if operator in (_PLUS, _SUM):
        return [(1.0, operand) for operand in operands]
    if operator == _MINUS:
        return [(1.0, first), (-1.0, last)]
    if operator == _NEGATIVE:
        return [(-1.0, first)]
    left, right = _value(first), _value(last)
    if operator == _TIMES and left is not None:
        return [(left, last)]
    if operator == _TIMES and right is not None:
        return [(right, first)]
    if operator == _OVER and right:
        return [(1 / right, first)]
    if operator == _POWER and right == 1:
        return [(1.0, first)]
    raise BadItem(NONLINEAR)
