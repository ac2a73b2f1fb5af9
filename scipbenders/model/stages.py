"""Programs of many stages, as users state them in Python."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_matrix, as_names
from scipbenders.model.distribution import Distribution, Factor, Place, Target
from scipbenders.model.edits import checked_copy, freeze
from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.problem import Problem
from scipbenders.model.risk import Cvar
from scipbenders.model.stochastic import Scenario, StochasticProblem
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.errors import InputError
from scipbenders.util.options import check_number, checked_cvar, plain


@dataclass(frozen=True)
class Stage:
    """Optimises `d @ y` with `lower <= T @ x + W @ y <= upper`, where x are the columns of the stage before.

    A `hessian` H adds y'Hy / 2 to the objective, in every outcome.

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
    hessian: Any = None
    names: Sequence[str] | None = None
    row_names: Sequence[str] | None = None
    transition: Any = None
    cvar: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        freeze(self)


class MultiStageProblem(PolicyGraph):
    """A first stage, and the stages that follow it. Each sees its own outcome before it decides.

    `first_outcomes` make the first stage random too. They change its sides, its costs `d` and its matrix `W`.

    With `cycle=(stage, discount)`, the last stage is followed by that stage again, and the discount multiplies all
    that follows each return. The first stage is number 0, and cannot be returned to.
    """

    def __init__(
        self,
        first_stage: Problem,
        stages: Sequence[Stage],
        *,
        first_outcomes: Sequence[Scenario] | None = None,
        cycle: tuple[int, float] | None = None,
    ) -> None:
        if not isinstance(first_stage, Problem) or first_stage.side or first_stage.has_quadratic_rows:
            raise InputError("first_stage must be a Problem with linear rows")
        if not isinstance(stages, Sequence) or not stages or not all(isinstance(stage, Stage) for stage in stages):
            raise InputError("stages must be a list of at least one Stage")
        layers = [_Layer.first(first_stage, first_outcomes)]
        for number, stage in enumerate(stages, 1):
            try:
                layers.append(_Layer.of(stage, layers[-1]))
            except InputError as error:
                raise InputError(f"stage {number}: {error}") from None
        super().__init__(_nodes(layers, None if cycle is None else _way_back(cycle, stages, layers)), {0: 1.0})
        self.check_discounts()
        self.first_stage = first_stage
        self._later_stages = tuple(stages)
        self._first_outcomes = None if first_outcomes is None else tuple(first_outcomes)
        self._cycle = None if cycle is None else (cycle[0], cycle[1])

    def as_edited(self) -> "MultiStageProblem":
        """Returns the program with a checked copy of its first stage as that is now."""
        first_stage = checked_copy(self.first_stage)
        return MultiStageProblem(
            first_stage, self._later_stages, first_outcomes=self._first_outcomes, cycle=self._cycle
        )


def from_two_stages(problem: StochasticProblem) -> PolicyGraph:
    recourse = problem.recourse.replace(sense=problem.first_stage.sense)
    layer = _Layer(recourse, problem, [problem.distribution.scenarios()], np.ones((1, 1)))
    targets = {place.target for place in layer.factors[0].places}
    return PolicyGraph(
        _nodes([_Layer.first(problem.first_stage), layer]),
        {0: 1.0},
        notes=list(problem.first_stage.notes),
        has_random_terms=Target.TERM in targets,
        averaged_costs=bool(targets & {Target.X_EXTRA_COST, Target.X_EXTRA_OFFSET}),
    )


class _StageProgram(StochasticProblem):
    """A stage as the second of two. Its probabilities may sum to less than one, as a discount."""

    _may_discount = True


