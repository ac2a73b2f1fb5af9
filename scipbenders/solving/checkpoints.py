"""Keeps a checkpoint of a solve, and starts from the one that is there."""

import hashlib
import math
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.base.atomic import check_writable
from scipbenders.base.errors import InputError
from scipbenders.base.events import Event
from scipbenders.base.words import Note, counted
from scipbenders.files.checkpoint import Checkpoint, read_checkpoint, write_checkpoint
from scipbenders.model.any_model import Model
from scipbenders.model.problem import Problem
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.archive import CutArchive
from scipbenders.search.progress import Progress
from scipbenders.solving.check import Check

_PAUSES = 0.5, 60.0  # seconds between saves, at least and at most
_SHARE_OF_RUN = 0.1  # what a kill may lose


class Keeper:
    """A listener of `Progress`. A file of another model, or a damaged one, is refused before anything is written."""

    def __init__(self, path: Path, model: Model, objective: object, progress: Progress, note: Note) -> None:
        """`objective` is whatever changes the objective beside the model."""
        self._path, self._progress, self._note, self._due = path, progress, note, _PAUSES[0]
        self._archive: CutArchive | None = None
        digest, none = _digest(repr(objective), *_numbers_of(model)), np.zeros(0, int)
        self._state = Checkpoint(digest, "", -math.inf, none, none, none, none, np.zeros(1, int), none, none)
        check_writable(path)
        if path.exists():
            self._state = read_checkpoint(path)
            if self._state.model != digest:
                raise InputError(f"{path}: the checkpoint belongs to another model, and is left as it is")
        self._is_restored = not path.exists()

    def restore(self, check: Check) -> None:
        """The incumbent is checked and priced like any other. The bound is taken on trust."""
        if self._is_restored:
            return
        state = self._state
        incumbent = check.original(state.point) if len(state.point) else None
        if len(state.point) and (incumbent is None or not state.bound <= incumbent.value + 1e-5 * incumbent.magnitude):
            raise InputError(f"{self._path}: the solution in the checkpoint does not fit the model or its bound")
        self._note(f"resumed from {self._path}, with {counted(len(state.constants), 'cut')}")
        self._progress.bound = self._progress.proved_bound = state.bound
        self._is_restored = True
        if incumbent:
            self._progress.offer(incumbent)

    @property
    def seeks_its_master(self) -> bool:
        """Whether the file has cuts that no search has been offered yet."""
        return self._archive is None and len(self._state.constants) > 0

    def fits(self, layout: list[Any]) -> bool:
        return self._state.layout == _digest(*layout)

    def archive_for(self, width: int, layout: list[Any]) -> CutArchive:
        """An archive for the cuts of a master, with those saved so far if they are cuts of this very master."""
        self._gather()
        state, archive = self._state, CutArchive(width)
        if self.fits(layout):
            gradient = sp.csr_array((state.coefficients, state.columns, state.starts), (len(state.constants), width))
            archive.add(Cuts(state.thetas, state.constants, gradient, state.feasibility))
        elif self.seeks_its_master:
            self._note(
                "the cuts in the checkpoint are for another decomposition, so only its solution and bound are used"
            )
        self._state, self._archive = replace(state, layout=_digest(*layout)), archive
        return archive

    def __call__(self, event: Event) -> None:
        if event.seconds >= self._due and event.kind != "cut":
            started = time.perf_counter()
            self.save()
            pause = min(max(_SHARE_OF_RUN * event.seconds, _PAUSES[0]), _PAUSES[1])
            self._due = event.seconds + max(pause, 20 * (time.perf_counter() - started))

    def save(self) -> None:
        if not self._is_restored:
            return
        self._gather()
        progress = self._progress
        bound = min(progress.bound, progress.value) if progress.bound < math.inf else -math.inf
        point = progress.incumbent.point if progress.incumbent else np.zeros(0)
        try:
            write_checkpoint(self._path, replace(self._state, bound=bound, point=point))
        except InputError as error:  # a full disk must not end a run of days
            self._note(f"a checkpoint could not be saved: {error}")

    def _gather(self) -> None:
        if self._archive:
            cuts = self._archive.cuts()
            matrix = {
                "starts": cuts.gradient.indptr,
                "columns": cuts.gradient.indices,
                "coefficients": cuts.gradient.data,
            }
            self._state = replace(
                self._state, thetas=cuts.block, constants=cuts.constant, feasibility=cuts.feasibility, **matrix
            )


def _numbers_of(model: Model) -> list[Any]:
    """All that defines a model, apart from its names."""
    if not isinstance(model, Problem):
        places = [(place.target.name, *place[1:]) for place in model.table.places]
        table = repr(places), model.table.values, model.table.probabilities
        return [*_numbers_of(model.first_stage), *_numbers_of(model.recourse), *_parts_of(model.problem.T), *table]
    vectors = model.cost, model.lower, model.upper, model.integer, model.row_lower, model.row_upper
    side = [model.side.as_text(), model.side.columns] if model.side else []
    return [model.sense, model.offset, *vectors, *_parts_of(model.matrix), *side]


def _parts_of(matrix: sp.csr_array) -> list[Any]:
    return [matrix.indptr, matrix.indices, matrix.data]


def _digest(*parts: Any) -> str:
    """The same on every machine: numbers count as little-endian doubles."""
    digest = hashlib.sha256()
    for part in parts:
        data = part.encode() if isinstance(part, str) else (np.asarray(part, float) + 0.0).astype("<f8").tobytes()
        digest.update(f"{len(data)}:".encode() + data)
    return digest.hexdigest()
