"""Which worker holds which chunk: at first by their sizes, and later by their measured work."""

import math
from dataclasses import dataclass

import numpy as np

from scipbenders.subproblems.chunks import Chunk
from scipbenders.util.arrays import Array

_MEMORY = 0.3  # the weight of the latest round in the work of a chunk
_LEAST_GAIN = 0.05  # the fraction of a round that moving chunks must save


@dataclass
class Placement:
    """A chunk as the main process knows it: the worker that holds it, and how much of a load it is."""

    worker: int
    blocks: Array
    size: float
    work: float = math.nan  # a running mean over the rounds

    def record_work(self, work: float) -> None:
        former = work if math.isnan(self.work) else self.work
        self.work = former + _MEMORY * (work - former)


def initial_placements(chunks: list[Chunk], workers: int) -> dict[int, Placement]:
    """Places the largest chunks first, each on the worker that has least so far. Returns the placements by key."""
    loads = np.zeros(workers)
    placements = {}
    for chunk in sorted(chunks, key=lambda chunk: -chunk.size):
        worker = int(loads.argmin())
        placements[chunk.key] = Placement(worker, chunk.blocks, chunk.size)
        loads[worker] += chunk.size
    return placements


def balancing_moves(placements: dict[int, Placement], workers: int, most_size: float) -> dict[int, int]:
    """Returns the new worker of each chunk that should move, or nothing if that would gain little.

    Again and again, the busiest worker gives the idlest the chunk that evens them out best. `most_size` limits what a
    worker holds, as a multiple of the mean.
    """
    sizes = np.array([placement.size for placement in placements.values()])
    works = np.array([placement.work for placement in placements.values()])
    owners = np.array([placement.worker for placement in placements.values()])
    if np.isnan(works).any():
        works = sizes
    longest_before = np.bincount(owners, works).max()
    room = most_size * sizes.sum() / workers
    for _ in placements:
        loads = np.bincount(owners, works, workers)
        busiest = loads.argmax()
        idlest = loads.argmin()
        held = sizes[owners == idlest].sum()
        fits = (sizes + held <= room) | (held == 0)
        gains = np.minimum(works, loads[busiest] - loads[idlest] - works) * (fits & (owners == busiest))
        if gains.max() <= 0:
            break
        owners[gains.argmax()] = idlest
    if np.bincount(owners, works).max() > (1 - _LEAST_GAIN) * longest_before:
        return {}
    new_workers = zip(placements, owners.tolist(), strict=True)
    return {key: worker for key, worker in new_workers if worker != placements[key].worker}
