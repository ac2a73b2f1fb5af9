"""Chooses where a member's LP starts: from the member before it, or from its own last basis."""

from typing import Any

from scipbenders.lp import Engine

_LOADING_COST = 40  # in pivots: a basis must be saved, loaded and factorised
_TRIAL_PERIOD = 32  # every so many solves the dearer way is taken, to keep its mean fresh


class WarmStarts:
    """Keeps a running mean of the pivots that each way takes, and mostly uses the cheaper one."""

    def __init__(self) -> None:
        self._bases: dict[int, tuple[Any, Any]] = {}
        self._pivots = {False: 0.0, True: 0.0}  # by whether the member's own basis was loaded
        self._loaded, self._solves = False, 0

    def before(self, member: int, engine: Engine) -> None:
        self._solves += 1
        pays = self._pivots[True] + _LOADING_COST < self._pivots[False]
        self._loaded = member in self._bases and pays != (self._solves % _TRIAL_PERIOD == 0)
        if self._loaded:
            engine.set_basis(*self._bases[member])

    def after(self, member: int, engine: Engine, pivots: int) -> None:
        self._pivots[self._loaded] += 0.1 * (pivots - self._pivots[self._loaded])
        if self._pivots[False] > _LOADING_COST:
            self._bases[member] = engine.basis()
