"""When the passes end: with a proof where the tree can be listed, and otherwise by a statistical rule."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from scipbenders.model.paths import every_branch, roulette, sampled_branch
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.multistage.answers import Members
from scipbenders.multistage.floors import add_floors
from scipbenders.multistage.price_cap import PriceCap
from scipbenders.multistage.pricing import value_and_magnitude
from scipbenders.multistage.simulation import total_costs
from scipbenders.multistage.stages import FAR, Stages
from scipbenders.multistage.training import Decide, Training, Visit, forward, simulated_paths
from scipbenders.report.result import Estimate
from scipbenders.util.clock import until_optimal
from scipbenders.util.errors import NumericalTrouble, SolveError
from scipbenders.util.magnitudes import ENDLESS, FEASIBILITY_TOLERANCE, LP_NOISE, ROUNDING
from scipbenders.util.progress import Incumbent, Progress

_MISSES = 3  # sampled passes in a row without a gain, before the whole tree gets a pass
_LEAST_ITERATIONS = 16  # before the statistical rule is first tried
_LEAST_BATCH = 8  # paths of a simulation
_MOST_UNBOUNDED_ROUNDS = 50  # in which cuts still gain, before a ray is sought


@dataclass(frozen=True)
class SamplingParameters:
    """How many paths are sampled, and when sampling ends."""

    paths: int = 6  # in one forward pass, for each process
    simulated: int = 2_000  # paths for an estimate
    simulating: float = 0.1  # the fraction of a time limit that is kept for them
    stall: float = 1e-3  # without a time limit, the relative gain of the bound that counts as none


Ended = TypeVar("Ended")


class Unbounded(Exception):
    """With the names and steps of a ray."""


def sharing(graph: PolicyGraph, sampling: SamplingParameters) -> float:
    """Returns the number of LPs of a pass over the whole tree, for each LP of a sampled pass."""
    return sum(graph.visits) / (sampling.paths * sum(len(node.outcomes) for node in graph.nodes))


class Rounds:
    """Runs the passes. `best` has the visits of the incumbent, which is a solution of every node of the tree."""

    def __init__(self, stages: Stages, progress: Progress, is_listed: bool = True) -> None:
        """Only a tree that can be listed allows a proof."""
        self._stages, self._graph, self._progress, self.is_listed = stages, stages.graph, progress, is_listed
        self.training, self.best = Training(stages, progress), list[Visit]()
        self.sampling = stages.options.parameters.of(SamplingParameters)
        self.estimate: Estimate | None = None
        self.latest: list[Visit] = []  # of the last sampled paths
        self._unbounded_rounds = 0
        self._untried_cap = None if stages.cap else PriceCap.lowest(stages.graph)
        progress.unit = stages.least_cost
        stages.counts = progress.counts.techniques

    def prove(self) -> None:
        """Runs nested Benders until the gap is closed. With integer columns in later stages, a gap may be left."""
        self._capping_on_failure(self._prove)

    def sample(self, tolerance: float) -> bool:
        """Runs SDDP until the bound has stalled and lies in the confidence interval of the policy's simulated cost.

        That cost does not estimate a risk-averse objective. The simulation must then only find every path feasible.
        With integer columns in later stages the bound may never get so far, and a long stall is enough.
        Returns whether the bound has reached the interval.
        """
        return self._capping_on_failure(lambda: self._sample(tolerance))

    def _capping_on_failure(self, train: Callable[[], Ended]) -> Ended:
        """Trains at the full prices. If that fails in a model with penalties, it starts again with their price capped.

        The cap does not come first, since a model that must pay its penalties is trained once for each cap.
        """
        try:
            return train()
        except SolveError:
            if self._untried_cap is None:
                raise
            self._start_again(self._untried_cap)
            return train()

    def _start_again(self, cap: PriceCap) -> None:
        """Only the incumbent is kept, since it has been checked without any cut."""
        self._untried_cap = None
        self._stages.start_again(cap)
        self._progress.bound = self._progress.proved_bound = -math.inf
        self.training = Training(self._stages, self._progress)
        self.estimate = None
        self._unbounded_rounds = 0

    def _prove(self) -> None:
        """Sampled passes come first, while they gain more than a whole pass would in their time."""
        progress, most = self._progress, int(sharing(self._graph, self.sampling))
        while not progress.closed:
            misses = 0
            for _ in range(most):
                before = progress.bound
                self._sampled_pass()
                misses = 0 if progress.bound > before + progress.gap * abs(progress.bound) / most else misses + 1
                if misses >= _MISSES:
                    break
            with progress.timing("forward"):
                visits = self.price(self._stages.solve)
                visits = visits + forward(self._graph, self._stages.solve, every_branch, 0, self.training.unexplored)
            if not (progress.closed or self._backward(visits)):
                if progress.is_settled_by(progress.bound):
                    return
                if self._stages.cap is None and self._graph.has_later_integers and self._untried_cap is None:
                    return
                if self._stages.cap is None:
                    raise NumericalTrouble("no cut is violated, but the gap could not be closed")
                self._stages.cap = self._stages.cap.raised()  # the gap is what the cap takes off the penalties paid

    def _sample(self, tolerance: float) -> bool:
        """A test that fails twice with no new cut in between counts as a failure, if a cap may yet mend it."""
        progress, bounds, due = self._progress, [], _LEAST_ITERATIONS
        graph = self._graph
        cuts_at_last_test = None
        add_floors(self._stages)
        while True:
            self._sampled_pass()
            bounds.append(bound := progress.bound)
            allowed = tolerance * abs(bound) + FEASIBILITY_TOLERANCE * progress.unit
            if len(bounds) < due or bound == -math.inf:
                continue
            # Where no estimate can confirm a stall, that must last longer.
            has_long_stalled = bound - bounds[len(bounds) // 2] <= allowed
            has_stalled = has_long_stalled if graph.is_risk_averse else bound - bounds[len(bounds) * 3 // 4] <= allowed
            if has_stalled:
                due, estimate = len(bounds) * 5 // 4, self.simulate(self._stages.decide)
                if estimate and graph.is_risk_averse:
                    return False
                if estimate and min(progress.sign * estimate.low, progress.sign * estimate.high) <= bound + allowed:
                    return True
                has_no_news = progress.counts.cuts == cuts_at_last_test
                if graph.has_later_integers and has_long_stalled and (estimate or has_no_news):
                    return False
                if self._untried_cap and has_no_news:
                    raise NumericalTrouble("no cut is violated, but the bound stays below the simulated cost")
                cuts_at_last_test = progress.counts.cuts

    def simulate(self, decide: Decide) -> Estimate | None:
        """In growing batches, so that a stop leaves an estimate. A path that fails is learnt from.

        A path that pays a capped penalty raises the cap. It leaves no estimate, since the user's policy has no cap.
        """
        progress, totals = self._progress, np.zeros(0)
        random = np.random.default_rng([self._stages.options.seed, 1, progress.counts.iterations])
        while len(totals) < self.sampling.simulated:
            count = min(max(len(totals) // 4, _LEAST_BATCH), self.sampling.simulated - len(totals))
            with progress.timing("simulation"):
                self.latest = visits = simulated_paths(self._graph, decide, random, count)
            cap = self._stages.cap
            if cap and any(cap.is_paid(self._graph.nodes[visit.number], visit.answers.y) for visit in visits):
                self._stages.cap = cap.raised()
                self.estimate = None
                break
            totals = np.r_[totals, total_costs(visits, count, progress.sign)]
            self.estimate = Estimate.of(totals)
            if self.estimate is None:
                self._backward(visits)
                break
        return self.estimate

    def _sampled_pass(self) -> None:
        stages, progress = self._stages, self._progress
        random = np.random.default_rng([stages.options.seed, 0, progress.counts.iterations])
        with progress.timing("forward"):
            count = self.sampling.paths * stages.worker_pool.size
            ending = roulette(random, 1.0, is_shared=True)
            more = self.training.unexplored
            visits = forward(self._graph, stages.decide, sampled_branch(random), count, more, ending)
        self.estimate, self.latest = None, visits
        self._backward(visits, random)

    def _backward(self, visits: list[Visit], random: np.random.Generator | None = None) -> bool:
        """Says whether another pass may get further."""
        progress, training = self._progress, self.training
        with progress.timing("backward"):
            has_gained = training.backward(visits, random)
        self._unbounded_rounds = self._unbounded_rounds + 1 if training.has_unbounded_stage else 0
        may_yet_gain = has_gained or random is not None
        if self._unbounded_rounds > self._graph.stages + may_yet_gain * _MOST_UNBOUNDED_ROUNDS:
            self._look_further()
        progress.end_iteration()
        progress.check()
        return has_gained or training.has_unbounded_stage

    def price(self, decide: Decide) -> list[Visit]:
        """Follows every path of the tree. If all are feasible, their objective is offered as an incumbent."""
        visits = forward(self._graph, decide, every_branch, 1)
        if all(visit.answers.is_feasible.all() for visit in visits):
            value, magnitude = value_and_magnitude(self._graph, visits)
            candidate = Incumbent(visits[0].answers.y[0], value, magnitude)
            if self._progress.is_improved_by(candidate):
                self.best = visits
            self._progress.offer(candidate)
        return visits

    def _look_further(self) -> None:
        """Finds out why a stage stays unbounded whatever cuts it gets.

        Either the model is unbounded, or a ray gains only because a price is capped, or the optimum is further out.
        """
        stages, self._unbounded_rounds = self._stages, 0
        if self.is_listed:
            rays = self._solved_aside(_of_rays, is_ray=True)
            if rays._has_found_ray() and self._solved_aside(Node.without_costs).best:
                raise Unbounded(_ray(self._graph, rays.best))
            if stages.cap and rays._stages.cap != stages.cap:  # that solve had to raise the cap to stop every ray
                stages.cap = rays._stages.cap
                return
        elif stages.cap:
            stages.cap = stages.cap.raised()
            return
        if stages.radius > ENDLESS:
            raise SolveError(
                "no cuts bound one of the stages: the model seems unbounded, or its costs are too far apart"
            )
        stages.radius *= FAR

    def _has_found_ray(self) -> bool:
        """Says whether the solution of a model of rays improves the objective, and stays within every row for ever.

        A ray has no natural length, so each row is judged against its own terms.
        """
        if not self._progress.value < -self._progress.precision:
            return False
        for visit in self.best:
            data, y = self._graph.nodes[visit.number].outcomes, visit.answers.y
            members = Members.of(data, visit.incoming, visit.outcomes)
            drift = members.moved + data.W.times(y, visit.outcomes)
            sizes = data.T.sizes.times(np.abs(visit.incoming), visit.outcomes)
            sizes += data.W.sizes.times(np.abs(y), visit.outcomes)
            excess = np.maximum(members.row_lower - drift, drift - members.row_upper)
            if (excess > LP_NOISE * sizes + ROUNDING).any():
                return False
        return True

    def _solved_aside(self, change: Callable[[Node], Node], is_ray: bool = False) -> "Rounds":
        """A changed model that is bounded. Rays know neither constants nor integrality."""
        graph, nodes = self._graph, [change(node) for node in self._graph.nodes]
        nodes = [
            replace(n, problem=n.problem.replace(offset=0.0, integer=n.problem.integer & (not is_ray))) for n in nodes
        ]
        initial = dict.fromkeys(graph.initial, 0.0) if is_ray else graph.initial
        changed = PolicyGraph(nodes, graph.first, initial, cvar=graph.cvar)
        clock = self._progress.clock
        options = self._stages.options.without_own_rules()  # a user's rule knows only the user's model
        stages = Stages(changed, options, clock)
        stages.cap = self._stages.cap
        rounds = Rounds(stages, Progress(clock, 0.1, graph.sign, 0.0))
        with until_optimal(), suppress(NumericalTrouble):  # any solution will do, if its gap cannot be closed
            rounds.prove()
        return rounds


def _of_rays(node: Node) -> Node:
    rays = node.outcomes.of_rays()
    if squares := node.problem.squares:  # a square outgrows any gain along a ray
        rays.lower[:, squares.roots] = rays.upper[:, squares.roots] = 0.0
    return replace(node, outcomes=rays)


def _ray(graph: PolicyGraph, visits: list[Visit]) -> dict[str, float]:
    """Each column with its largest step in any node of the tree."""
    ray: dict[str, float] = {}
    for visit in visits:
        steps = visit.answers.y[np.abs(visit.answers.y).argmax(axis=0), np.arange(visit.answers.y.shape[1])]
        names = graph.nodes[visit.number].problem.names
        ray |= {names[j]: float(steps[j]) for j in np.flatnonzero(np.abs(steps) > FEASIBILITY_TOLERANCE)}
    return ray
