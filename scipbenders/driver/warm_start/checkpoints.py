"""Keeps a checkpoint of a solve, and starts from the one that is there."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.store import CutStore
from scipbenders.driver.phases.setup import Setup
from scipbenders.io.checkpoint import Checkpoint, read_checkpoint, write_checkpoint
from scipbenders.io.special import with_terms_in_cip
from scipbenders.model.any_model import Model
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.distribution import Distribution, Target
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import check_writable
from scipbenders.util.errors import InputError
from scipbenders.util.events import Event
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note, counted

_PAUSES = 0.5, 60.0  # seconds between saves, at least and at most
_FRACTION_OF_RUN = 0.1  # what a kill may lose


class Schedule:
    """Saves so often that a kill loses a small part of the run, and so seldom that saving takes a small part too."""

    def __init__(self) -> None:
        self._due = _PAUSES[0]

    def run(self, save: Callable[[], None], event: Event) -> None:
        if event.seconds >= self._due and event.kind != "cut":
            started = time.perf_counter()
            save()
            pause = min(max(_FRACTION_OF_RUN * event.seconds, _PAUSES[0]), _PAUSES[1])
            self._due = event.seconds + max(pause, 2 / _FRACTION_OF_RUN * (time.perf_counter() - started))


@contextmanager
def noting_failure(what: str, note: Note) -> Iterator[None]:
    """Around a save, since a full disk must not end a run of days."""
    try:
        yield
    except InputError as error:
        note(f"{what} could not be saved: {error}")


class Keeper:
    """A listener of `Progress`. A file of another model, or a damaged one, is refused before anything is written."""

    def __init__(self, path: Path, digests: list[str], progress: Progress, note: Note) -> None:
        """A file may know the model by any of its digests. The first is written."""
        self._path, self._progress, self._note, self._schedule = path, progress, note, Schedule()
        self._search: tuple[Setup, CutStore] | None = None
        self._state = Checkpoint(digests[0], "", -math.inf)
        check_writable(path)
        if path.exists():
            self._state = read_checkpoint(path)
            if self._state.model not in digests:
                raise InputError(f"{path}: the checkpoint belongs to another model, and is left as it is")
        self._is_restored = not path.exists()

    def restore(self, check: Callable[[Array], Incumbent | None]) -> None:
        """The incumbent is checked and priced like any other. The bound is taken on trust."""
        if self._is_restored:
            return
        state = self._state
        incumbent = check(state.point) if len(state.point) else None
        if len(state.point) and (incumbent is None or not state.bound <= incumbent.value + 1e-5 * incumbent.magnitude):
            raise InputError(f"{self._path}: the solution in the checkpoint does not fit the model or its bound")
        self._note(f"resumed from {self._path}, with {counted(len(state.constants), 'cut')}")
        self._progress.bound = self._progress.proved_bound = state.bound
        self._is_restored = True
        if incumbent:
            self._progress.offer(incumbent)

    @property
    def unused(self) -> Checkpoint | None:
        """The file's contents, if it has cuts that no search has been offered yet."""
        return self._state if self._search is None and len(self._state.constants) else None

    def fits(self, parts: Decomposition, theta_of_block: Array | None = None) -> bool:
        """Says whether the saved cuts are cuts of this decomposition, with the saved θ of each block or with these."""
        groups = self._state.theta_of_block if theta_of_block is None else theta_of_block
        return self._state.layout == _layout_of(parts, groups)

    def set_thetas(self, theta_of_block: Array) -> None:
        """Completes a checkpoint that did not save the θ of each block."""
        self._state = replace(self._state, theta_of_block=theta_of_block)

    def store_for(self, setup: Setup, usual: Array, options: Options) -> CutStore:
        """With the cuts saved so far, and their θ, if they fit. From now on, this store is what is saved."""
        self._gather()
        state, width = self._state, len(setup.decomposition.master.cost)
        groups = state.theta_of_block
        may_keep_thetas = options.uses(Technique.GROUPING) or np.array_equal(groups, usual)
        if len(state.constants) and may_keep_thetas and self.fits(setup.decomposition):
            gradient = sp.csr_array((state.coefficients, state.columns, state.starts), (len(state.constants), width))
            (store := CutStore(groups, width)).add(Cuts.of(state.thetas, state.constants, gradient, state.feasibility))
        else:
            store = CutStore(usual, width)
            if self.unused:
                self._note(
                    "the cuts in the checkpoint are for another decomposition, so only its solution and bound are used"
                )
        self._search = setup, store
        return store

    def __call__(self, event: Event) -> None:
        self._schedule.run(self.save, event)

    def save(self) -> None:
        if not self._is_restored:
            return
        self._gather()
        progress = self._progress
        bound = progress.bound_on_optimum if progress.bound_on_optimum < math.inf else -math.inf
        point = progress.incumbent.point if progress.incumbent else np.zeros(0)
        with noting_failure("a checkpoint", self._note):
            write_checkpoint(self._path, replace(self._state, bound=bound, point=point))

    def _gather(self) -> None:
        if self._search:
            setup, store = self._search
            cuts, partition, groups = store.cuts, setup.split.partition, store.theta_of_block
            matrix = cuts.gradient.indptr, cuts.gradient.indices, cuts.gradient.data
            self._state = Checkpoint(
                *(self._state.model, _layout_of(setup.decomposition, groups), self._state.bound, self._state.point),
                *(cuts.theta, cuts.constant, cuts.feasibility, *matrix, groups),
                *((partition.blocks, partition.rows, partition.shares) if partition else ()),
            )


def _layout_of(parts: Decomposition, groups: Array) -> str:
    """A digest of all that must be the same for saved cuts to mean the same."""
    master, couplings = parts.master, (family.T.matrix.data for family in parts.families)
    if parts.elsewhere:  # the last digits of these sums depend on which process has which blocks
        return digest_of(groups, np.r_[master.cost, master.offset].astype(np.float32))
    columns = parts.master_columns, parts.block_columns, parts.block_starts
    return digest_of(*columns, groups, master.cost, master.lower, master.upper, master.matrix.data, *couplings)


def _depends_only_on_mean_first_stage(model: ScenarioSet, objective: object) -> bool:
    targets = {place.target for place in model.first_stage_table.places}
    return bool(targets) and (objective is None or targets <= {Target.X_LOWER, Target.X_UPPER})


def digests_of(model: Model, objective: object) -> list[str]:
    """`objective` is whatever changes the objective beside the model."""
    forms = [model]
    if isinstance(model, Problem) and model.quadratic and model.quadratic.are_stated_master:
        forms.append(with_terms_in_cip(model))  # older checkpoints know a file's terms as side constraints
    if isinstance(model, ScenarioSet) and _depends_only_on_mean_first_stage(model, objective):
        # Older checkpoints know such a model without what its scenarios say of the first stage.
        forms.append(ScenarioSet(model.problem.with_distribution(Distribution([model.table]))))
    return [digest_of(repr(objective), *all_numbers(form)) for form in forms]
