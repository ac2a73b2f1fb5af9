"""Recognises commodities that flow through one network, whose capacities the master decides."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.ceilings import node_rows
from scipbenders.structure.family import Family
from scipbenders.util.arrays import (
    Array,
    components,
    entries_where,
    entry_rows,
    first_of_each,
    labels_of_equal_rows,
    row_lengths,
)


@dataclass(frozen=True)
class Network:
    """A link is whatever limits some flow columns together: a row over several commodities, or a master column."""

    rows: Array  # the flow conservation rows
    node: Array  # of each of them
    commodity: Array
    columns: Array  # one flow column for each link
    tail: Array  # of each link
    head: Array
    is_directed: bool  # otherwise a link limits the sum of both directions

    @property
    def node_count(self) -> int:
        return int(self.node.max()) + 1


def find_network(family: Family) -> Network | None:
    if not len(rows := np.flatnonzero(is_node := node_rows(family))):
        return None
    balance, (height, width) = family.W[rows], family.W.shape
    ends, link = np.full((2, width), -1), np.full(width, -1)
    ends[(balance.data < 0).astype(int), balance.indices] = entry_rows(balance)
    if family.link is not None and family.link.copies == 1:
        link = np.where(family.link.counts()[0] > 0, height + family.link.first_entries()[0][0], link)
    bundles = entries_where(family.W, (~is_node & (row_lengths(family.W) > 1))[entry_rows(family.W)])
    link[bundles.indices] = entry_rows(bundles)
    flows = np.flatnonzero((ends >= 0).all(axis=0) & (link >= 0))
    if 2 * len(flows) <= width:
        return None
    (tails, heads), link = ends[:, flows], np.unique(link[flows], return_inverse=True)[1]

    def incidence(at_tail: Array, at_head: Array) -> sp.csr_array:
        places = np.r_[at_tail, at_head], np.r_[tails, heads]
        return sp.csr_array((np.ones(2 * len(flows)), places), shape=(places[0].max() + 1, len(rows))).sign()

    # The columns of a directed link have one node as their tails, and another as their heads.
    node = components(incidence(2 * link, 2 * link + 1))[0]
    if not (
        is_directed := bool((node[tails] != node[heads]).all())
    ):  # then a node is known by the links that meet there
        node = labels_of_equal_rows(incidence(link, link).T.tocsr())
    node, first = np.unique(node, return_inverse=True)[1], first_of_each(link)
    commodity = np.unique(components(balance)[1], return_inverse=True)[1]
    network = Network(rows, node, commodity, flows[first], node[tails[first]], node[heads[first]], is_directed)
    return network if 2 < network.node_count <= len(first) + 1 else None
