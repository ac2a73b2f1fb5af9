"""The default algorithm: a strong root, and then branch-and-Benders-cut with our plug-ins."""

from typing import Any

import pyscipopt

from scipbenders.algorithms.block_cuts import solve_strong_root
from scipbenders.algorithms.node_watch import NodeWatch
from scipbenders.algorithms.regrouping import regrouped
from scipbenders.algorithms.root import Root
from scipbenders.algorithms.settings import configure
from scipbenders.base.options import Technique
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.plug_ins import Heuristic, PlugIns
from scipbenders.benders.tree import branch_and_cut
from scipbenders.model.scip_run import Guard
from scipbenders.oracles.audit import CutAudit
from scipbenders.plugins.heuristics.local_search import LocalSearch
from scipbenders.plugins.heuristics.portfolio import Portfolio
from scipbenders.plugins.heuristics.rounding import Rounding
from scipbenders.plugins.stabilisation.in_out import InOutAtNodes
from scipbenders.plugins.stopping import Pacing


def solve_by_tree(root: Root, audit: CutAudit | None) -> None:
    search, progress = root.search, root.search.progress
    progress.nodes += 1
    with progress.timing("root"):
        solve_strong_root(root)
        progress.check()
        cuts = root.relaxation.cuts if root.point is None else root.relaxation.tight_cuts()
        if root.point and not (root.level or audit) and search.options.uses(Technique.GROUPING):
            cuts = regrouped(root.relaxation, root.point)
    progress.nodes -= 1  # SCIP counts the root again
    finish_by_tree(root, cuts, audit)


def finish_by_tree(root: Root, cuts: Cuts, audit: CutAudit | None) -> None:
    search, level, watches = root.search, root.level, list[NodeWatch]()
    guide = root.point.x if root.point else search.core

    def tune(model: pyscipopt.Model, variables: list[Any], guard: Guard) -> None:
        configure(model, variables, search, has_levels=level is not None)
        watches[:] = [NodeWatch(search, audit, model, variables, guard)] if audit else []

    local_search = LocalSearch(cuts, guide)
    ours: list[Heuristic] = [] if level and search.progress.incumbent else [local_search, Rounding(local_search)]
    heuristics = Portfolio([*root.own.heuristics, *ours], root.rescue, search.heuristic_work)
    plug_ins = PlugIns(level, heuristic=heuristics) if level else PlugIns(InOutAtNodes(guide), Pacing(), heuristics)
    branch_and_cut(search, cuts, root.own.over(plug_ins), tune)
    for watch in watches:
        watch.check_finished_search()
