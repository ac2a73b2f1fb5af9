"""The classic algorithm (Benders 1962): solve the master, solve the blocks, add the cuts, until the bounds meet.

An integer master starts with the cuts of its LP relaxation (McDaniel and Devine 1977), and the next best solutions of
each master solve give cuts too.
"""

import math

import numpy as np

from scipbenders.algorithms.block_cuts import solve_strong_root
from scipbenders.algorithms.root import Root
from scipbenders.algorithms.tree import finish_by_tree
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.tree import master_in_scip
from scipbenders.model.scip_run import apply_options, optimize, stop_unless_finished
from scipbenders.model.to_scip import forbid_false_cuts
from scipbenders.subproblems.audit import CutAudit
from scipbenders.util.clock import Status, Stop
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.options import Technique

_SOLUTIONS_OF_MASTER = 8  # the best so many of each master solve give cuts


def solve_by_classic_loop(root: Root, audit: CutAudit | None) -> None:
    master, progress, seen = root.search.master, root.search.progress, set[bytes]()
    solve_master = MipMaster(relaxation := _first_relaxation(root))

    def cuts_at(search: Search, point: Point) -> Cuts:
        try:
            cuts = master.violated(search.examine(master.rounded(point.x)).cuts, point)
            for other in solve_master.next_best:
                if other.value < progress.value:
                    relaxation.add(master.violated(search.try_point(master.rounded(other.x)).cuts, other))
        finally:
            progress.end_iteration()
        progress.check()
        is_new = (key := point.x.tobytes() + point.theta.tobytes()) not in seen
        seen.add(key)
        return cuts if is_new else Cuts.none(master.width)

    def end_last_iteration() -> None:
        if progress.closed:
            progress.end_iteration()

    if cut_loop(relaxation, PlugIns(cuts_at, heuristic=root.rescue), solve_master, end_last_iteration):
        progress.notes.append("the classic loop stalled at the solver's tolerances, and a tree search finished it")
    elif not progress.incumbent and master.needs_tree:
        return progress.raise_bound(math.inf)
    return finish_by_tree(root, relaxation.cuts, audit)


def _first_relaxation(root: Root) -> Relaxation:
    progress, options = root.search.progress, root.search.options
    if not (root.search.master.needs_tree and options.uses(Technique.FRACTIONAL_CUTS)):
        root.start()
        return root.relaxation
    try:
        with progress.timing("root"):
            solve_strong_root(root)
            return root.relaxation
    finally:  # all of it is the first iteration
        progress.counts.master_solves += 1
        progress.end_iteration()


class MipMaster:
    """Solves the master with its integer columns, and keeps its next best solutions."""

    def __init__(self, relaxation: Relaxation) -> None:
        self._relaxation, self.next_best = relaxation, list[Point]()
        relaxation.drops_old_cuts = False

    def __call__(self) -> Point | None:
        search = self._relaxation.search
        progress, limit = search.progress, search.options.node_limit
        if limit is not None and progress.counts.nodes >= limit:
            raise Stop(Status.NODE_LIMIT)
        with progress.timing("master"):
            point = self._relaxation.solve()  # which keeps the master bounded
            progress.counts.master_solves += 1
            if search.master.needs_tree:
                points = self._by_scip(search)
                point, self.next_best = points[0] if points else None, points[1:]
        return point

    def _by_scip(self, search: Search) -> list[Point]:
        master, progress = search.master, search.progress
        model, variables = master_in_scip(search, self._relaxation.cuts)
        try:
            apply_options(model, search.options, progress.counts.nodes)
            forbid_false_cuts(model, master.problem)
            optimize(model, progress.clock)
            progress.counts.nodes += max(model.getNTotalNodes(), 1)
            stop_unless_finished(model, ("optimal", "infeasible", "inforunbd"))
            if model.getStatus() != "optimal":
                return []
            progress.raise_bound(master.unscaled(model.getDualbound() - FEASIBILITY_TOLERANCE))
            return [
                master.point(np.array([found[v] for v in variables]))
                for found in model.getSols()[:_SOLUTIONS_OF_MASTER]
            ]
        finally:
            model.free()
