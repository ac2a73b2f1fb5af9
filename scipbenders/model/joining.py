"""Puts blocks that have some of a master's columns together with that master."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Squares, Terms
from scipbenders.util.arrays import Array, compressed, equal_groups, running_total


class Piece(NamedTuple):
    """The columns `problem.first_stage` are the master's columns `shared`. Several may be the same one."""

    problem: Problem
    shared: Array
    weight: float = 1.0
    suffix: str = ""  # for its names


def free_columns(width: int) -> Problem:
    """Returns a master that adds nothing to the pieces that are joined with it."""
    return Problem(np.zeros(width), bounds=(-np.inf, np.inf))


def joined(master: Problem, pieces: Sequence[Piece]) -> tuple[Problem, list[Array]]:
    """The master's rows and columns come first. Also returns where the columns of each piece have gone."""
    starts = len(master.cost) + running_total(np.array([len(p.problem.cost) - len(p.shared) for p in pieces], int))
    tops = len(master.row_lower) + running_total(np.array([len(p.problem.row_lower) for p in pieces], int))
    everything = [Piece(master.replace(first_stage=np.arange(starts[0])), np.arange(starts[0])), *pieces]
    places = [_places(piece, start) for piece, start in zip(everything, [0, *starts], strict=False)]
    cost, integer, (lower, upper) = np.zeros(starts[-1]), np.zeros(starts[-1], bool), np.full((2, starts[-1]), np.inf)
    lower, matrices, terms, squares = -lower, [], [], []
    for (part, _, weight, _), at, top in zip(everything, places, [0, *tops], strict=False):
        np.add.at(cost, at, weight * part.cost)
        np.maximum.at(lower, at, part.lower)
        np.minimum.at(upper, at, part.upper)
        integer[at[part.integer]] = True
        matrices.append(compressed(part.matrix.data, at[part.matrix.indices], part.matrix.indptr, len(cost)))
        rows = top + np.arange(len(part.row_lower))
        terms.append(part.quadratic and part.quadratic.with_objective_times(weight).moved(rows, at))
        squares += [at[np.array(part.squares)]] if part.squares else []
    sides = (np.concatenate([getattr(p.problem, side) for p in everything]) for side in ("row_lower", "row_upper"))

    def own_names() -> list[str]:
        pairs = zip(pieces, places[1:], strict=True)
        return [p.problem.names[j] + p.suffix for p, at in pairs for j in np.flatnonzero(at >= starts[0]).tolist()]

    whole = Problem(
        cost,
        constraints=(sp.vstack(matrices, format="csr"), *sides),
        integrality=integer,
        bounds=(lower, upper),
        sense=master.sense,
        offset=sum(piece.weight * piece.problem.offset for piece in everything),
        names=master.names + Names(len(cost) - starts[0], own_names),
        row_names=Names(tops[-1], lambda: [name + p.suffix for p in everything for name in p.problem.row_names]),
    )
    whole.side, whole.quadratic = master.side, Terms.joined(terms)
    whole.squares = Squares(*np.hstack(squares)) if squares else None
    return whole, places[1:]


def side_by_side(problems: Sequence[Problem], weights: Sequence[float]) -> Problem:
    """Returns one problem in which they share no column. It has their weighted objectives and their first stages."""
    if len(problems) == 1:  # a large block keeps its one matrix
        return weighted(problems[0], weights[0]).bare()
    none = np.zeros(0, int)
    pieces = [Piece(part.replace(first_stage=none), none, w) for part, w in zip(problems, weights, strict=True)]
    whole, places = joined(Problem([], sense=problems[0].sense), pieces)
    first_stages = [at[part.first_stage] for part, at in zip(problems, places, strict=True)]
    return whole.replace(first_stage=np.concatenate(first_stages)).bare()


def weighted(problem: Problem, weight: float) -> Problem:
    """Returns the problem with its objective multiplied by a weight that is not negative."""
    terms = problem.quadratic and problem.quadratic.with_objective_times(weight)
    return problem.replace(cost=weight * problem.cost, offset=weight * problem.offset, quadratic=terms)


def merged(master: Problem, parts: Sequence[Problem]) -> Problem:
    """With the costs, bounds and rows of other problems on the same columns. Of equal rows, one is kept."""
    columns = np.arange(len(master.cost))
    whole = joined(master, [Piece(part.replace(first_stage=columns), columns) for part in parts])[0]
    matrix, starts = whole.matrix, whole.matrix.indptr.tolist()
    rows = zip(starts, starts[1:], whole.row_lower.tolist(), whole.row_upper.tolist(), strict=False)
    keys = ((matrix.indices[a:b].tobytes(), matrix.data[a:b].tobytes(), *sides) for a, b, *sides in rows)
    kept = np.array([group[0] for group in equal_groups(keys)], int)
    return whole.with_rows(kept).replace(row_names=Names.numbered("r", len(kept)), names=master.names)


def _places(piece: Piece, start: int) -> Array:
    places = np.full(len(piece.problem.cost), -1)
    places[piece.problem.first_stage] = piece.shared
    places[places < 0] = start + np.arange(len(places) - len(piece.shared))
    return places
