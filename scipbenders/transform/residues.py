"""Takes for zero what rounding has left in a model before we got it, as when a script works out 1 - 0.7 - 0.3."""

import numpy as np

from scipbenders.model.any_model import Model, changed, numbers_of
from scipbenders.model.distribution import Target
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.sums import is_residue
from scipbenders.util.words import counted

# The terms of those sums are unknown. They are taken to be as large as the model's numbers of that kind, up to a cap.
# It is low for entries and costs, since a tiny one may be meant for a column in huge units.
_KINDS = (
    ((Target.W,), 10.0),
    ((Target.COST,), 10.0),
    ((Target.ROW_LOWER, Target.ROW_UPPER, Target.LOWER, Target.UPPER), 1000.0),
)


class WithoutResidues(Step):
    def __init__(self, model: Model, term_sizes: dict[Target, float], count: int, clock: Clock) -> None:
        def change(target: Target, values: Array, *_: Array) -> Array:
            return np.where(is_residue(values, term_sizes[target], unseen=0.0), 0.0, values)

        self.model = changed(model, change, clock)
        self.summary = f"took {counted(count, 'number')} of 1e-11 or less for rounding errors, and so for zero"


def find_residues(model: Model, clock: Clock) -> WithoutResidues | None:
    term_sizes, count = dict[Target, float](), 0
    for targets, cap in _KINDS:
        sizes = np.abs(np.concatenate([numbers_of(model, target) for target in targets]))
        term_size = min(sizes.max(initial=0.0, where=np.isfinite(sizes)), cap)
        term_sizes |= dict.fromkeys(targets, term_size)
        count += int(is_residue(sizes[(sizes > 0) & (sizes < 1e-9)], term_size, unseen=0.0).sum())
    return WithoutResidues(model, term_sizes, count, clock) if count else None
