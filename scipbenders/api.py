"""The public functions."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from scipbenders.base.atomic import PathLike
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.base.events import Event
from scipbenders.base.options import Options, plain
from scipbenders.files.reading import ModelSource, read_source
from scipbenders.files.text import DEFAULT_MAX_FILE_MB
from scipbenders.files.writing import write_problem
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.oracles.linear.rules import CutRule
from scipbenders.parallel.mpi import led_by_rank_zero
from scipbenders.report.result import Result
from scipbenders.report.structure import Structure
from scipbenders.solving.inspection import inspect_problem, inspect_stochastic
from scipbenders.solving.pipeline import DEFAULT_MAX_SCENARIOS, Source, check_scenario_count, solve_source
from scipbenders.solving.request import GivenPoint, MasterColumns, Request, Subproblems, as_subproblems


def solve(
    source: ModelSource,
    *,
    method: str = "tree",
    master: MasterColumns | None = None,
    time_limit: float | None = None,
    gap: float = 1e-6,
    big_m: float | None = None,
    node_limit: int | None = None,
    seed: int = 0,
    scip_params: Mapping[str, Any] | None = None,
    decomposition: PathLike | None = None,
    start: GivenPoint | None = None,
    subproblem: Subproblems | None = None,
    cut_rule: str | CutRule = "lifted",
    callback: Callable[[Event], Any] | None = None,
    check_cuts: GivenPoint | None = None,
    duals: bool = False,
    samples: int | None = None,
    workers: int = 1,
    mpi: bool = False,
    lp_engine: str = "auto",
    disable: Collection[str] = (),
    max_scenarios: int = DEFAULT_MAX_SCENARIOS,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Result:
    """Solves a MILP or a two-stage stochastic program.

    Args:
        source: A path, the paths of SMPS files, a `pyscipopt.Model`, a `Problem` or a `StochasticProblem`.
        method: "tree", "classic", "direct" (plain SCIP) or "auto" (tree or direct, by the structure).
        master: Names, glob patterns or SCIP variables, or "auto". Integer columns are always in the master.
            Without it, the best split that the matrix shows is taken.
        time_limit: Seconds, counted from this call.
        gap: The relative gap that counts as optimal.
        big_m: The first price of slack. It changes the speed, never the answer.
        node_limit: The most branch-and-bound nodes.
        seed: For SCIP and for all sampling.
        scip_params: Parameters for the SCIP that searches the master.
        decomposition: A `.dec` or `.ann` file.
        start: Values of the master columns: a mapping, a vector or a `.sol` file.
        subproblem: A function or `Subproblem`, or a list of them; `source` is then the master alone.
        cut_rule: "lifted", "standard", "pareto" or a function of `Blocks`.
        callback: Called with each `Event`; a true answer stops the solve.
        check_cuts: A feasible solution, in any form of `start`. A cut that removes it raises `SolveError`.
        duals: Also finds `result.duals` and `result.reduced_costs`; for a MILP, with the integer columns fixed.
        samples: Solves a sample of this many scenarios, and estimates the true cost of its solution.
        workers: The number of processes that solve blocks, this one included.
        mpi: Spreads the blocks over MPI ranks. Every rank makes this call.
        lp_engine: "scip", "highs", or "auto" for HiGHS on large blocks and SCIP's LP solver on the rest.
        disable: Names of speed-up techniques to switch off.
        max_scenarios: Models with more scenarios are refused.
        max_file_mb: Files that unpack to more are refused.

    Raises:
        InputError: A file or argument cannot be used.
        Interrupted: Ctrl-C was pressed. It is a `KeyboardInterrupt` with a `result`.
        SolveError: Numerical trouble stopped the solve. It has a `result` too.
    """

    def job() -> Result:
        if not isinstance(scip_params, Mapping | None):
            raise InputError("scip_params must map names to values")
        options = Options(
            method=method,
            time_limit=time_limit,
            gap=gap,
            big_m=big_m,
            node_limit=node_limit,
            seed=seed,
            scip_params=dict(scip_params or {}),
            cut_rule=cut_rule,
            lp_engine=lp_engine,
            disable=(disable,) if isinstance(disable, str) else tuple(disable),
            workers=workers,
            mpi=mpi,
        )
        request = Request(
            options, master, decomposition, as_subproblems(subproblem), callback, start, check_cuts, bool(duals)
        )
        return solve_source(Source(source, plain(samples), plain(max_scenarios), plain(max_file_mb)), request)

    return led_by_rank_zero(job) if mpi else job()


def read(source: ModelSource, *, max_file_mb: float = DEFAULT_MAX_FILE_MB) -> Problem | StochasticProblem:
    """Reads any source that `solve` takes, so that it can be looked at, or solved many times."""
    return read_source(source, max_file_mb, Clock())


def write(source: ModelSource, path: PathLike) -> None:
    """Writes any source as `.mps` or `.cip`; a stochastic program is written as its extensive form."""
    problem = read(source)
    if isinstance(problem, StochasticProblem):
        check_scenario_count(problem, DEFAULT_MAX_SCENARIOS)
        problem = ScenarioSet(problem).extensive_form()
    write_problem(problem, path)


def inspect(
    source: ModelSource,
    *,
    master: MasterColumns | None = None,
    decomposition: PathLike | None = None,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Structure:
    """The decomposition that `solve` would use with the same arguments."""
    request, problem = Request(Options(), master, decomposition), read(source, max_file_mb=max_file_mb)
    return inspect_problem(problem, request) if isinstance(problem, Problem) else inspect_stochastic(problem, request)
