"""The digests by which a checkpoint knows its model, and the decomposition that its cuts belong to."""

import numpy as np

from scipbenders.io.special import with_terms_in_cip
from scipbenders.model.any_model import Model
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.distribution import Distribution, Target
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util.arrays import Array


def layout_of(parts: Decomposition, groups: Array) -> str:
    """A digest of all that must be the same for saved cuts to mean the same."""
    master = parts.master
    couplings = (family.T.matrix.data for family in parts.families)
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
