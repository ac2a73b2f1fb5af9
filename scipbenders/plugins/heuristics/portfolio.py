"""Several heuristics as one, which keep to their fraction of the work."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from scipbenders.base.parameters import TREE
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic
from scipbenders.benders.search import Search


@dataclass
class Portfolio:
    heuristics: Sequence[Heuristic]
    rescue: Heuristic  # which keeps to a budget of its own
    work_at_root: float

    def __call__(self, search: Search, point: Point) -> Iterator[ArrayLike]:
        yield from self.rescue(search, point)
        fraction = TREE.heuristics if search.progress.incumbent else 0.5
        if search.heuristic_work - self.work_at_root > fraction * (search.work + search.master_work):
            return
        if search.master.is_integral(point.x):
            yield point.x
            return
        for heuristic in self.heuristics:
            yield from heuristic(search, point)
