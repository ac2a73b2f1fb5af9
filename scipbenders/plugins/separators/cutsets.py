"""Cutset inequalities (Magnanti, Mirchandani and Vachani 1995).

The arcs that leave a set of nodes must carry its net supply, in the worst member of the family.
"""

import itertools

import networkx as nx
import numpy as np
import scipy.sparse as sp

from scipbenders.base import work
from scipbenders.base.arrays import Array, indicator, row_maxima, row_sums, sparse_rows, take_rows
from scipbenders.base.magnitudes import LARGEST_TABLE, NOISE, TINY, WIDE_SPAN
from scipbenders.base.options import Technique
from scipbenders.base.parameters import GAPS, SUBPROBLEMS
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.duality import Duality
from scipbenders.benders.search import Search
from scipbenders.decomposition.family import Family
from scipbenders.decomposition.lifting import lift
from scipbenders.decomposition.network import Network
from scipbenders.model.rounding import MixedIntegerRounding


class Cutsets:
    """Rounds the inequalities of small node sets, and of the minimum cuts at the points that it is shown."""

    def __init__(self, family: Family, network: Network, x_upper: Array) -> None:
        self._family, self._network = family, network
        self._duality, self._width = Duality(family), len(x_upper)
        self._columns = np.unique(network.switch)
        self._upper = x_upper[self._columns]
        self._supply = family.row_upper[:, network.rows]
        self._rows, self._sides = np.zeros((0, len(self._columns))), np.zeros(0)
        self._known: set[bytes] = set()
        self._trips = itertools.cycle(self._main_trips())
        self._learn(_small_sets(network.node_count, min(SUBPROBLEMS.node_sets, LARGEST_TABLE // family.W.shape[1])))

    def __call__(self, search: Search, x: Array) -> Cuts:
        cuts = self._violated(x)
        if not len(cuts) and not search.master.is_integral(x) and self._learn(self._minimum_cuts(x)):
            cuts = self._violated(x)
        search.work += work.array_operations(times=8 * bool(cuts))
        search.progress.techniques[Technique.CUTSETS] += len(cuts)
        return cuts

    def _violated(self, x: Array) -> Cuts:
        """Only the inequalities that are closest to violation are rounded."""
        x, most = x[self._columns], SUBPROBLEMS.cutsets
        nearest = np.argsort(self._rows @ x / self._sides, kind="stable")[: 10 * most]
        rounding = MixedIntegerRounding(0 * x, self._upper, np.ones(len(x), bool), x)
        rows, sides = rounding.deepest(sparse_rows(self._rows[nearest]), self._sides[nearest], by_distance=True)
        lengths = np.sqrt(np.maximum(row_sums(rows, rows.data**2), TINY))
        depth = (sides - rows @ x) / lengths
        deepest = np.argsort(-depth, kind="stable")[: min(most, int((depth > GAPS.tiny).sum()))]
        gradient = -take_rows(rows, deepest) @ indicator(self._columns, self._width)
        return Cuts.of(0 * deepest, sides[deepest], gradient, True).scaled(1 / np.maximum(row_maxima(gradient), NOISE))

    def _learn(self, sets: Array) -> bool:
        """Each inequality comes from row multipliers, so it is valid even if the network was misread."""
        family, network = self._family, self._network
        fresh = {key: nodes for nodes in np.r_[sets, ~sets] if (key := nodes.tobytes()) not in self._known}
        if not fresh or len(self._known) > 4 * SUBPROBLEMS.node_sets:
            return False
        self._known.update(fresh)
        inside = np.array(list(fresh.values()))[:, network.node]
        load = np.zeros((len(inside), len(self._supply)))
        commodities = [
            np.flatnonzero((network.commodity == k) & self._supply.any(axis=0)) for k in np.unique(network.commodity)
        ]
        for rows in commodities:
            load += np.maximum(np.einsum("sr,mr->sm", inside[:, rows], self._supply[:, rows]), 0)
        members = load.argmax(axis=1)
        exports = (inside * self._supply[members]) @ indicator(network.commodity, len(commodities)) > 0
        multipliers = np.zeros((len(inside), family.W.shape[0]))
        multipliers[:, network.rows] = inside & exports[:, network.commodity]
        multipliers = lift(family, multipliers, members, np.zeros(self._width), feasibility=True)
        multipliers *= self._duality.are_feasible(multipliers, members, feasibility=True)[:, None]
        cuts = self._duality.cuts(multipliers, members, feasibility=True)

        gradient = cuts.gradient
        foreign = (gradient.data > 0) | ~np.isin(gradient.indices, self._columns)
        cuts = cuts.where((cuts.constant > GAPS.tiny) & (row_sums(gradient, foreign) == 0))
        self._rows = np.r_[self._rows, np.minimum(-cuts.gradient[:, self._columns].toarray(), cuts.constant[:, None])]
        self._sides = np.r_[self._sides, cuts.constant]
        return len(cuts) > 0

    def _main_trips(self) -> list[tuple[int, int]]:
        """For each commodity, its largest source and its largest sink."""
        network, supply = self._network, self._supply.mean(axis=0)
        groups = (np.flatnonzero(network.commodity == k) for k in np.unique(network.commodity))
        ends = {tuple(network.node[rows[[supply[rows].argmax(), supply[rows].argmin()]]].tolist()) for rows in groups}
        return sorted((source, sink) for source, sink in ends if source != sink)

    def _minimum_cuts(self, x: Array) -> Array:
        network, count = self._network, self._network.node_count
        sets = [np.zeros(count, bool)]
        if len(self._known) < 2**count - 2:
            opened = x[network.switch] * network.capacity
            whole = np.round(WIDE_SPAN * opened / max(opened.max(), NOISE)).astype(
                int
            )  # networkx is exact only on integers
            capacities = sp.csr_array((whole, (network.tail, network.head)), shape=(count, count))
            capacities.eliminate_zeros()
            graph = nx.from_scipy_sparse_array(capacities, create_using=nx.DiGraph, edge_attribute="capacity")
            for source, sink in itertools.islice(self._trips, SUBPROBLEMS.minimum_cuts):
                sets.append(np.isin(np.arange(count), list(nx.minimum_cut(graph, source, sink)[1][0])))
        return np.array(sets)


def _small_sets(nodes: int, most: int) -> Array:
    by_size = (itertools.combinations(range(nodes), size) for size in range(1, nodes // 2 + 1))
    chosen = list(itertools.islice(itertools.chain.from_iterable(by_size), most))
    sets = np.zeros((len(chosen), nodes), bool)
    for row, members in enumerate(chosen):
        sets[row, list(members)] = True
    return sets
