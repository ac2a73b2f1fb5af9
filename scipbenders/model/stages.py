"""Programs of many stages, as users state them in Python."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_matrix, as_names
from scipbenders.model.distribution import Factor, Place, Target
from scipbenders.model.edits import checked_copy, freeze
from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.problem import Problem
from scipbenders.model.risk import Cvar
from scipbenders.model.stochastic import Scenario, StochasticProblem
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.errors import InputError
from scipbenders.util.options import checked_cvar


@dataclass(frozen=True)
class Stage:
    """Optimises `d @ y` with `lower <= T @ x + W @ y <= upper`, where x are the columns of the stage before.

    For a Markov chain, `outcomes` has a list for each state of the chain, and `transition` has the probabilities of
    going from each state in the stage before (a row) to each in this one (a column).

    `cvar` is the pair (alpha, weight) by which the stage before judges this stage's outcomes, each with all that
    follows it. It takes the place of the `cvar` of `solve`, and (0, 0) is the expectation.

    Its arrays are copied, and cannot be edited.
    """

    outcomes: Sequence[Scenario] | Sequence[Sequence[Scenario]] = (Scenario(1.0),)
    _: KW_ONLY
    d: Any
    T: Any
    W: Any
    lower: Any = -np.inf
    upper: Any = np.inf
    y_bounds: Any = (0, np.inf)
    y_integrality: Any = 0
    names: Sequence[str] | None = None
    transition: Any = None
    cvar: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        freeze(self)


class MultiStageProblem(PolicyGraph):
    """A first stage, and the stages that follow it. Each sees its own outcome before it decides."""

    def __init__(self, first_stage: Problem, stages: Sequence[Stage]) -> None:
        if not isinstance(first_stage, Problem) or first_stage.quadratic or first_stage.side:
            raise InputError("first_stage must be a Problem with a linear objective and linear rows")
        if not isinstance(stages, Sequence) or not stages or not all(isinstance(stage, Stage) for stage in stages):
            raise InputError("stages must be a list of at least one Stage")
        before, layers = first_stage, list[_Layer]()
        for number, stage in enumerate(stages, 1):
            try:
                layers.append(_Layer.of(stage, before, len(layers[-1].factors) if layers else 1))
            except InputError as error:
                raise InputError(f"stage {number}: {error}") from None
            before = layers[-1].program.recourse
        super().__init__(_nodes(first_stage, layers), {0: 1.0})
        self.first_stage, self._later_stages = first_stage, tuple(stages)

    def as_edited(self) -> "MultiStageProblem":
        """Returns the program with a checked copy of its first stage as that is now."""
        return MultiStageProblem(checked_copy(self.first_stage), self._later_stages)


def from_two_stages(problem: StochasticProblem) -> PolicyGraph:
    layer = _Layer(problem, [problem.distribution.scenarios()], np.ones((1, 1)))
    targets = {place.target for place in layer.factors[0].places}
    return PolicyGraph(
        _nodes(problem.first_stage, [layer]),
        {0: 1.0},
        notes=list(problem.first_stage.notes),
        averaged_costs=bool(targets & {Target.X_EXTRA_COST, Target.X_EXTRA_OFFSET}),
    )


class _StageProgram(StochasticProblem):
    """A stage as the second of two. Its probabilities may sum to less than one, as a discount."""

    _may_discount = True


@dataclass(frozen=True)
class _Layer:
    """A stage as the second of two, with the outcomes of each Markov state."""

    program: StochasticProblem
    factors: list[Factor]
    transition: Array
    cvar: Cvar | None = None

    @classmethod
    def of(cls, stage: Stage, before: Problem, states_before: int) -> "_Layer":
        lists: Any = [stage.outcomes] if stage.transition is None else stage.outcomes
        if not len(lists) or not all(isinstance(outcomes, Sequence) for outcomes in lists):
            raise InputError("outcomes must be a list of Scenario, and with a transition a list of such lists")
        data = {name: getattr(stage, name) for name in ("d", "T", "W", "lower", "upper", "y_bounds", "y_integrality")}
        programs = [_StageProgram(before, outcomes, **data) for outcomes in lists]
        if any(program.recourse.quadratic for program in programs):
            raise InputError("a stage cannot have quadratic terms")
        own = programs[0].recourse
        own.names, own.sense = as_names("names", stage.names, "y", len(own.cost)), before.sense
        given = np.ones((states_before, 1)) if stage.transition is None else stage.transition
        transition = as_matrix("transition", given, states_before, len(lists)).toarray()
        for number, row in enumerate(transition):
            as_probabilities(f"the probabilities in row {number} of transition", row, may_discount=True)
        cvar = None if stage.cvar is None else checked_cvar(stage.cvar)
        return cls(programs[0], [program.distribution.factors[0] for program in programs], transition, cvar)

    @property
    def state(self) -> Array:
        """The columns of the stage before that it uses."""
        return np.unique(np.concatenate([self.program.T.indices, *(f.columns_of(Target.T)[2] for f in self.factors)]))


def _nodes(first: Problem, layers: list[_Layer]) -> list[Node]:
    """Markov states that the chain cannot reach get no node."""
    nodes: list[Node] = []
    problem, kinds = first, {0: Outcomes.of(first, sp.csr_array((len(first.row_lower), 0)))}
    unseen = None
    for stage, layer in enumerate([*layers, None]):
        state = layer.state if layer else np.zeros(0, int)
        reached = np.flatnonzero(layer.transition[list(kinds)].any(axis=0)).tolist() if layer else []
        numbers = {kind: len(nodes) + len(kinds) + place for place, kind in enumerate(reached)}
        names = list(problem.names.take(state))
        cvar = layer.cvar if layer else None
        for kind, outcomes in kinds.items():
            successors = {numbers[k]: float(p) for k, p in enumerate(layer.transition[kind] if layer else []) if p}
            nodes.append(Node(stage, kind, problem, outcomes, state, names, successors, unseen, cvar=cvar))
        if layer:
            problem, unseen = (
                layer.program.recourse.replace(sense=first.sense),
                partial(unseen_outcome, layer.program, state),
            )
            kinds = {kind: _on_state(problem, layer.program.T, layer.factors[kind], state) for kind in reached}
    return nodes


def unseen_outcome(program: StochasticProblem, state: Array, scenario: Any) -> Outcomes:
    if not isinstance(scenario, Scenario):
        raise InputError(f"an outcome must be a number or a Scenario, not {type(scenario).__name__}")
    factor = program.differences([scenario], np.ones(1))
    if not np.isin(factor.columns_of(Target.T)[2], state).all():
        raise InputError("the T of this outcome uses a column that is no part of the state")
    return _on_state(program.recourse, program.T, factor, state)


def _on_state(problem: Problem, T: Matrix, factor: Factor, state: Array) -> Outcomes:
    """T keeps only the columns of the state."""
    places = [
        Place(Target.T, place.first, int(state.searchsorted(place.second))) if place.target is Target.T else place
        for place in factor.places
    ]
    return Outcomes.of(problem, T[:, state], Factor(places, factor.values, factor.probabilities))
