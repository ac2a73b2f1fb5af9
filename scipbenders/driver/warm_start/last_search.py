"""The partition and the cuts of the last search, as far as they fit an edited model."""

import math
from copy import deepcopy
from dataclasses import replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.repricing import repriced
from scipbenders.benders.store import CutStore
from scipbenders.driver.phases.setup import Setup
from scipbenders.model.problem import Problem
from scipbenders.structure.changes import counterparts, unchanged_blocks
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.partition import MASTER, Partition, Pattern
from scipbenders.util.arrays import Array
from scipbenders.util.options import Options, Technique
from scipbenders.util.words import Note, counted

_MOST_GROWTH = 2  # of the cuts and of the θ, over those of a cold solve


class LastSearch:
    """It copies what it keeps, since a family may share its arrays with a model that the user edits in place."""

    def __init__(self, setup: Setup, store: CutStore | None, cuts_when_cold: int | None) -> None:
        parts = setup.decomposition
        self._partition = setup.split.partition
        self.reason = setup.split.reason
        master = parts.master.replace(side=None, locate=None, scip_columns={}, integer=parts.master.integer.copy())
        self._parts = replace(parts, master=master.normalised(), families=deepcopy(parts.families))
        self._integer = self._partition.pattern.integer.copy() if self._partition else np.zeros(0, bool)
        self._names = setup.reformulation.problem.names.take(np.arange(len(self._integer))) if self._partition else None
        self._store = None if parts.may_leave_gap else store  # those cuts rest on the master's rows too
        self.cuts_when_cold = cuts_when_cold or (len(store.cuts) if store else 0)

    def partition_for(self, problem: Problem, options: Options) -> Partition | None:
        """Returns the master columns of the same names, if they still leave as many blocks and linking rows."""
        old = self._partition
        if old is None or self._names is None or problem.first_stage is not None or problem.side:
            return None
        if self._integer[~old.columns].any() and not options.uses(Technique.INTEGER_BLOCKS):
            return None
        places = problem.names.places_in(self._names)
        is_known = places >= 0
        if not np.array_equal(problem.integer[is_known], self._integer[places[is_known]]):
            return None

        former_blocks = np.r_[old.blocks, MASTER][places]
        pattern = Pattern(problem.binding_matrix(), problem.integer)
        columns = np.where(is_known, former_blocks == MASTER, problem.integer)
        partition = pattern.partition(columns, pattern.around(former_blocks).rows)
        if len(partition.sizes) != len(old.sizes) or partition.rows.sum() != old.rows.sum():
            return None
        if (partition.blocks != former_blocks)[is_known].any():
            return None
        return partition.with_rows_set_aside() if options.sets_rows_aside and not old.shares else partition

    def store_for(self, parts: Decomposition, usual: Array, note: Note) -> CutStore | None:
        """A θ whose blocks are unchanged keeps its cuts. All other cuts are made again from their multipliers."""
        if self._store is None or parts.may_leave_gap:
            return None
        former = self._store.theta_of_block
        pairs = list(counterparts(self._parts, parts))
        thetas = _extended(former, parts.block_count)
        comparable = sum(len(pair.after) for pair in pairs) + min(len(self._parts.digests), len(parts.digests))
        if 2 * comparable < len(former) or thetas.max() >= _MOST_GROWTH * (usual.max() + 1):
            return None
        cuts = self._store.cuts
        width = len(parts.master.cost)
        cuts = cuts.take(np.arange(len(cuts))[-_MOST_GROWTH * self.cuts_when_cold :])
        is_same = unchanged_blocks(self._parts, parts) & (len(thetas) >= len(former))
        is_same_theta = np.bincount(former, ~is_same) == 0
        holds = np.where(cuts.feasibility, is_same.all(), is_same_theta[cuts.theta])
        if parts.elsewhere:  # nothing can be repriced here, and a block may stand for a bundle of those in its θ
            holds |= _feasibility_cuts_of(cuts, is_same_theta[former])
        kept = cuts.where(holds) if holds.any() else Cuts.none(width)
        remade = repriced(cuts.where(~holds), pairs, thetas, width)
        carried = Cuts.joined([kept, remade])
        if not len(carried):
            return None
        note(f"reused {counted(len(carried), 'cut')} of {len(cuts):,}, of which {len(remade):,} were repriced")
        store = CutStore(thetas, width)
        store.add(carried)
        store.limit_multipliers(carried)
        store.is_inherited = True
        return store


def _feasibility_cuts_of(cuts: Cuts, is_chosen: Array) -> Array:
    """Returns a mask of the feasibility cuts that have come from the chosen blocks alone.

    Only the multipliers tell. A rounded cut has none, and its θ means nothing.
    """
    found = np.zeros(len(cuts), bool)
    for k in np.flatnonzero(cuts.feasibility):
        blocks = list(cuts.origin[k].multipliers(cuts.line[k]))
        found[k] = bool(blocks) and is_chosen[blocks].all()
    return found


def _extended(thetas: Array, blocks: int) -> Array:
    """The former θ of the blocks that are left, and new θ of the same size for added blocks."""
    size = math.ceil(len(thetas) / (thetas.max() + 1))
    added = thetas.max() + 1 + np.arange(max(blocks - len(thetas), 0)) // size
    return np.unique(np.r_[thetas[:blocks], added], return_inverse=True)[1]
