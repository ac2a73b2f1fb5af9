"""An oracle whose blocks are spread over a pool. It moves chunks between the workers until their work is even."""

import math
from dataclasses import dataclass, replace
from operator import methodcaller
from typing import Any

import numpy as np

from scipbenders.benders.subproblem import Evaluation, Query
from scipbenders.parallel.pool import WorkerPool
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.arrays import Array

_FIRST_LOOK = 3  # the rounds after which the work is first evened out
_MEMORY = 0.3  # the weight of the latest round in the work of a chunk
_LEAST_GAIN = 0.05  # the fraction of a round that moving chunks must save


@dataclass
class Place:
    """Where a chunk is. Its work is a running mean over the rounds."""

    member: int
    blocks: Array
    size: float
    work: float = math.nan


class SpreadOracle:
    """The blocks of one θ may be in several processes. Each adds up the cuts of its own, and their sums are added here.

    `most_size` limits what a member holds, as a multiple of the mean. Without `moves_lots`, all stay where they are.
    """

    def __init__(
        self,
        worker_pool: WorkerPool[Any],
        recipe: Recipe,
        places: dict[int, Place],
        most_size: float = math.inf,
        moves_chunks: bool = True,
    ) -> None:
        self._worker_pool, self._theta, self._places, self._most_size = (
            worker_pool,
            recipe.theta_of_block,
            places,
            most_size,
        )
        self._rounds = 0
        self._due = _FIRST_LOOK if moves_chunks else math.inf
        self._count_holders()

    def evaluate(self, query: Query) -> Evaluation:
        if self._rounds >= self._due:
            self.balance()
        query = query.divided_among(len(self._members), splits_thetas=self._holders.max() > 1)
        answers = self._worker_pool.ask(dict.fromkeys(self._members, methodcaller("evaluate", query))).values()
        self._take_note({key: work for _, works in answers for key, work in works.items()})
        evaluation = Evaluation.joined([evaluation for evaluation, _ in answers])
        if self._holders.max() == 1:
            return evaluation
        return replace(evaluation, cuts=evaluation.cuts.summed(np.arange(len(self._holders)), self._holders))

    def balance(self) -> None:
        """A chunk that moves must be loaded again, so each time that some do, the next look waits longer."""
        self._rounds, worker_pool = 0, self._worker_pool
        if not (worker_pool.is_intact and (moves := _better_members(self._places, worker_pool.size, self._most_size))):
            return
        self._due *= 2
        for key, member in moves.items():  # one at a time, so that little passes through this process at once
            place = self._places[key]
            if worker_pool.is_intact:
                chunks = worker_pool.ask({place.member: methodcaller("remove", [key])})[place.member]
                place.member = member
                worker_pool.ask({member: methodcaller("add", chunks)})
        self._count_holders()

    def _take_note(self, works: dict[int, float]) -> None:
        self._rounds += bool(works)
        for key in works.keys() & self._places.keys():
            place = self._places[key]
            former = works[key] if math.isnan(place.work) else place.work
            place.work = former + _MEMORY * (works[key] - former)

    def _count_holders(self) -> None:
        """The members that have blocks, and how many of them have blocks of each θ."""
        pairs = {
            (place.member, theta) for place in self._places.values() for theta in self._theta[place.blocks].tolist()
        }
        self._members = sorted({member for member, _ in pairs})
        self._holders = np.bincount([theta for _, theta in pairs])


def _better_members(places: dict[int, Place], members: int, most_size: float) -> dict[int, int]:
    """Again and again, the busiest member gives the idlest the chunk that evens them out best."""
    keys, sizes = list(places), np.array([place.size for place in places.values()])
    works, owners = (np.array([getattr(place, name) for place in places.values()]) for name in ("work", "member"))
    works = sizes if np.isnan(works).any() else works
    before, room = np.bincount(owners, works).max(), most_size * sizes.sum() / members
    for _ in keys:
        loads = np.bincount(owners, works, members)
        busiest, idlest = loads.argmax(), loads.argmin()
        gains = np.minimum(works, loads[busiest] - loads[idlest] - works) * (owners == busiest)
        gains *= (sizes + (held := sizes[owners == idlest].sum()) <= room) | (held == 0)
        if gains.max() <= 0:
            break
        owners[gains.argmax()] = idlest
    if np.bincount(owners, works).max() > (1 - _LEAST_GAIN) * before:
        return {}
    return {key: member for key, member in zip(keys, owners.tolist(), strict=True) if member != places[key].member}


def dealt_out(chunks: list[Chunk], members: int) -> dict[int, Place]:
    """The largest chunks go first, each to the member that has least so far."""
    loads, places = np.zeros(members), {}
    for chunk in sorted(chunks, key=lambda chunk: -chunk.size):
        places[chunk.key] = Place(member := int(loads.argmin()), chunk.blocks, chunk.size)
        loads[member] += chunk.size
    return places
