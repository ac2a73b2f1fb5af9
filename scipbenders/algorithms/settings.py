"""SCIP's parameters for the tree. They change only its speed."""

from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_PARAMSETTING

from scipbenders.benders.search import Search
from scipbenders.util import work

_SEVERAL_THETAS = 8  # from here on, a round of cuts is dear and moves the bound well
_STRONG_BRANCHING = 0.4  # the work that it may take before it has to keep in step with the nodes
_STALLS_AT_ROOT = 3  # rounds of cuts in a row without a gain, which end SCIP's root
_MANY_THETAS = 64  # beyond this, the cuts make every LP of the tree slow
_MANY_INTEGERS = 100  # with more, strong branching and SCIP's separators cost more than they save
_FIRST = 1_000_000  # a priority above those of SCIP's own rules

# Reduced costs may fix integer columns, since the LP is a true relaxation. Bounds on θ would only slow it down.
_ALWAYS = {
    "separating/poolfreq": 1,
    "lp/rowagelimit": 3,
    "conflict/enable": False,
    "propagating/pseudoobj/freq": -1,
    "propagating/rootredcost/onlybinary": True,
    "timing/statistictiming": False,
}

# With a large master LP, strong branching and the cut pool cost more than the nodes they save.
_CHEAP_NODES = {"branching/pscost/priority": _FIRST, "separating/poolfreq": 10}

# Benders cuts are dense. Below the root, rounding a few of them singly finds most of what SCIP's separators would.
_DENSE_ROWS = {
    "branching/relpscost/sbiterquot": 10.0,
    "branching/relpscost/minreliable": 8.0,
    "branching/relpscost/maxreliable": 20.0,
    "separating/aggregation/maxtries": 25,
    "separating/aggregation/maxaggrs": 0,
    "separating/gomory/freq": 0,
}

# Strong branching and SCIP's separators work column by column, so with many they cost more than they save.
_WIDE_MASTER = {
    "branching/relpscost/sbiterquot": 2.0,
    "branching/relpscost/minreliable": 1.0,
    "branching/relpscost/maxreliable": 2.0,
    "branching/relpscost/inititer": 15,
    "branching/relpscost/maxlookahead": 4,
    "separating/aggregation/freq": -1,
    "separating/gomory/freq": -1,
}

# Where a round of blocks is dear, no cut that has been paid for is thrown away.
_ALL_CUTS = {"separating/cutagelimit": -1, "separating/aggregation/freq": -1, "separating/gomory/freq": -1}

# SCIP ends a node's cuts after one round that gains little. Often that is the store's, before any block was asked.
_PATIENT_NODES = {"separating/maxstallrounds": 10, "separating/aggregation/freq": 0}
_BEST_FIRST = {"nodeselection/bfs/stdpriority": _FIRST, "nodeselection/bfs/maxplungedepth": 0}


def configure(
    model: pyscipopt.Model, variables: list[Any], search: Search, has_levels: bool, is_heuristic: bool = False
) -> None:
    thetas, has_incumbent = len(search.master.theta_lower), search.progress.incumbent is not None
    # Each proposal of SCIP's heuristics costs a round of LPs, so they run only where our rounding has failed.
    model.setHeuristics(SCIP_PARAMSETTING.OFF if has_incumbent else SCIP_PARAMSETTING.FAST)
    model.setParams(_ALWAYS)
    if thetas >= _SEVERAL_THETAS:  # SCIP's root and its first strong branchings would take most of the time
        pivots = int(_STRONG_BRANCHING / work.scip_search(0, 1, model.getNConss()))
        model.setParams({"branching/relpscost/sbiterofs": pivots, "separating/maxstallroundsroot": _STALLS_AT_ROOT})
    _prefer_coarse_columns(model, variables, search)
    if has_levels:
        model.setParams(_ALL_CUTS | (_BEST_FIRST if has_incumbent else {}))
    elif thetas > _MANY_THETAS:
        model.setParams(_CHEAP_NODES)
    elif thetas >= _SEVERAL_THETAS:  # every node costs rounds of blocks, so none is spent on a plunge
        model.setParams(_DENSE_ROWS | _PATIENT_NODES | (_BEST_FIRST if has_incumbent else {}))
        model.setParams(_WIDE_MASTER if search.integer.sum() > _MANY_INTEGERS else {})
    else:
        model.setParams(_DENSE_ROWS)
    if search.work_of_plan and has_incumbent:  # the blocks' MIPs are then solved only where the bound is lowest
        model.setParams(_BEST_FIRST)
    if is_heuristic:
        model.setParams(
            _CHEAP_NODES
            | {"nodeselection/bfs/stdpriority": 0, "separating/poolfreq": 1, "separating/maxroundsroot": 10}
        )


def _prefer_coarse_columns(model: pyscipopt.Model, variables: list[Any], search: Search) -> None:
    """Branches first on the general integers whose unit costs most: their rounding moves the objective most."""
    steps = np.abs(search.cost) * (search.integer & ~search.master.problem.binary)
    for j in np.flatnonzero(steps):
        model.chgVarBranchPriority(variables[j], 1 + int(2 * np.log2(steps[j] / steps[steps > 0].min())))
