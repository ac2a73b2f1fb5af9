"""A warm start from a checkpoint, which holds the plan, the bound and the cuts of the very same model."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.store import CutStore
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.warm_start.digests import layout_of
from scipbenders.driver.warm_start.interface import KnownPartition, PointCheck
from scipbenders.driver.warm_start.migration import setup_of_checkpoint
from scipbenders.driver.warm_start.on_disk import OnDisk
from scipbenders.io.checkpoint import Checkpoint, read_checkpoint, write_checkpoint
from scipbenders.model.problem import Problem
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.partition import MASTER, Partition, Pattern
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note, counted


class CheckpointFile(OnDisk):
    """A file of another model, or a damaged one, is refused before anything is written."""

    contents = "a checkpoint"

    def __init__(self, path: Path, digests: list[str], progress: Progress, note: Note) -> None:
        """A file may know the model by any of its digests. A new file gets the first."""
        super().__init__(path, progress, note)
        self._search: tuple[Setup, CutStore] | None = None  # the one whose cuts are saved
        self._is_restored = not path.exists()
        self._state = Checkpoint(digests[0], "", -math.inf) if self._is_restored else read_checkpoint(path)
        if self._state.model not in digests:
            raise InputError(f"{path}: the checkpoint belongs to another model, and is left as it is")

    def restore(self, check: PointCheck) -> bool:
        """The incumbent is checked and priced like any other. The bound is taken on trust."""
        if self._is_restored:
            return False
        state = self._state
        incumbent = check(state.point) if len(state.point) else None
        if len(state.point) and (incumbent is None or not state.bound <= incumbent.value + 1e-5 * incumbent.magnitude):
            raise InputError(f"{self._path}: the solution in the checkpoint does not fit the model or its bound")
        self._note(f"resumed from {self._path}, with {counted(len(state.constants), 'cut')}")
        self._progress.bound = self._progress.proved_bound = state.bound
        self._is_restored = True
        if incumbent:
            self._progress.offer(incumbent)
        return False

    def partition_for(self, problem: Problem, options: Options) -> KnownPartition | None:
        state = self._state
        if not self._has_unused_cuts or (len(state.linking_rows), len(state.block_of_column)) != problem.matrix.shape:
            return None
        if state.linking_rows.any() and not (state.shares or options.sets_rows_aside):
            return None
        has_integer_blocks = problem.integer[state.block_of_column != MASTER].any()
        if has_integer_blocks and not options.uses(Technique.INTEGER_BLOCKS):
            return None
        pattern = Pattern(problem.binding_matrix(), problem.integer)
        return KnownPartition(Partition(pattern, state.block_of_column, state.linking_rows, int(state.shares)))

    def suits(self, parts: Decomposition) -> bool:
        return self._state.layout == layout_of(parts, self._state.theta_of_block)

    def migrated(self, setup: Setup, instance: Instance) -> Setup:
        found = setup_of_checkpoint(self._state, setup, instance) if self._has_unused_cuts else None
        if found is None:
            return setup
        self._state = replace(self._state, theta_of_block=found.theta_of_block)
        return found.setup

    def store_for(self, setup: Setup, usual_thetas: Array, options: Options) -> CutStore:
        """From now on, the store that is returned is what is saved."""
        self._gather_cuts()
        state = self._state
        store = super().store_for(setup, usual_thetas, options)
        may_keep_thetas = options.uses(Technique.GROUPING) or np.array_equal(state.theta_of_block, usual_thetas)
        if len(state.constants) and may_keep_thetas and self.suits(setup.decomposition):
            width = len(setup.decomposition.master.cost)
            gradient = sp.csr_array((state.coefficients, state.columns, state.starts), (len(state.constants), width))
            store = CutStore(state.theta_of_block, width)
            store.add(Cuts.of(state.thetas, state.constants, gradient, state.feasibility))
        elif self._has_unused_cuts:
            self._note(
                "the cuts in the checkpoint are for another decomposition, so only its solution and bound are used"
            )
        self._search = setup, store
        return store

    def distrust(self) -> None:
        self._search = None
        self._state = Checkpoint(self._state.model, "", self._state.bound, self._state.point)

    @property
    def _has_unused_cuts(self) -> bool:
        """Says whether the file has cuts that no search has been offered yet."""
        return self._search is None and len(self._state.constants) > 0

    def _write(self) -> None:
        if not self._is_restored:  # the file still knows more than this solve does
            return
        self._gather_cuts()
        progress = self._progress
        bound = progress.bound_on_optimum if progress.bound_on_optimum < math.inf else -math.inf
        point = progress.incumbent.point if progress.incumbent else np.zeros(0)
        write_checkpoint(self._path, replace(self._state, bound=bound, point=point))

    def _gather_cuts(self) -> None:
        """Brings the cuts and the partition in the state up to date with the search."""
        if self._search is None:
            return
        setup, store = self._search
        cuts = store.cuts
        self._state = Checkpoint(
            model=self._state.model,
            layout=layout_of(setup.decomposition, store.theta_of_block),
            bound=self._state.bound,
            point=self._state.point,
            thetas=cuts.theta,
            constants=cuts.constant,
            feasibility=cuts.feasibility,
            starts=cuts.gradient.indptr,
            columns=cuts.gradient.indices,
            coefficients=cuts.gradient.data,
            theta_of_block=store.theta_of_block,
        )
        if partition := setup.split.partition:
            self._state = replace(
                self._state, block_of_column=partition.blocks, linking_rows=partition.rows, shares=partition.shares
            )
