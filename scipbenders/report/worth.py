"""What `value` returns."""

from dataclasses import dataclass
from typing import Any

from scipbenders.report import formatting

_MEANINGS = {
    "rp": "the optimum of the stochastic model",
    "ev": "the optimum with all data at their means",
    "eev": "the expected objective of that mean plan",
    "ws": "the expected optimum with perfect foresight",
    "vss": "what the stochastic plan gains over the mean plan",
    "evpi": "what perfect foresight would gain over the stochastic plan",
}


@dataclass(frozen=True, repr=False)
class Worth:
    """Whether the stochastic model was worth it. A figure is None where it has no finite value; a note says why."""

    sense: str
    rp: float | None
    ev: float | None
    eev: float | None
    ws: float | None
    notes: list[str]

    @property
    def vss(self) -> float | None:
        return self._gain(self.rp, self.eev)

    @property
    def evpi(self) -> float | None:
        return self._gain(self.ws, self.rp)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {key: getattr(self, key) for key in ("sense", *_MEANINGS, "notes")}

    def __repr__(self) -> str:
        rows = [(key, f"{formatting.number(getattr(self, key)):>16}  {meaning}") for key, meaning in _MEANINGS.items()]
        return formatting.as_text([*rows, *(("note", note) for note in self.notes)])

    def _gain(self, better: float | None, worse: float | None) -> float | None:
        if better is None or worse is None:
            return None
        return max(worse - better if self.sense == "minimize" else better - worse, 0.0)
