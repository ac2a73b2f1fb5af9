"""The cuts that the master was given most recently, for a checkpoint."""

from collections import deque

from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.oracles.cuts import Cuts


class CutArchive:
    """The cuts that settled the root are kept for good, since the later ones need not bound the master."""

    def __init__(self, width: int) -> None:
        self.root = Cuts.none(width)
        self._recent: deque[Cuts] = deque()
        self._size = 0

    def add(self, cuts: Cuts) -> None:
        self._recent.append(cuts)
        self._size += cuts.gradient.nnz + len(cuts)
        while self._size > LARGEST_TABLE and len(self._recent) > 1:
            oldest = self._recent.popleft()
            self._size -= oldest.gradient.nnz + len(oldest)

    def cuts(self) -> Cuts:
        return Cuts.joined([self.root, *self._recent])
