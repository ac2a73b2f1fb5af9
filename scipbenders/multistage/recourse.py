"""What one node tells those before it: its expected cost at their states, or that it has no solution there."""

from typing import NamedTuple

import numpy as np

from scipbenders.model.paths import every_branch
from scipbenders.multistage.answers import Answers, Purpose
from scipbenders.multistage.integer.choice import CutChoice
from scipbenders.multistage.shared_duals import LEAST_SOLVED, SharedDuals
from scipbenders.multistage.stages import Stages
from scipbenders.util.arrays import Array
from scipbenders.util.options import Technique

_USUAL_GAINING = 0.5  # while a smaller fraction of the cuts gains anything, more outcomes are solved


class Expectation(NamedTuple):
    """`cuts` has a line for each state. Its constant is minus infinity unless every outcome has proved a bound."""

    cuts: Array
    refusals: Array  # feasibility cuts
    refused: Array  # the states that they cut off
    by_outcome: Array | None  # a cut for each state and outcome, which only a risk measure needs


class Recourse:
    """Remembers what has gone wrong at the node, and how many of its outcomes a sampled pass should solve."""

    def __init__(self, stages: Stages, number: int) -> None:
        self._stages = stages
        self._number = number
        self._node = stages.graph.nodes[number]
        shares = stages.options.uses(Technique.SHARED_DUALS) and not self._node.problem.integer.any()
        self._shared = SharedDuals.of(self._node, stages.factor) if shares else None
        self._solved: float = LEAST_SOLVED
        self._choice = CutChoice()
        self._refusing_outcomes = set[int]()
        self.refusing_rows = set[int]()
        self.unexplored: Array | None = None  # a state after the node, at which its own cuts have failed to bound it

    def expectation(self, states: Array, random: np.random.Generator | None) -> Expectation:
        """Given random numbers, it may solve only some of the outcomes."""
        count = len(self._node.outcomes)
        if random is not None and self._shared is not None and self._solved < count / 2:
            lines, outcomes = self._some(len(states), random)
            answers = self._solve(states[lines], outcomes, is_sampled=True)
            if not self._shared.is_empty:  # it stays empty until an LP has proved a bound
                self._stages.counts[Technique.SHARED_DUALS] += len(states) * count - len(lines)
                return self._averaged(self._shared.best_cuts(states), states, lines, answers)
        lines, outcomes, _ = every_branch(self._node.outcomes.probabilities, len(states))
        answers = self._solve(states[lines], outcomes, is_sampled=random is not None)
        return self._averaged(answers.cuts.reshape(len(states), count, -1), states, lines, answers)

    def _averaged(self, cuts: Array, states: Array, lines: Array, answers: Answers) -> Expectation:
        """`cuts` has one for each state and outcome. `lines` has the state of each answer."""
        chances = self._node.outcomes.probabilities
        means = np.einsum("o,soj->sj", chances[chances > 0], cuts[:, chances > 0])
        refused = lines[~answers.is_feasible]
        means[refused, 0] = -np.inf
        by_outcome = None
        if self._stages.graph.is_risk_averse:
            by_outcome = cuts.copy()
            by_outcome[refused, :, 0] = -np.inf
        return Expectation(means, answers.cuts[~answers.is_feasible], states[refused], by_outcome)

    def adapt(self, gaining: float, rise: float) -> None:
        """Takes the fraction of its last cuts that have gained anything, and their mean gain.

        Few gain if shared duals miss much, or at the end.
        """
        self._choice.record(rise)
        wanted = self._solved * 2 ** (_USUAL_GAINING - gaining)
        self._solved = min(max(wanted, LEAST_SOLVED), len(self._node.outcomes))

    def take_note(self, answers: Answers, outcomes: Array, is_sampled: bool) -> None:
        if not answers.is_feasible.all():
            self.refusing_rows.update(answers.duals[~answers.is_feasible].nonzero()[1].tolist())
            self._refusing_outcomes.update(outcomes[~answers.is_feasible].tolist())
        unproved = np.isinf(answers.cuts[:, 0]) & (self._node.outcomes.probabilities[outcomes] > 0)
        if unproved.any():
            states, rays = answers.y[unproved][:, self._node.state], answers.rays[unproved]
            nearest = np.abs(states).sum(axis=1).argmin()  # beside a state that is far out itself, a ray would not show
            self.unexplored = states[nearest] + self._stages.radius * rays[nearest]
        if self._shared is not None and is_sampled:
            self._shared.add(answers, outcomes)

    def _solve(self, states: Array, outcomes: Array, is_sampled: bool) -> Answers:
        kind = self._choice.kind if is_sampled else Purpose.LAGRANGIAN_CUT
        answers = self._stages.solve_for_cuts(self._number, states, outcomes, kind)
        self.take_note(answers, outcomes, is_sampled)
        return answers

    def _some(self, states: int, random: np.random.Generator) -> tuple[Array, Array]:
        """Pairs of a state and an outcome: some at random, and all in which the node has been infeasible before."""
        ranks = random.random((states, len(self._node.outcomes))).argsort(axis=1)
        ranks[:, list(self._refusing_outcomes)] = 0
        lines, outcomes = (ranks < round(self._solved)).nonzero()
        return lines, outcomes
