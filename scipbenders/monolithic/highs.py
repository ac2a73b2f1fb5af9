"""HiGHS's simplex method, its interior point method and its MIP solver."""

from dataclasses import dataclass
from typing import Any

import highspy

from scipbenders.monolithic.protocol import Fetch, Job, Offer
from scipbenders.solvers.bounds import proved_bound
from scipbenders.solvers.highs_mip import solve_by_highs
from scipbenders.solvers.whole import solve_lp
from scipbenders.util.progress import Progress


@dataclass
class HighsLp:
    """Its bound is proved here, from the duals. Each way is tried only if those before have left the gap open."""

    name: str
    ways: tuple[dict[str, Any], ...]
    phase: str = "highs"

    def solve(self, job: Job, progress: Progress, offer: Offer, fetch: Fetch) -> None:
        problem, scale = job.scaled()

        def watch(event: Any) -> None:
            if event.callback_type == highspy.cb.HighsCallbackType.kCallbackSimplexInterrupt:
                progress.counts.pivots = event.data_out.simplex_iteration_count
            else:
                progress.counts.newton_steps = max(progress.counts.newton_steps, event.data_out.ipm_iteration_count)

        for way in self.ways:
            progress.counts.master_solves += 1
            solution = solve_lp(problem, progress.clock, watch, **way)
            if solution is None:
                return
            offer(solution.point)
            progress.prove_bound((proved_bound(problem, problem.matrix, *solution) + problem.offset) / scale)
            if progress.is_settled_by(progress.bound):
                return


class HighsMip:
    name, phase = "HiGHS's MIP solver", "highs"

    def solve(self, job: Job, progress: Progress, offer: Offer, fetch: Fetch) -> None:
        problem, scale = job.scaled()

        def report(bound: float, nodes: int) -> None:
            progress.counts.nodes = nodes
            progress.raise_bound(bound / scale)

        progress.counts.master_solves += 1
        limits = {"mip_rel_gap": job.options.gap, "mip_abs_gap": 0.0, "random_seed": job.options.seed}
        solve_by_highs(problem, progress.clock, offer, report, job.start, fetch, **limits)


SIMPLEX = HighsLp("HiGHS's simplex method", ({"solver": "simplex"},))
# By default HiGHS asks for more digits before a crossover, which can take HiPO as long again.
_CROSSOVER = {"run_crossover": "on", "start_crossover_tolerance": 1.0}
INTERIOR_POINT = HighsLp(
    "HiGHS's interior point method", ({"solver": "ipx", "run_crossover": "off"}, {"solver": "ipx"} | _CROSSOVER)
)
# HiPO's own point fails our checks so often that a second run would cost more than crossing over at once.
HIPO = HighsLp("HiGHS's interior point method HiPO", ({"solver": "hipo"} | _CROSSOVER,))
