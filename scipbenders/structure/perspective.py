"""Finds the binary master column that switches a squared column off, where there is one.

With y = 0 wherever x = 0, y^2 equals its perspective y^2 / x at whole x, and is far below it at fractional x (Frangioni
and Gentile 2006; Günlük and Linderoth 2010).
"""

from dataclasses import replace

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family, shared
from scipbenders.util.arrays import Array, row_lengths


def with_perspective(family: Family, master: Problem) -> Family:
    """For a strengthened family, in which a root has a link only if that switches it off."""
    if family.roots is None:
        return family
    switch = _switches_in_rows(family, master)
    is_free = (switch >= 0).all(axis=0) & np.isin(np.arange(family.W.shape[1]), family.roots)
    is_free &= family.link is None or (family.link.counts()[0] == 0)
    switch = np.where(is_free, switch, -1)
    if family.link is not None:
        switch = np.where(family.link.counts() > 0, family.link.first_entries()[0], switch)
    if (switch[:, family.roots] < 0).all():
        return family
    return replace(  # a bound that the rows imply would not shrink with x, and so would spoil the cut
        family,
        perspective=Coupling.selecting(shared(switch[:, family.roots]), len(master.cost)),
        lower=np.where(is_free, -np.inf, family.lower),
        upper=np.where(is_free, np.inf, family.upper),
    )


def _switches_in_rows(family: Family, master: Problem) -> Array:
    """For each member and column, the binary x of rows -l x <= y <= u x that imply the bounds of y, or else -1."""
    W, (x, t) = family.W, family.T.first_entries()
    fits = (family.T.counts() == 1) & master.binary[x] & (t < 0) & (family.row_upper == 0)
    rows = np.flatnonzero((row_lengths(W) == 1) & fits.all(axis=0) & np.isinf(family.row_lower[0]))
    columns, factors = W.indices[W.indptr[rows]], W.data[W.indptr[rows]]
    ends, switches = -t[:, rows] / factors, np.full((2, len(x), W.shape[1]), -1)
    is_above = (factors > 0) & (ends <= family.upper[:, columns]).all(axis=0)
    is_below = (factors < 0) & (ends >= family.lower[:, columns]).all(axis=0)
    for found, chosen in zip(switches, (is_above, is_below), strict=True):
        found[:, columns[chosen]] = x[:, rows[chosen]]
    return np.where(switches[0] == switches[1], switches[0], -1)
