"""The solver of Pyomo's new interface, `pyomo.contrib.solver`."""

import datetime
from typing import Any

import scipbenders
from scipbenders import Result, Status, __version__
from scipbenders.interfaces.highs_options import OPTIONS
from scipbenders.interfaces.pyomo.answer import Answer, answer_to, errors
from scipbenders.util.errors import import_extra

base: Any = import_extra("pyomo.contrib.solver.common.base", "pyomo")
configs: Any = import_extra("pyomo.contrib.solver.common.config", "pyomo")
outcomes: Any = import_extra("pyomo.contrib.solver.common.results", "pyomo")
ConfigValue: Any = import_extra("pyomo.common.config", "pyomo").ConfigValue

_CONDITIONS = {
    Status.OPTIMAL: "convergenceCriteriaSatisfied",
    Status.INFEASIBLE: "provenInfeasible",
    Status.UNBOUNDED: "unbounded",
    Status.TIME_LIMIT: "maxTimeLimit",
    Status.NODE_LIMIT: "iterationLimit",
    Status.GAP_OPEN: "iterationLimit",
    Status.INTERRUPTED: "interrupted",
}


class Solver(base.SolverBase):
    """Takes Pyomo's usual settings, and every option of `scipbenders.solve`. `result` is that of the last solve."""

    CONFIG = configs.PersistentBranchAndBoundConfig()  # as HiGHS has, so that its settings are accepted
    CONFIG.declare("warmstart_discrete_vars", ConfigValue(default=False, domain=bool))
    result: Result | None = None

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._solver = scipbenders.Solver()

    def available(self) -> Any:
        return base.Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return tuple(int(part) for part in __version__.split(".") if part.isdigit())

    def solve(self, model: Any, **given: Any) -> Any:
        started = datetime.datetime.now(datetime.UTC)
        # Ours bypass Pyomo's configuration, which would call a function and copy a variable.
        own = dict(given.pop("solver_options", None) or {}) | {name: given.pop(name) for name in OPTIONS & given.keys()}
        config = self.config(value=given, preserve_implicit=True)
        answer = answer_to(model, config, own, prices_every_lp=True, solver=self._solver)
        self.result = answer.result
        if answer.result.status is not Status.OPTIMAL and config.raise_exception_on_nonoptimal_result:
            raise errors.NoOptimalSolutionError
        if config.load_solutions:
            if answer.result.x is None:
                raise errors.NoFeasibleSolutionError
            answer.load_solution()
        results = _results(answer)
        results.solver_name, results.solver_version, results.solver_config = self.name, self.version(), config
        results.timing_info.start_timestamp = started
        results.timing_info.wall_time = (datetime.datetime.now(datetime.UTC) - started).total_seconds()
        return results


def _results(answer: Answer) -> Any:
    results, result = outcomes.Results(), answer.result
    quality = "optimal" if result.status is Status.OPTIMAL else "noSolution" if result.x is None else "feasible"
    results.termination_condition = outcomes.TerminationCondition[_CONDITIONS[result.status]]
    results.solution_status, results.solution_loader = outcomes.SolutionStatus[quality], answer
    results.solver_log, results.extra_info.mip_node_count = result.summary(), result.nodes
    if answer.compiled.objective is not None:
        results.incumbent_objective, results.objective_bound = result.objective, result.bound
    return results
