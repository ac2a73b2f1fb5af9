"""Cutset inequalities (Magnanti, Mirchandani and Vachani 1995).

The links that leave a set of nodes must carry its net supply, in the worst member of the family. Each inequality is
made from row multipliers, like any feasibility cut, so it is valid even if the network was misread.
"""

import itertools

import networkx as nx
import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.duality import Duality
from scipbenders.structure.family import Family
from scipbenders.structure.lifting import lift
from scipbenders.structure.network import Network
from scipbenders.util.arrays import Array, entries_where, entry_rows, indicator, row_lengths
from scipbenders.util.magnitudes import LARGEST_TABLE, NOISE, WIDE_SPAN

_NODE_SETS = 600  # from which the first inequalities are made; minimum cuts may add three times as many
_LEAST_LOAD = 1e-3  # an inequality that asks for less is of no use
_LONGEST_CHAIN = 3  # of rows, along which a reduced cost is passed on
_MINIMUM_CUTS = 4  # in one round


class Cutsets:
    """A source for `RoundedCuts`: first the small connected sets of nodes, and then minimum cuts."""

    def __init__(self, family: Family, network: Network) -> None:
        self._family, self._network, self._duality = family, network, Duality(family)
        self._width, self._supply = family.T.matrix.shape[1], family.row_upper[:, network.rows]
        self._known: set[bytes] = set()
        self._trips = itertools.cycle(self._main_trips())
        links, first = len(network.columns), np.zeros(len(network.columns), int)
        duals, reduced = self._completed(
            np.zeros((links, family.W.shape[0])), -indicator(network.columns, family.W.shape[1]).toarray()
        )
        self._capacity = -self._duality.slopes(
            [duals, 0 * duals, reduced, np.minimum(reduced, 0)], first, np.ones(links)
        )

    def __call__(self, x: Array | None) -> Cuts:
        if len(self._known) > 4 * _NODE_SETS:
            return Cuts.none(self._width)
        most = min(_NODE_SETS, LARGEST_TABLE // self._family.W.shape[1])
        sets = _connected_sets(self._network, most) if x is None else self._minimum_cuts(x)
        if x is None and len(sets) < most:  # these are all that there are
            self._trips = itertools.cycle(())
        sets = np.r_[sets, ~sets] if self._network.is_directed else sets ^ sets[:, :1]
        fresh = {key: nodes for nodes in sets if (key := nodes.tobytes()) not in self._known}
        if not fresh:
            return Cuts.none(self._width)
        self._known.update(fresh)
        return self._inequalities(np.array(list(fresh.values()))[:, self._network.node])

    def _inequalities(self, inside: Array) -> Cuts:
        family, network = self._family, self._network
        load, commodities = np.zeros((len(inside), len(self._supply))), int(network.commodity.max()) + 1
        for k in range(commodities):
            rows = np.flatnonzero((network.commodity == k) & self._supply.any(axis=0))
            net = np.einsum("sr,mr->sm", inside[:, rows], self._supply[:, rows])
            load += np.maximum(net, 0) if network.is_directed else np.abs(net)
        members, duals = load.argmax(axis=1), np.zeros((len(inside), family.W.shape[0]))
        exports = np.sign((inside * self._supply[members]) @ indicator(network.commodity, commodities))
        duals[:, network.rows] = inside * np.maximum(exports, 0 if network.is_directed else -1)[:, network.commodity]
        duals = lift(family, duals, members, np.zeros(self._width), feasibility=True)
        duals = self._completed(duals, -(family.transposed @ duals.T).T)[0]
        duals *= self._duality.are_feasible(duals, members, feasibility=True)[:, None]
        cuts = self._duality.cuts(duals, members, feasibility=True)
        return cuts.where(cuts.constant > _LEAST_LOAD)

    def _completed(self, duals: Array, reduced: Array) -> tuple[Array, Array]:
        """A column with a negative reduced cost and no bound from the master passes that cost on to its next row."""
        family, is_open = self._family, np.ones(self._family.W.shape[0], bool)
        is_open[self._network.rows] = False
        is_free = True if family.link is None else family.link.counts()[0] == 0
        for _ in range(_LONGEST_CHAIN):
            is_short = (reduced.min(axis=0) < -NOISE) & is_free
            part = entries_where(family.W, is_open[entry_rows(family.W)] & is_short[family.W.indices])
            if not len(rows := np.flatnonzero(row_lengths(part))):
                break
            starts = part.indptr[rows]
            need = np.maximum.reduceat(np.maximum(-reduced[:, part.indices], 0) / np.abs(part.data), starts, axis=1)
            duals[:, rows] = step = -np.sign(part.data[starts]) * need
            reduced, is_open[rows] = reduced - step @ family.W[rows], False
        return duals, reduced

    def _main_trips(self) -> list[tuple[int, int]]:
        """For each commodity, its largest source and its largest sink."""
        network, supply = self._network, self._supply.mean(axis=0)
        groups = (np.flatnonzero(network.commodity == k) for k in np.unique(network.commodity))
        ends = {tuple(network.node[rows[[supply[rows].argmax(), supply[rows].argmin()]]].tolist()) for rows in groups}
        return sorted((source, sink) for source, sink in ends if source != sink)

    def _minimum_cuts(self, x: Array) -> Array:
        network, count = self._network, self._network.node_count
        sets = [np.zeros(count, bool)]
        opened = np.maximum(self._capacity @ x, 0)
        whole = np.round(WIDE_SPAN * opened / max(opened.max(), NOISE)).astype(np.int32)
        capacities = sp.csr_array((whole, (network.tail, network.head)), shape=(count, count))
        capacities = capacities if network.is_directed else capacities + capacities.T
        for source, sink in itertools.islice(self._trips, _MINIMUM_CUTS):
            residual = (capacities - maximum_flow(capacities, source, sink).flow) > 0
            sets.append(np.isin(np.arange(count), breadth_first_order(residual, source, return_predecessors=False)))
        return np.array(sets)


def _connected_sets(network: Network, most: int) -> Array:
    """The smallest first, up to half of the nodes."""
    count, graph = network.node_count, nx.Graph(zip(network.tail.tolist(), network.head.tolist(), strict=True))
    sets = [(node,) for node in graph]
    seen = set(sets)
    for nodes in sets:
        if len(sets) >= most or 2 * len(nodes) + 2 > count:
            break
        sets += (larger := sorted({tuple(sorted({*nodes, other})) for node in nodes for other in graph[node]} - seen))
        seen.update(larger)
    return np.array([np.isin(np.arange(count), nodes) for nodes in sets[:most]])
