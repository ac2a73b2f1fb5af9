"""The cut loop. Every algorithm in the package runs it, each with its own plug-ins."""

from collections.abc import Callable

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns, Stabilisation
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search


def cut_loop(
    relaxation: Relaxation,
    plug_ins: PlugIns,
    solve_master: Callable[[], Point | None] | None = None,
    after_round: Callable[[], None] = lambda: None,
) -> Point | None:
    """Raises the master's bound by cuts.

    It solves the master, by default as an LP, solves the blocks and adds their cuts, until no cut removes the master's
    point or the stopping rule says so. Without a stabilisation, this is the cutting-plane method of Kelley (1960).

    Returns the master's last point, or None if the master is infeasible.
    """
    search = relaxation.search
    while (point := (solve_master or relaxation.solve)()) is not None:
        after_round()
        search.run(plug_ins.heuristic, point)
        search.progress.check()
        if plug_ins.stopping(search, point) or not len(cuts := next_cuts(search, point, plug_ins.stabilisation)):
            break
        relaxation.add(cuts)
    return point


def next_cuts(search: Search, point: Point, stabilisation: Stabilisation) -> Cuts:
    """One round: the cuts that the stabilisation leads to, or else those at the master's own point."""
    cuts = stabilised_cuts(search, point, stabilisation)
    return search.violated(search.separate(point.x).cuts, point) if cuts is None else cuts


def stabilised_cuts(search: Search, point: Point, stabilisation: Stabilisation) -> Cuts | None:
    """None if the stabilisation proposes nothing, or if its cuts leave the point where it is.

    Before the tree, cuts that a stabilisation has made itself are taken even so, since they may guide its next step.
    """
    answer = stabilisation(search, point)
    if isinstance(answer, Cuts):
        return answer if search.node is None or search.violated(answer, point) else None
    return None if answer is None else search.violated(search.separate(np.asarray(answer, float)).cuts, point) or None
