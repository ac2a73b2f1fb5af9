"""Solves a Pyomo model, checks the answer with Pyomo's own expressions, and loads it on request."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import numpy as np

from scipbenders import Result
from scipbenders.interfaces.common import confirm, confirm_objective, duals_of, known_values, run
from scipbenders.interfaces.pyomo.arrays import Compiled, compile_model, pyo, with_every_variable
from scipbenders.model.block_model import model_and_weight
from scipbenders.model.linking import subproblem_models
from scipbenders.util.arrays import Array
from scipbenders.util.errors import import_extra

loaders: Any = import_extra("pyomo.contrib.solver.common.solution_loader", "pyomo")
errors: Any = import_extra("pyomo.contrib.solver.common.util", "pyomo")
StaleFlagManager: Any = import_extra("pyomo.core.staleflag", "pyomo").StaleFlagManager

_ROWS_CONFIRMED = 1000  # Pyomo needs longer to evaluate all rows than we need to solve many models


class Answer(loaders.SolutionLoader):
    """The solution loader of Pyomo's new interface. The classic one uses it too."""

    def __init__(self, model: Any, compiled: Compiled, result: Result, subproblems: list[Any]) -> None:
        self._pyomo_model, self.compiled, self.result = model, compiled, result
        self._subproblems = subproblems

    def get_number_of_solutions(self) -> int:
        return int(self.result.x is not None)

    def get_vars(self, vars_to_load: Iterable[Any] | None = None) -> Any:
        if self.result.x is None:
            raise errors.NoSolutionError
        if vars_to_load is None:
            of_master = zip(self.compiled.variables, self.result.x.tolist(), strict=True)
            return pyo.ComponentMap([*self.subproblem_values, *of_master])
        values = self.get_vars()
        return pyo.ComponentMap((entry, entry.value if entry.fixed else values[entry]) for entry in vars_to_load)

    @cached_property
    def subproblem_values(self) -> list[tuple[Any, float]]:
        """Pairs each variable of the subproblems that are Pyomo models with its value."""
        pairs = []
        for k, (model, _) in enumerate(map(model_and_weight, self._subproblems)):
            if hasattr(model, "component_data_objects"):
                values = self.result.block_values(k)
                entries = model.component_data_objects(pyo.Var)
                pairs += [(entry, values[entry.name]) for entry in entries if entry.name in values]
        return pairs

    def get_duals(self, cons_to_load: Iterable[Any] | None = None) -> dict[Any, float]:
        if (duals := duals_of(self.result)) is None:
            raise errors.NoDualsError
        rows = self.compiled.constraints  # those of the subproblems come after them
        by_row = dict(zip(rows, duals[: len(rows)].tolist(), strict=True))
        return by_row if cons_to_load is None else {row: by_row[row] for row in cons_to_load}

    def get_reduced_costs(self, vars_to_load: Iterable[Any] | None = None) -> Any:
        if (prices := self.result._prices) is None:
            raise errors.NoReducedCostsError
        reduced = prices.reduced_costs[: len(self.compiled.variables)].tolist()
        by_column = pyo.ComponentMap(zip(self.compiled.variables, reduced, strict=True))
        if vars_to_load is None:
            return by_column
        # A variable without a column is either unused, and so has no price, or was fixed, and so was not priced.
        return pyo.ComponentMap((entry, by_column.get(entry, np.nan if entry.fixed else 0.0)) for entry in vars_to_load)

    def load_import_suffixes(self) -> None:
        """The topmost suffix of a name gets all prices, as with HiGHS. One further down gets those of its block."""
        topmost = self._collect_and_clear_import_suffixes()
        if duals_of(self.result) is None:
            return
        prices = {"dual": (pyo.Constraint, self.get_duals()), "rc": (pyo.Var, self.get_reduced_costs())}
        for suffix in _price_suffixes(self._pyomo_model):
            kind, known = prices[suffix.local_name]
            owners = (
                known if suffix is topmost[suffix.local_name] else suffix.parent_block().component_data_objects(kind)
            )
            suffix.update((owner, known[owner]) for owner in owners if owner in known)


def answer_to(
    model: Any, config: Any, options: Mapping[str, Any], *, prices_every_lp: bool = False, **defaults: Any
) -> Answer:
    """`config` has the settings that all of Pyomo's solvers share."""
    StaleFlagManager.mark_all_as_stale()
    options = {**config.solver_options.value(), **options}
    subproblems = subproblem_models(options.get("subproblem"))
    compiled = compile_model(model)
    if subproblems:
        compiled = with_every_variable(model, compiled)
    problem, values = compiled.problem, [variable.value for variable in compiled.variables]
    usual = {
        "time_limit": config.time_limit,
        "mip_rel_gap": config.rel_gap,
        "threads": config.threads,
        "duals": bool(_price_suffixes(model)) or (None if prices_every_lp else False),
        "start": known_values(problem.names, values) if config.warmstart_discrete_vars else None,
    }
    result = run(problem, options, log_to=config.tee, **usual | defaults)
    if result.x is not None:
        _confirm(compiled, result, result.x)
    else:
        for suffix in _price_suffixes(model):  # unlike a value, a price cannot be marked as stale
            suffix.clear()
    return Answer(model, compiled, result, subproblems)


def _price_suffixes(model: Any) -> list[Any]:
    suffixes = model.component_objects(pyo.Suffix, active=True)
    return [suffix for suffix in suffixes if suffix.local_name in ("dual", "rc") and suffix.import_enabled()]


def _confirm(compiled: Compiled, result: Result, x: Array) -> None:
    stride = 1 + len(compiled.constraints) // _ROWS_CONFIRMED
    sizes = abs(compiled.problem.matrix[::stride]) @ np.abs(x)
    sizes += compiled.problem.term_totals(x, are_absolute=True)[:-1:stride]
    with _holding(compiled.variables, x):
        if compiled.objective is not None:
            confirm_objective(pyo.value(compiled.objective), compiled.problem, result)
        for row, size in zip(compiled.constraints[::stride], sizes.tolist(), strict=True):
            lower, body, upper = row.to_bounded_expression(True)
            confirm(f"the constraint {row.name!r}", pyo.value(body), lower, upper, size)


@contextmanager
def _holding(variables: list[Any], x: Array) -> Iterator[None]:
    """Past `set_value`, which would also change what Pyomo takes to be stale."""
    before = [variable._value for variable in variables]
    try:
        for variable, value in zip(variables, x.tolist(), strict=True):
            variable._value = value
        yield
    finally:
        for variable, value in zip(variables, before, strict=True):
            variable._value = value
