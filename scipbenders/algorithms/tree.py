"""The default algorithm: a strong root, and then branch-and-Benders-cut with our plug-ins."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pyscipopt

from scipbenders.algorithms.block_cuts import solve_strong_root
from scipbenders.algorithms.node_watch import NodeWatch
from scipbenders.algorithms.regrouping import RegroupingParameters, regrouped
from scipbenders.algorithms.root import Root
from scipbenders.algorithms.settings import configure
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic, PlugIns
from scipbenders.benders.plugins.heuristics.local_search import LocalSearch, LocalSearchParameters
from scipbenders.benders.plugins.heuristics.neighbourhoods import Explorer, NeighbourhoodParameters, NeighbourhoodSearch
from scipbenders.benders.plugins.heuristics.plunging import Plunging, PlungingParameters
from scipbenders.benders.plugins.heuristics.portfolio import Account, Portfolio, PortfolioParameters
from scipbenders.benders.plugins.heuristics.rounding import Rounding
from scipbenders.benders.plugins.stabilisation.in_out import InOutAtNodes, InOutParameters
from scipbenders.benders.plugins.stopping import Pacing, PacingParameters
from scipbenders.benders.search import Search
from scipbenders.benders.tree import branch_and_cut, searched_by_scip
from scipbenders.model.scip_run import Guard
from scipbenders.solvers.diving import Box
from scipbenders.subproblems.audit import CutAudit
from scipbenders.util import work
from scipbenders.util.options import Technique


def solve_by_tree(root: Root, audit: CutAudit | None) -> None:
    search, progress = root.search, root.search.progress
    progress.counts.nodes += 1
    with progress.timing("root"):
        solve_strong_root(root)
        progress.check()
        cuts = root.relaxation.cuts if root.point is None else root.relaxation.tight_cuts()
        if (
            root.point
            and not (root.level or audit or search.store.is_inherited)
            and search.options.uses(Technique.GROUPING)
        ):
            cuts = regrouped(root.relaxation, root.point, search.options.parameters.of(RegroupingParameters))
    progress.counts.nodes -= 1  # SCIP counts the root again
    finish_by_tree(root, cuts, audit)


def finish_by_tree(root: Root, cuts: Cuts, audit: CutAudit | None) -> None:
    search, level, watches = root.search, root.level, list[NodeWatch]()
    parameters = search.options.parameters
    guide = root.point.x if root.point else search.core
    plunging = Plunging(search, parameters.of(PlungingParameters))

    def tune(model: pyscipopt.Model, variables: list[Any], guard: Guard) -> None:
        configure(model, variables, search, has_levels=level is not None)
        plunging.model = model
        watches[:] = [NodeWatch(search, audit, model, variables, guard)] if audit else []

    def plug_ins_with(accounts: list[Account]) -> PlugIns:
        return PlugIns(
            stabilisation=level or InOutAtNodes(guide, parameters.of(InOutParameters)),
            stopping=Pacing(parameters.of(PacingParameters)),
            heuristic=Portfolio(accounts, root.rescue, parameters.of(PortfolioParameters)),
        )

    local_search = LocalSearch(cuts, guide, parameters.of(LocalSearchParameters))
    ours: list[Heuristic] = [local_search, Rounding(local_search)] if root.should_round else []
    if search.options.uses(Technique.PLUNGING):
        ours.append(plunging)
    accounts = [Account(heuristic) for heuristic in (*root.own.heuristics, *ours)]
    neighbourhoods = parameters.of(NeighbourhoodParameters)
    has_many_integers = search.integer.sum() > neighbourhoods.few_integers
    # Where vertices round badly, a neighbourhood's candidates take as many rounds to settle as the tree's better ones.
    if root.should_round and search.options.uses(Technique.NEIGHBOURHOODS) and has_many_integers:
        by_benders: Explorer = partial(_explore, search, cuts, lambda: plug_ins_with([]), level is not None)
        for explore, first_work in ((by_benders, neighbourhoods.least_work), *root.explorers):
            heuristic = NeighbourhoodSearch(explore, guide, search.options.seed + len(accounts), neighbourhoods)
            accounts.append(Account(heuristic, heuristic.income, -first_work))
    branch_and_cut(search, cuts, root.own.over(plug_ins_with(accounts)), tune)
    for watch in watches:
        watch.check_finished_search()


def _explore(
    search: Search, cuts: Cuts, plug_ins: Callable[[], PlugIns], has_levels: bool, box: Box, point: Point
) -> bool:
    """A Benders tree of its own on a neighbourhood. It proves nothing, but its cuts hold everywhere, and are stored."""
    started, master_work = search.work.total, search.work.master
    limit = started + search.options.parameters.of(NeighbourhoodParameters).work_limit(search.work)

    def tune(model: pyscipopt.Model, variables: list[Any], _: Guard) -> None:
        configure(model, variables, search, has_levels, is_heuristic=True)
        for j in np.flatnonzero((box[0] == box[1]) & search.integer).tolist():
            model.fixVar(variables[j], box[0][j])

    def report(model: pyscipopt.Model, _: object) -> None:
        if search.work.total > limit and model.getStage() == pyscipopt.SCIP_STAGE.SOLVING:
            model.interruptSolve()

    near = [search.store.highest(x) for x in (point.x, search.best_x) if x is not None]
    cuts = Cuts.joined([cuts, *near])
    search.work.blocks += work.scip_model(cuts.gradient.nnz + len(cuts) + search.master.problem.matrix.nnz)
    with searched_by_scip(search, cuts, plug_ins(), tune, report) as (model, _):
        # All that a heuristic spends counts as work in the blocks, so that it is charged to the heuristic.
        search.work.blocks = search.work.total - master_work
        search.work.master = master_work
        return bool(model.getStatus() != "userinterrupt")
