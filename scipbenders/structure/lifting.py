"""Chooses the best multiplier for each closed capacity row, which the LP leaves arbitrary."""

import numpy as np

from scipbenders.structure.family import Family, of
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import NOISE


def lift(family: Family, duals: Array, members: Array, x: Array, feasibility: bool = False) -> Array:
    """Given the other multipliers, a row's best one is the critical ratio of a continuous knapsack.

    It changes only the coefficient of the row's switch, and never lowers it: the new cut dominates the old one.
    """
    switches = family.switches
    if switches is None or family.slope is None:
        return duals
    closed = np.flatnonzero(x[switches.switch] <= NOISE)
    rows, columns, coefficients = switches.rows[closed], switches.columns[closed], switches.coefficients[closed]
    duals = duals.copy()
    duals[:, rows] = 0.0
    reduced = (0.0 if feasibility else of(family.cost, members)) - (family.transposed @ duals.T).T
    reduced = reduced[:, columns]
    load = (reduced < 0) * (coefficients * of(family.slope, members)[:, columns])
    capacity = np.broadcast_to(of(switches.capacity, members)[:, closed], load.shape[:2])
    member, row = np.nonzero(load.sum(axis=2) > capacity)
    if len(member):
        load = load[member, row]
        ratio = np.divide(reduced[member, row], coefficients[row], out=np.zeros(load.shape), where=load > 0)
        order = np.argsort(ratio, axis=1)
        line = np.arange(len(member))
        critical = (np.cumsum(load[line[:, None], order], axis=1) >= capacity[member, row, None]).argmax(axis=1)
        duals[member, rows[row]] = ratio[line, order[line, critical]]
    return duals
