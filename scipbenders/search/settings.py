"""SCIP's parameters for the tree."""

from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_PARAMSETTING

from scipbenders.base import work
from scipbenders.base.options import Options
from scipbenders.model.to_scip import forbid_false_cuts
from scipbenders.search.master import Master
from scipbenders.search.scip_master import apply_options

# Each of these would reason from the master alone, and could cut off the optimum.
_SAFE = {
    "misc/allowstrongdualreds": False,
    "misc/usesymmetry": 0,
    "misc/scaleobj": False,
    "constraints/components/maxprerounds": 0,
    "constraints/components/propfreq": -1,
    "presolving/maxrounds": 0,
    "presolving/maxrestarts": 0,
    "estimation/restarts/restartpolicy": "n",
}
_TUNED = {"separating/poolfreq": 1, "lp/rowagelimit": 3, "conflict/enable": False}

# Reduced costs may fix integer columns, since the LP is a true relaxation. Bounds on θ would only slow it down.
_FIXING = {"propagating/pseudoobj/freq": -1, "propagating/rootredcost/onlybinary": True}
_NO_FIXING = {"misc/allowweakdualreds": False}

# With a large master LP, strong branching and the cut pool cost more than the nodes they save.
_CHEAP_NODES = {"branching/pscost/priority": 100_000, "separating/poolfreq": 10}

# Benders cuts are dense. Below the root, rounding a few of them singly finds most of what SCIP's separators would.
_DENSE_ROWS = {
    "branching/relpscost/sbiterquot": 2.0,
    "branching/relpscost/maxreliable": 10.0,
    "separating/aggregation/maxtries": 25,
    "separating/aggregation/maxaggrs": 0,
    "separating/gomory/freq": 0,
}

_STRONG_BRANCHING = 0.4  # of work, that it may take before it has to keep in step with the nodes

# Strong branching and SCIP's separators work column by column, so with many they cost more than they save.
_MANY_INTEGERS = 100
_WIDE_MASTER = {
    "branching/relpscost/maxreliable": 2.0,
    "branching/relpscost/inititer": 15,
    "branching/relpscost/maxlookahead": 4,
    "separating/aggregation/freq": -1,
    "separating/gomory/freq": -1,
}

# Where a round of blocks is dear, no cut that has been paid for is thrown away.
_ALL_CUTS = {"separating/cutagelimit": -1, "separating/aggregation/freq": -1, "separating/gomory/freq": -1}

# SCIP ends a node's cuts after one round that gains little. Often that is the pool's, before any block was asked.
_PATIENT_NODES = {"separating/maxstallrounds": 10, "separating/aggregation/freq": 0}
_BEST_FIRST = {"nodeselection/bfs/stdpriority": 1_000_000, "nodeselection/bfs/maxplungedepth": 0}


def configure(
    model: pyscipopt.Model, master: Master, options: Options, has_incumbent: bool, nodes_used: int, has_levels: bool
) -> None:
    """The user's parameters win over ours, except over those that keep the answer right."""
    # Each proposal of SCIP's heuristics costs a round of LPs, so they run only where our rounding has failed.
    model.setHeuristics(SCIP_PARAMSETTING.OFF if has_incumbent else SCIP_PARAMSETTING.FAST)
    model.setParams(_TUNED | (_NO_FIXING if options.careful or master.problem.side else _FIXING))
    if master.has_many_cuts:  # SCIP's root and its first strong branchings would take most of the time
        pivots = int(_STRONG_BRANCHING / work.scip_search(0, 1, model.getNConss()))
        model.setParams({"branching/relpscost/sbiterofs": pivots, "separating/maxstallroundsroot": 3})
    if has_levels:
        model.setParams(_ALL_CUTS | (_BEST_FIRST if has_incumbent else {}))
    elif master.is_large:
        model.setParams(_CHEAP_NODES)
    elif master.has_many_cuts:  # every node costs rounds of blocks, so none is spent on a plunge
        model.setParams(_DENSE_ROWS | _PATIENT_NODES | (_BEST_FIRST if has_incumbent else {}))
        model.setParams(_WIDE_MASTER if master.problem.integer.sum() > _MANY_INTEGERS else {})
    else:
        model.setParams(_DENSE_ROWS)
    apply_options(model, options, nodes_used)
    model.setParams(_SAFE)
    forbid_false_cuts(model, master.problem)


def prefer_coarse_columns(model: pyscipopt.Model, variables: list[Any], master: Master) -> None:
    """Branches first on the general integers whose unit costs most: their rounding moves the objective most."""
    problem = master.problem
    steps = np.abs(problem.cost) * (problem.integer & ~problem.binary)
    for j in np.flatnonzero(steps):
        model.chgVarBranchPriority(variables[j], 1 + int(2 * np.log2(steps[j] / steps[steps > 0].min())))
