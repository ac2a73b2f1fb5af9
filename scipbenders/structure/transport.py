"""Recognises a transportation block: each column serves one demand row from one capacity row that x opens."""

from dataclasses import dataclass

import numpy as np

from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, entry_rows

_FEWEST_DEMANDS = 150  # with fewer, the LP is as quick, and the dual function too rough for a smooth method
_LEAST_DENSITY = 0.1  # of the demand-by-source tables


@dataclass(frozen=True)
class Transport:
    """Tables with a line for each demand and a column for each source, per unit of demand served."""

    demand_rows: Array
    signs: Array  # of the demand rows' coefficients
    demand: Array
    cost: Array
    load: Array
    limit: Array  # at x = 1; zero where there is no column


def find_transport(family: Family) -> Transport | None:
    switches, width = family.switches, family.W.shape[1]
    if len(family) > 1 or switches is None or family.slope is None or np.count_nonzero(switches.coefficients) != width:
        return None
    rows = np.setdiff1d(np.arange(family.W.shape[0]), switches.rows)
    if len(rows) < _FEWEST_DEMANDS:
        return None
    serving = family.W[rows]
    shape = len(rows), len(switches.rows)
    if (np.bincount(serving.indices, minlength=width) != 1).any() or width < _LEAST_DENSITY * shape[0] * shape[1]:
        return None
    signs, line = np.sign(serving.sum(axis=1)), entry_rows(serving)
    sides = family.row_lower[0, rows] * signs, family.row_upper[0, rows] * signs
    demand, most = np.minimum(*sides), np.maximum(*sides)
    is_demand = (demand >= 0) & ((demand == most) | (family.cost >= 0).all()) & (family.T.counts()[0, rows] == 0)
    if not is_demand.all() or (serving.data * signs[line] <= 0).any():
        return None

    source, use = np.zeros(width, int), np.zeros(width)
    owner, slot = np.nonzero(switches.coefficients)
    source[switches.columns[owner, slot]], use[switches.columns[owner, slot]] = (
        owner,
        switches.coefficients[owner, slot],
    )
    columns, size = serving.indices, np.abs(serving.data)
    cost, load, limit = np.zeros((3, *shape))
    at = line, source[columns]
    cost[at], load[at], limit[at] = family.cost[0, columns] / size, use[columns] / size, family.slope[0, columns] * size
    return Transport(rows, signs, demand, cost, load, limit) if np.count_nonzero(load) == width else None
