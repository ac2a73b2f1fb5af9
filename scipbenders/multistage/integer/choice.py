"""Chooses the kind of cut that a stage with integer columns makes in a sampled pass."""

import math

from scipbenders.multistage.answers import Purpose

# What a cut of each kind costs, roughly, in MIPs. The strongest is first, and so wins a tie.
_EFFORTS = {Purpose.LAGRANGIAN_CUT: 4.0, Purpose.STRENGTHENED_CUT: 1.0, Purpose.PLAIN_CUT: 0.2}
_LEAST_HOPE = 0.05  # of the latest rate; a kind that has gained nothing is tried again once the others slow down


class CutChoice:
    """Takes the kind that has gained most for its effort when it was last used. Each is tried, from the cheapest on."""

    def __init__(self) -> None:
        self._rates = dict.fromkeys(_EFFORTS, math.inf)

    @property
    def kind(self) -> Purpose:
        untried = [kind for kind, rate in self._rates.items() if rate == math.inf]
        return untried[-1] if untried else max(self._rates, key=self._rates.__getitem__)

    def record(self, rise: float) -> None:
        """Takes the amount by which the cuts of the present kind have raised the cost-to-go at their states."""
        used = self.kind
        rate = rise / _EFFORTS[used]
        self._rates = {kind: max(old, _LEAST_HOPE * rate) for kind, old in self._rates.items()}
        self._rates[used] = rate
