"""Makes a policy choose in the same way, whichever basis its LP starts from.

Cuts underestimate the cost-to-go where no pass has been. So of two states that they rate alike, one may be good and the
other poor, and the policy that was simulated would not be the one that a new LP follows. A tiny cost on each part of
the state leaves only one of them optimal.
"""

from typing import NamedTuple

import numpy as np

from scipbenders.model.policy_graph import Node
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LP_TOLERANCE

_LEAST_COST = 100 * LP_TOLERANCE  # in the unit of the stage's costs


class TieBreaker(NamedTuple):
    """`costs` has one for each part of the state. They add at most `most` to the objective, which a cut gives back."""

    costs: Array
    most: float

    @classmethod
    def of(cls, node: Node) -> "TieBreaker":
        """Each part of the state is drawn towards a bound that it has, so that no stage becomes unbounded."""
        lower, upper = node.state_bounds
        signs = np.where(np.isfinite(upper), -1.0, np.where(np.isfinite(lower), 1.0, 0.0))
        # No two are alike, or parts of the state could still be traded for each other.
        sizes = _LEAST_COST * np.random.default_rng(0).permutation(np.geomspace(1.0, 4.0, len(node.state)))
        costs = signs * sizes
        dearest = np.where(signs > 0, upper, np.where(signs < 0, lower, 0.0))
        return cls(costs, float(costs @ dearest))
