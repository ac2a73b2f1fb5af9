"""mpi-sppy: a stochastic program from a `scenario_creator`, without an extensive form."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders import BlockModel, InputError, Problem, StochasticProblem
from scipbenders.interfaces.pyomo.arrays import compile_model, pyo
from scipbenders.model.any_model import whole_problem
from scipbenders.model.block_model import ScenarioBlocks
from scipbenders.model.distribution import Distribution, Factor, Place, Target
from scipbenders.model.names import Names
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.stochastic import with_random_terms
from scipbenders.transform.quadratic import WithCopiesInTerms
from scipbenders.util.arrays import Array, entry_rows, row_lengths, row_sums, spread

_VECTORS = (Target.COST, Target.LOWER, Target.UPPER, Target.ROW_LOWER, Target.ROW_UPPER)


def from_scenarios(
    scenario_creator: Callable[..., Any],
    names: Sequence[str],
    scenario_creator_kwargs: Mapping[str, Any] | None = None,
    **more: Any,
) -> StochasticProblem:
    """Builds one Pyomo model at a time, and keeps only its numbers. Other keywords go to the creator too.

    The variables of the root node are the first stage. Rows and columns are matched by name between the scenarios.
    """
    if not len(names):
        raise InputError("names must hold at least one scenario")
    problems, chances, stages, fixed = [], [], list[list[str]](), []
    for name in names:
        model = scenario_creator(name, **(scenario_creator_kwargs or {}), **more)
        problem, stage, chance = _compiled(model, name, len(names))
        problem = whole_problem(WithCopiesInTerms(problem, np.arange(len(stage))).model)
        problems.append(
            problem.replace(
                names=Names.of(list(problem.names)), row_names=Names.of(list(problem.row_names)), locate=None
            )
        )
        stages.append(stage)
        fixed.append({entry.name: entry.value for entry in model.component_data_objects(pyo.Var) if entry.fixed})
        chances.append(chance)
        if stages[-1] != stages[0] or problem.sense != problems[0].sense:
            raise InputError(f"scenario {name!r} has another first stage or another sense than {names[0]!r}")
    _refuse_mixed_integrality(problems, len(stages[0]))
    shares = np.array(chances) / (abs(sum(chances)) or 1.0)  # as `create_EF` does, so that a subset can be solved
    return _merged(_aligned(problems, fixed), len(stages[0]), as_probabilities("the probabilities", shares))


def on_demand(
    scenario_creator: Callable[..., Any],
    names: Sequence[str],
    scenario_creator_kwargs: Mapping[str, Any] | None = None,
    **more: Any,
) -> BlockModel:
    """The same program, with each scenario made only by the process that solves it, and its probability as written.

    The first scenario is also made here, for the names of the first stage.
    """
    if not len(names):
        raise InputError("names must hold at least one scenario")

    def scenario(k: int) -> tuple[Problem, list[str], float]:
        return _compiled(scenario_creator(names[k], **(scenario_creator_kwargs or {}), **more), names[k], len(names))

    def make(k: int) -> tuple[Problem, float]:
        problem, stage, chance = scenario(k)
        if stage != first_stage:
            raise InputError(f"scenario {names[k]!r} has another first stage than {names[0]!r}")
        return problem, chance

    first, first_stage, _ = scenario(0)
    columns = list(first.names)[: len(first_stage)]
    return ScenarioBlocks(
        Problem([0] * len(columns), bounds=(None, None), sense=first.sense, names=columns), len(names), make
    )


def _compiled(model: Any, name: str, count: int) -> tuple[Problem, list[str], float]:
    """The scenario with its first stage in front, the names of that stage, and its probability."""
    nodes = getattr(model, "_mpisppy_node_list", [])
    if len(nodes) != 1:
        raise InputError(f"scenario {name!r} must have exactly one node, its root: see attach_root_node")
    if hasattr(model, "_mpisppy_variable_probability"):
        raise InputError(f"scenario {name!r} has probabilities for single variables, which cannot be honoured")
    shared = [*nodes[0].nonant_vardata_list, *nodes[0].nonant_ef_suppl_vardata_list]  # `create_EF` links both
    chance = getattr(model, "_mpisppy_probability", "uniform")
    stage = list(dict.fromkeys(variable.name for variable in shared))
    return compile_model(model, shared).problem, stage, 1 / count if chance in (None, "uniform") else float(chance)


def _refuse_mixed_integrality(problems: list[Problem], width: int) -> None:
    """The first stage is one for all, so it is integer where any scenario says so."""
    kinds: dict[str, bool] = {}
    for problem in problems:
        for name, is_integer in zip(problem.names[width:], problem.integer[width:].tolist(), strict=True):
            if kinds.setdefault(name, is_integer) != is_integer:
                raise InputError(f"{name!r} is integer in some scenarios only: solve the model of create_EF instead")


def _aligned(problems: list[Problem], fixed: list[dict[str, float | None]]) -> list[Problem]:
    """All with the rows and columns of any. A missing row is free. A missing column is at its fixed value, or 0."""
    names = Names.of(list(dict.fromkeys(name for problem in problems for name in problem.names)))
    row_names = Names.of(list(dict.fromkeys(name for problem in problems for name in problem.row_names)))

    def align(problem: Problem, constants: dict[str, float | None]) -> Problem:
        rows = np.array([row_names.positions[name] for name in problem.row_names], int)
        columns, matrix = np.array([names.positions[name] for name in problem.names]), problem.matrix
        lower = np.array([constants.get(name) or 0.0 for name in names], float)
        upper = lower.copy()
        lower[columns], upper[columns] = problem.lower, problem.upper
        return problem.replace(
            matrix=sp.csr_array(
                (matrix.data, (rows[entry_rows(matrix)], columns[matrix.indices])), (len(row_names), len(names))
            ),
            row_lower=spread(problem.row_lower, rows, len(row_names), -np.inf),
            row_upper=spread(problem.row_upper, rows, len(row_names), np.inf),
            names=names,
            row_names=row_names,
            cost=spread(problem.cost, columns, len(names), 0.0),
            integer=spread(problem.integer, columns, len(names), False),
            lower=lower,
            upper=upper,
            quadratic=problem.quadratic and problem.quadratic.moved(rows, columns),
        )

    return list(map(align, problems, fixed))


def _merged(problems: list[Problem], width: int, chances: Array) -> StochasticProblem:
    """A row goes to the first stage if it has only its columns, and is the same in all scenarios."""
    base = problems[0].replace(integer=np.any([problem.integer for problem in problems], axis=0))
    varies = sum((problem.matrix != base.matrix for problem in problems), start=base.matrix != base.matrix)
    tables = {target: np.array([getattr(problem, target.value) for problem in problems]) for target in _VECTORS}
    differs = {target: (table != table[0]).any(axis=0) for target, table in tables.items()}
    is_late = (
        (row_sums(base.matrix, base.matrix.indices >= width) + row_lengths(varies) > 0)
        | differs[Target.ROW_LOWER]
        | differs[Target.ROW_UPPER]
    )
    for terms in filter(None, (problem.quadratic for problem in problems)):
        is_late[terms.rows[terms.rows != OBJECTIVE]] = True
    early, late = np.arange(width), np.arange(width, len(base.cost))
    if not len(late):
        raise InputError("the scenarios have no variable outside the root node")
    offsets = np.array([problem.offset for problem in problems])
    first = base.restricted(np.flatnonzero(~is_late), early).replace(
        cost=chances @ tables[Target.COST][:, :width],
        offset=float(chances @ offsets),
        lower=tables[Target.LOWER][:, :width].max(axis=0),
        upper=tables[Target.UPPER][:, :width].min(axis=0),
    )

    places, values, row_places = list[Place](), list[Array](), np.cumsum(is_late) - 1
    for target, table in tables.items():
        is_of_rows = target in (Target.ROW_LOWER, Target.ROW_UPPER)
        at = np.flatnonzero(differs[target] & (is_of_rows or np.arange(table.shape[1]) >= width))
        places += [Place(target, place) for place in (row_places[at] if is_of_rows else at - width).tolist()]
        values.append(table[:, at])
    of_first_stage = {
        Target.X_EXTRA_COST: tables[Target.COST][:, :width] - first.cost,
        Target.X_EXTRA_OFFSET: offsets[:, None] - first.offset,
        Target.X_LOWER: tables[Target.LOWER][:, :width],
        Target.X_UPPER: tables[Target.UPPER][:, :width],
    }
    for target, table in of_first_stage.items():
        at = np.flatnonzero((table != table[0]).any(axis=0))
        places += [Place(target, place) for place in at.tolist()]
        values.append(table[:, at])
    rows, columns = varies.nonzero()
    for row, column in zip(row_places[rows].tolist(), columns.tolist(), strict=True):
        places.append(Place(Target.T, row, column) if column < width else Place(Target.W, row, column - width))
    if len(rows):
        values.append(np.array([problem.matrix[rows, columns] for problem in problems]))
    second = base.restricted(np.flatnonzero(is_late), late).replace(offset=0.0)
    T = base.matrix[np.flatnonzero(is_late)][:, :width]
    own = [p.quadratic and p.quadratic.moved(row_places, np.arange(len(base.cost)) - width) for p in problems]
    second.quadratic, factor = with_random_terms(Factor(places, np.hstack(values), chances), own)
    return StochasticProblem.from_parts(first, second, T, Distribution([factor]))
