"""A fingerprint of a model's numbers."""

import hashlib
from typing import Any

import numpy as np

from scipbenders.model.any_model import Model, first_stage_of
from scipbenders.model.distribution import Factor
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Matrix


def all_numbers(model: Model) -> list[Any]:
    """All that defines a model, apart from its names."""
    first = first_stage_of(model)
    vectors = first.cost, first.lower, first.upper, first.integer, first.row_lower, first.row_upper
    return [first.sense, first.offset, *vectors, *_parts_of(first.matrix), *further_numbers(model)]


def further_numbers(model: Model) -> list[Any]:
    """Those beside the linear part of a problem, or of a first stage."""
    first = first_stage_of(model)
    side = [first.side.as_text(), first.side.columns] if first.side else []
    terms = [] if not (part := first.quadratic) else [part.rows, part.left, part.right, part.values]
    if isinstance(model, Problem):
        return [*side, *terms]
    tables = _numbers_of(model.table)
    if model.first_stage_table.places:
        tables += _numbers_of(model.first_stage_table)
    return [*side, *terms, *all_numbers(model.recourse), *_parts_of(model.problem.T), *tables]


def digest_of(*parts: Any) -> str:
    """The same on every machine: numbers count as little-endian doubles."""
    digest = hashlib.sha256()
    for part in parts:
        data = part.encode() if isinstance(part, str) else (np.asarray(part, float) + 0.0).astype("<f8").tobytes()
        digest.update(f"{len(data)}:".encode() + data)
    return digest.hexdigest()


def _numbers_of(table: Factor) -> list[Any]:
    places = [(place.target.name, *place[1:]) for place in table.places]
    return [repr(places), table.values, table.probabilities]


def _parts_of(matrix: Matrix) -> list[Any]:
    return [matrix.indptr, matrix.indices, matrix.data]