@dataclass(frozen=True)
class _Layer:
    """A stage as the second of two, with the outcomes of each Markov state."""

    problem: Problem
    program: StochasticProblem
    factors: list[Factor]
    transition: Array
    cvar: Cvar | None = None

    @classmethod
    def first(cls, problem: Problem, outcomes: Sequence[Scenario] | None = None) -> "_Layer":
        """Returns the first stage as one that follows a stage without columns."""
        T = sp.csr_array((len(problem.row_lower), 0))
        program = StochasticProblem.from_parts(Problem([]), problem, T, Distribution([]))
        outcomes = [Scenario(1.0)] if outcomes is None else outcomes
        if not isinstance(outcomes, Sequence) or not all(isinstance(outcome, Scenario) for outcome in outcomes):
            raise InputError("first_outcomes must be a list of Scenario")
        _refuse_hessians(outcomes)
        chances = as_probabilities("the probabilities of first_outcomes", [each.probability for each in outcomes])
        return cls(problem, program, [program.differences(outcomes, chances)], np.ones((1, 1)))

    @classmethod
    def of(cls, stage: Stage, before: "_Layer") -> "_Layer":
        lists: Any = [stage.outcomes] if stage.transition is None else stage.outcomes
        if not len(lists) or not all(isinstance(outcomes, Sequence) for outcomes in lists):
            raise InputError("outcomes must be a list of Scenario, and with a transition a list of such lists")
        data = {name: getattr(stage, name) for name in ("d", "T", "W", "lower", "upper", "y_bounds", "y_integrality")}
        programs = [_StageProgram(before.problem, outcomes, hessian=stage.hessian, **data) for outcomes in lists]
        for outcomes in lists:
            _refuse_hessians(outcomes)
        own = programs[0].recourse
        own.sense = before.problem.sense
        own.names = as_names("names", stage.names, "y", len(own.cost))
        own.row_names = as_names("row_names", stage.row_names, "r", len(own.row_lower))
        given = np.ones((len(before.factors), 1)) if stage.transition is None else stage.transition
        transition = as_matrix("transition", given, len(before.factors), len(lists)).toarray()
        for number, row in enumerate(transition):
            as_probabilities(f"the probabilities in row {number} of transition", row, may_discount=True)
        cvar = None if stage.cvar is None else checked_cvar(stage.cvar)
        return cls(own, programs[0], [program.distribution.factors[0] for program in programs], transition, cvar)

    @cached_property
    def incoming(self) -> Array:
        """The columns of the stage before that it uses."""
        return np.unique(np.concatenate([self.program.T.indices, *(f.columns_of(Target.T)[2] for f in self.factors)]))


class _Step(NamedTuple):
    """The stage that follows another, and the probabilities between their Markov states."""

    stage: int
    transition: Array


def _way_back(cycle: Any, stages: Sequence[Stage], layers: list[_Layer]) -> _Step:
    """Returns the step after the last stage. That must look like the stage that it stands in for."""
    if not isinstance(cycle, tuple | list) or len(cycle) != 2:
        raise InputError(f"cycle must be a pair (stage, discount), not {cycle!r}")
    stage, discount = map(plain, cycle)
    check_number("the stage of cycle", stage, least=1, most=len(stages), whole=True)
    check_number("the discount of cycle", discount, least=0, most=1)
    if discount == 0:
        raise InputError("the discount of cycle must be above 0")
    if len(layers[-1].problem.cost) != len(layers[stage - 1].problem.cost):
        raise InputError(
            f"cycle: the T of stage {stage} is applied to the last stage too, so that must have as many columns as"
            f" stage {stage - 1}, with the state in the same places"
        )
    if stages[stage - 1].transition is None:
        return _Step(stage, np.full((len(layers[-1].factors), 1), discount))
    if len(layers[-1].factors) != len(layers[stage - 1].factors):
        raise InputError(
            f"cycle: the transition of stage {stage} is applied to the last stage too, so that must have as many"
            f" Markov states as stage {stage - 1}"
        )
    return _Step(stage, discount * layers[stage].transition)


def _nodes(layers: list[_Layer], way_back: _Step | None = None) -> list[Node]:
    """Returns a node for each Markov state that the chain can reach."""
    steps = [*(_Step(stage, layers[stage].transition) for stage in range(1, len(layers))), way_back]
    edges = nx.DiGraph()
    for stage, step in enumerate(steps):
        if step:
            for kind, following in np.argwhere(step.transition).tolist():
                edges.add_edge((stage, kind), (step.stage, following), chance=float(step.transition[kind, following]))
    reached = [(0, 0), *sorted(nx.descendants(edges, (0, 0)))]
    numbers = {place: number for number, place in enumerate(reached)}

    nodes = []
    for stage, kind in reached:
        layer = layers[stage]
        step = steps[stage]
        state = layers[step.stage].incoming if step else np.zeros(0, int)
        node = Node(
            stage=stage,
            name=kind,
            problem=layer.problem,
            outcomes=_on_state(layer.problem, layer.program.T, layer.factors[kind], layer.incoming),
            state=state,
            state_names=list(layer.problem.names.take(state)),
            successors={numbers[place]: edge["chance"] for place, edge in edges[stage, kind].items()},
            unseen=partial(unseen_outcome, layer.program, layer.incoming),
            cvar=layers[step.stage].cvar if step else None,
        )
        nodes.append(node)
    return nodes


def _refuse_hessians(outcomes: Sequence[Scenario]) -> None:
    if any(outcome.hessian is not None for outcome in outcomes):
        raise InputError("an outcome cannot have a hessian of its own: give one to its whole stage")


def unseen_outcome(program: StochasticProblem, state: Array, scenario: Any) -> Outcomes:
    if not isinstance(scenario, Scenario):
        raise InputError(f"an outcome must be a number or a Scenario, not {type(scenario).__name__}")
    _refuse_hessians([scenario])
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
