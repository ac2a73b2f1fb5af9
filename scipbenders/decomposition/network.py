"""Recognises commodities that flow through one network whose arcs the master opens."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, components, entry_rows
from scipbenders.decomposition.ceilings import node_rows
from scipbenders.decomposition.family import Family


@dataclass(frozen=True)
class Network:
    rows: Array  # the flow conservation rows
    node: Array  # of each of them
    commodity: Array
    tail: Array  # of each arc
    head: Array
    switch: Array
    capacity: Array

    @property
    def node_count(self) -> int:
        return int(self.node.max()) + 1


def find_network(family: Family) -> Network | None:
    """Columns in one capacity row use one arc, so their tails are one node, and so are their heads."""
    switches, rows = family.switches, np.flatnonzero(node_rows(family))
    if switches is None or not len(rows):
        return None
    balance = family.W[rows]
    ends = np.full((2, balance.shape[1]), -1)
    ends[(balance.data < 0).astype(int), balance.indices] = entry_rows(balance)
    arc, slot = np.nonzero(switches.coefficients)
    tails, heads = ends[:, switches.columns[arc, slot]]
    if (tails < 0).any() or (heads < 0).any():
        return None
    count = len(switches.rows)
    meets = sp.csr_array(
        (np.ones(2 * len(arc)), (np.r_[arc, count + arc], np.r_[tails, heads])), shape=(2 * count, len(rows))
    )
    node, end_node = components(meets)
    commodity = np.unique(components(balance)[1], return_inverse=True)[1]
    return Network(
        rows, node, commodity, end_node[:count], end_node[count:], switches.switch, switches.capacity.max(axis=0)
    )
