"""Branch-and-Benders-cut: one SCIP search of the master, in which the handler adds the cuts as they are needed."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pyscipopt

from scipbenders.benders.alternatives import KnownPlansHandler
from scipbenders.benders.cut_rows import cut_rows
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.handler import BendersHandler
from scipbenders.benders.master import SCALE_DRIFT
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.pool import RecentlyUsed
from scipbenders.benders.search import Search
from scipbenders.model.ranges import row_too_steep_to_round
from scipbenders.model.scip_run import Guard, apply_options, optimize, stop_unless_finished
from scipbenders.model.to_scip import add_rows, build_model, forbid_false_cuts
from scipbenders.util import work
from scipbenders.util.clock import Status, Stop
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE

Tuning: TypeAlias = Callable[[pyscipopt.Model, list[Any], Guard], None]  # of SCIP, given the master's variables

_LAST = -9_000_000  # the handler's priority in enforcement: after integrality, the rows and the side constraints

# SCIP sees only the master. Each of these would reason from it alone, and could cut off the optimum.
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


@dataclass(frozen=True)
class StoreParameters:
    """How large the store of cuts is in the tree."""

    fewest_nonzeros: int = 50_000  # where the blocks give a cut as soon as a larger store would
    most_nonzeros: int = 300_000  # the store is multiplied by x several times at every node


def branch_and_cut(search: Search, cuts: Cuts, plug_ins: PlugIns, tune: Tuning = lambda *_: None) -> None:
    """Finishes the solve.

    SCIP branches on the master, starting from these cuts, which must keep its relaxation bounded. If an incumbent shows
    that the objective was badly scaled, the search starts again with a better scale.

    The incumbent and the bound are left in the search's progress.
    """
    master, progress = search.master, search.progress
    parameters = search.options.parameters.of(StoreParameters)
    worth_storing = search.work_of_round / work.PER_NUMBER  # then a look costs a round of blocks
    room = min(max(worth_storing, parameters.fewest_nonzeros), parameters.most_nonzeros)
    search.store.select = RecentlyUsed(room=int(room))
    search.store.add(cuts, for_good=True)
    master.rescale(_better_scale(search) or master.scale)
    while True:
        with suppress(_BadScale):
            return _search_once(search, cuts, plug_ins, tune)
        master.rescale(_better_scale(search) or master.scale)
        progress.bound = progress.own_bound = progress.proved_bound


def master_in_scip(search: Search, cuts: Cuts, **flags: bool) -> tuple[pyscipopt.Model, list[Any]]:
    """Presolving is off: it gains little on rows of cuts, and has returned wrong optima on tightened ones."""
    model, variables = build_model(search.master.formulation(), search.progress.clock)
    model.setPresolve(pyscipopt.SCIP_PARAMSETTING.OFF)
    model.setParam("nlp/disable", True)  # the solver behind it can run for minutes unwatched, or abort the process
    if row_too_steep_to_round(search.master.problem) is not None:  # with its usual scaling, the LP loses nodes
        model.setParam("lp/scaling", 2)
    rows, sides = cut_rows(search.master, cuts, len(variables))
    add_rows(model, variables, rows, sides, np.full(len(sides), np.inf), search.progress.clock, None, **flags)
    return model, variables


def _search_once(search: Search, cuts: Cuts, plug_ins: PlugIns, tune: Tuning) -> None:
    master, progress, earlier_nodes = search.master, search.progress, search.progress.counts.nodes

    def report(model: pyscipopt.Model, handler: BendersHandler) -> None:
        progress.counts.nodes = earlier_nodes + max(model.getNTotalNodes(), 1)
        is_solving = model.getStage() == pyscipopt.SCIP_STAGE.SOLVING
        if is_solving and (bound := master.unscaled(model.getDualbound() - FEASIBILITY_TOLERANCE)) < math.inf:
            progress.raise_bound(min(bound, handler.pruned_at, progress.cutoff))
        if progress.closed and not _better_scale(search):
            raise Stop(Status.OPTIMAL)

    def with_options(model: pyscipopt.Model, variables: list[Any], guard: Guard) -> None:
        tune(model, variables, guard)
        apply_options(model, search.options, earlier_nodes)

    progress.counts.nodes, progress.counts.master_solves = earlier_nodes + 1, progress.counts.master_solves + 1
    with progress.timing("master"), searched_by_scip(search, cuts, plug_ins, with_options, report) as (model, handler):
        stop_unless_finished(model)
        progress.raise_bound(min(handler.pruned_at, progress.cutoff))
    if _better_scale(search):
        raise _BadScale
    is_open = progress.incumbent is not None and not (progress.is_settled_by(progress.bound) or master.is_relaxed)
    if is_open and master.raise_price_cap():  # the bound may have paid a capped price in place of the true one
        raise _BadScale


@contextmanager
def searched_by_scip(
    search: Search,
    cuts: Cuts,
    plug_ins: PlugIns,
    tune: Tuning,
    report: Callable[[pyscipopt.Model, BendersHandler], None],
) -> Iterator[tuple[pyscipopt.Model, BendersHandler]]:
    """Runs SCIP on the master with the handler, and yields both for a last look. It calls `report` often."""
    model, variables = master_in_scip(search, cuts, removable=True, dynamic=True, check=False)
    guard, outer_node, counted = Guard(model), search.node, 0.0
    handler = BendersHandler(search, plug_ins, variables, guard)

    def beat() -> None:
        nonlocal counted
        if _better_scale(search):
            raise _BadScale
        if model.getStage() == pyscipopt.SCIP_STAGE.SOLVING:
            pivots = model.getNLPIterations() + model.getNStrongbranchLPIterations()
            spent = max(work.scip_search(model.getNNodes(), pivots, model.getNLPRows()), counted)
            search.work.master, counted = search.work.master + spent - counted, spent
            handler.pass_on_incumbent()
        if model.getStage() >= pyscipopt.SCIP_STAGE.SOLVING:
            report(model, handler)

    try:
        model.includeConshdlr(handler, "blocks", "Benders cuts", -_LAST, _LAST, _LAST, sepafreq=1, eagerfreq=-1)
        model.addPyCons(model.createCons(handler, "blocks", initial=False, propagate=False))
        handler.pass_on_incumbent()
        if search.progress.seeks_alternatives:
            KnownPlansHandler(search.master, search.plans, model, variables, guard)
        model.setParam("misc/allowweakdualreds", not (search.options.careful or search.master.problem.side))
        tune(model, variables, guard)
        model.setParams(_SAFE)  # the user's parameters win over all others
        forbid_false_cuts(model, search.master.problem)
        search.node = None
        optimize(model, search.progress.clock, guard, beat)
        yield model, handler
    finally:
        search.node = outer_node
        model.free()


class _BadScale(Exception):
    """The incumbent is so far from the size that the master was scaled for that SCIP's tolerances would decide."""


def _better_scale(search: Search) -> float | None:
    """A small incumbent calls for a finer scale only once the bound shows that the optimum is small too."""
    progress, suited = search.progress, search.master.suited_magnitude
    if progress.incumbent is None:
        return None
    if (magnitude := max(progress.incumbent.magnitude, progress.unit)) < suited:
        magnitude = min(magnitude + progress.value - progress.bound_on_optimum, suited)
    scale = search.master.scale_of(magnitude)
    return None if 1 / SCALE_DRIFT < scale / search.master.scale < SCALE_DRIFT else scale
