"""The public functions."""

import time
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from scipbenders.analysis.explain import explain_model
from scipbenders.base.atomic import PathLike
from scipbenders.base.clock import Clock, Stop
from scipbenders.base.errors import InputError
from scipbenders.base.events import Event
from scipbenders.base.options import DEFAULT_MAX_FILE_MB, Options, plain
from scipbenders.base.signals import interruptible_by_sigterm
from scipbenders.benders.plug_ins import CutRule, Heuristic, Separator, Stabilisation, Stopping
from scipbenders.files.archive import check_unpacked_size
from scipbenders.files.outputs import refuse_overwriting
from scipbenders.files.reading import DEFAULT_MAX_SCENARIOS, ModelSource, ReadModel, files_of, read_source
from scipbenders.files.writing import write_problem
from scipbenders.interfaces import handed_over
from scipbenders.model.linking import subproblem_models, with_subproblems
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.nested.policy import Policy
from scipbenders.parallel.mpi import led_by_rank_zero
from scipbenders.plugins.own import OwnPlugIns
from scipbenders.reformulation.quadratic import fit_for_file
from scipbenders.report.explanation import Explanation
from scipbenders.report.result import Result
from scipbenders.report.structure import Structure
from scipbenders.report.worth import Worth
from scipbenders.solver.files import check_files
from scipbenders.solver.inspection import inspect_problem, inspect_stochastic
from scipbenders.solver.on_demand.run import with_block_values
from scipbenders.solver.request import GivenPoint, MasterColumns, Request, Subproblems, as_subproblems
from scipbenders.solver.reuse.memory import Memory, Remembered
from scipbenders.solver.source import Source, as_graph, check_scenario_count, held_whole, solve_source, unread
from scipbenders.solver.stochastic.evaluation import evaluate_plan
from scipbenders.solver.stochastic.worth import find_worth


@interruptible_by_sigterm
def solve(
    source: ModelSource,
    *,
    method: str = "auto",
    master: MasterColumns | None = None,
    time_limit: float | None = None,
    gap: float = 1e-6,
    big_m: float | None = None,
    node_limit: int | None = None,
    seed: int = 0,
    scip_params: Mapping[str, Any] | None = None,
    decomposition: PathLike | None = None,
    start: GivenPoint | None = None,
    subproblem: Subproblems | ModelSource | Sequence[ModelSource] | None = None,
    cut_rule: str | CutRule = "lifted",
    feasibility_rule: CutRule | None = None,
    stabilisation: Stabilisation | None = None,
    stopping: Stopping | None = None,
    separator: Separator | Sequence[Separator] | None = None,
    heuristic: Heuristic | Sequence[Heuristic] | None = None,
    callback: Callable[[Event], Any] | None = None,
    check_cuts: GivenPoint | None = None,
    duals: bool = False,
    alternatives: int | None = None,
    cvar: tuple[float, float] | None = None,
    checkpoint: PathLike | None = None,
    policy: PathLike | None = None,
    block_solutions: PathLike | None = None,
    samples: int | None = None,
    replications: int | None = None,
    workers: int | None = None,
    mpi: bool = False,
    lp_engine: str = "auto",
    disable: Collection[str] = (),
    max_scenarios: int = DEFAULT_MAX_SCENARIOS,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Result:
    """Solves a MILP or a stochastic program, either of which may have convex quadratic terms.

    Args:
        source: A path, the paths of SMPS files, a `pyscipopt.Model`, a `Problem`, a `StochasticProblem`, a
            `MultiStageProblem`, a `BlockModel`, an Antares study, or a model of Pyomo, PuLP, CVXPY, linopy or PyPSA.
        method: "tree", "classic", "direct" (plain SCIP), "nested" (for many stages) or "auto": Benders where it pays,
            and otherwise the solver that suits the whole model. An argument that only Benders can honour rules out the
            latter.
        master: Names, glob patterns or SCIP variables, or "auto". Integer columns that it leaves out stay in
            their blocks, if several blocks have some. Without it, the best split that the matrix shows is taken.
        time_limit: Seconds, counted from this call.
        gap: The relative gap that counts as optimal.
        big_m: The first price of slack. It changes the speed, never the answer.
        node_limit: The most branch-and-bound nodes.
        seed: For SCIP and for all sampling.
        scip_params: Parameters for the SCIP that searches the master.
        decomposition: A `.dec` or `.ann` file.
        start: Values of the master columns: a mapping, a vector or a `.sol` file.
        subproblem: A model that shares columns with `source` by their names, a function or a `Subproblem`. It may
            be a list of models, or of the others. `source` is then the master alone.
        cut_rule: "lifted", "standard", "pareto" or a function of `Blocks`.
        feasibility_rule: The same for infeasible blocks.
        stabilisation: Chooses where the blocks are solved next, in place of in-out and the level method.
        stopping: Decides when the rounds of cuts at fractional points end, in place of our rules.
        separator: Finds valid inequalities on the master's columns. It may be a list.
        heuristic: Proposes solutions of the master, beside our heuristics. It may be a list.
        callback: Called with each `Event`; a true answer stops the solve.
        check_cuts: A feasible solution, in any form of `start`. A cut that removes it raises `SolveError`.
        duals: Also finds `result.duals` and `result.reduced_costs`; for a MILP, with the integer columns fixed.
        alternatives: Also finds `result.alternatives`: so many best plans that differ in the master's integer columns.
        cvar: `(alpha, weight)`. Optimises (1 - weight) times the expectation, plus weight times the mean of the worst
            1 - alpha.
        checkpoint: A file to which the solve is saved now and then, and from which it resumes.
        policy: The same for the policy of method "nested", which it implies.
        block_solutions: For a `BlockModel`, a folder into which each process writes the solutions of its blocks.
        samples: Solves a sample of this many scenarios, and estimates the true cost of its solution.
        replications: Bounds the optimality gap of the sampled solution by so many further samples.
        workers: The number of processes that solve blocks, this one included. Without it, a long solve by
            method "auto" takes on the spare cores.
        mpi: Spreads the blocks over MPI ranks. Every rank makes this call.
        lp_engine: "scip", "highs", or "auto" for HiGHS on large blocks and SCIP's LP solver on the rest.
        disable: Names of speed-up techniques to switch off, or "all" for the textbook algorithm.
        max_scenarios: With more, a model of two stages is refused, and one of many has its paths sampled.
        max_file_mb: Files that unpack to more are refused.

    Raises:
        InputError: A file or argument cannot be used.
        Interrupted: Ctrl-C was pressed, or SIGTERM came. It is a `KeyboardInterrupt` with a `result`.
        SolveError: Numerical trouble stopped the solve. It has a `result` too.
    """
    source, memory = source if isinstance(source, Remembered) else (source, None)
    models = subproblem_models(subproblem)
    if models:
        source = with_subproblems(source, models)

    def given() -> Source:
        limits = plain(max_scenarios), plain(max_file_mb)
        return Source(handed_over(source), plain(samples), *limits, plain(replications))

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
            feasibility_rule=feasibility_rule,
            lp_engine=lp_engine,
            disable=(disable,) if isinstance(disable, str) else tuple(disable),
            workers=1 if workers is None else workers,
            mpi=mpi,
            cvar=cvar,
            max_file_mb=plain(max_file_mb),
        )
        request = Request(
            options,
            master,
            decomposition,
            as_subproblems(None if models else subproblem),
            callback,
            start,
            check_cuts,
            bool(duals),
            checkpoint,
            OwnPlugIns.of(stabilisation, stopping, separator, heuristic),
            plain(alternatives),
            memory,
            block_solutions,
            policy,
            may_take_cores=workers is None and method == "auto",
        )
        model = given()
        check_files(model, request, models)
        return solve_source(model, request.with_method_settled())

    if not mpi:
        return job()
    result = led_by_rank_zero(job, lambda: given().read(Clock()))
    return with_block_values(result, lambda: given().read(Clock()), max_file_mb) if result.block_costs else result


class Solver:
    """Solves a model again and again as it is edited, and keeps from each solve whatever is still valid.

    It takes every option of `solve`. The answers are those of `solve`, and their notes say what was reused.
    """

    def __init__(self, **options: Any) -> None:
        self.options, self._memory = _known(options), Memory()

    def solve(self, source: ModelSource, **options: Any) -> Result:
        """Options that are given here hold for this solve alone."""
        remembered: Any = Remembered(source, self._memory)
        return solve(remembered, **self.options | _known(options))

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_memory": Memory()}  # LP solvers cannot be copied


def _known(options: dict[str, Any]) -> dict[str, Any]:
    for name in options.keys() - (solve.__kwdefaults__ or {}):
        raise InputError(f"solve has no option {name!r}")
    return options


@interruptible_by_sigterm
def explain(
    source: ModelSource,
    *,
    time_limit: float | None = None,
    max_scenarios: int = DEFAULT_MAX_SCENARIOS,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Explanation:
    """Finds rows and bounds that make a model infeasible, none of which is spare.

    At the time limit it returns the smallest such set so far. Ctrl-C raises `Interrupted`, with that set as `result`.
    """
    clock = Clock(Options(time_limit=time_limit).time_limit)
    given = Source(handed_over(source), None, plain(max_scenarios), plain(max_file_mb))
    try:
        problem = given.read_and_listed("explain", clock)
        return explain_model(problem if isinstance(problem, Problem) else ScenarioSet(problem), clock)
    except Stop as stop:
        return Explanation(str(stop.status))


@interruptible_by_sigterm
def evaluate(
    source: ModelSource,
    x: GivenPoint,
    *,
    time_limit: float | None = None,
    samples: int | None = None,
    seed: int = 0,
    workers: int = 1,
    max_scenarios: int = DEFAULT_MAX_SCENARIOS,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Result:
    """Prices a plan: the first stage, or the integer columns, held at x, in any form of `start`.

    `result.scenarios` has the cost of each scenario, which is infinite where the plan is infeasible.
    """
    options = Options(time_limit=time_limit, seed=seed, workers=workers, max_file_mb=max_file_mb)
    given, clock = Source(handed_over(source), plain(samples), max_scenarios, max_file_mb), Clock(options.time_limit)
    started = time.perf_counter()
    try:
        return evaluate_plan(given.read_and_listed("evaluate", clock, options.seed), x, options, clock)
    except Stop as stop:
        return unread(Request(options), clock, started, stop.status)


@interruptible_by_sigterm
def value(
    source: ModelSource,
    *,
    time_limit: float | None = None,
    gap: float = 1e-9,
    samples: int | None = None,
    seed: int = 0,
    workers: int = 1,
    max_scenarios: int = DEFAULT_MAX_SCENARIOS,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Worth:
    """Whether a two-stage program was worth its scenarios: `rp`, `ev`, `eev`, `ws`, `vss` and `evpi`."""
    options = Options(time_limit=time_limit, gap=gap, seed=seed, workers=workers)
    given, clock = Source(handed_over(source), plain(samples), max_scenarios, max_file_mb), Clock(options.time_limit)
    try:
        problem = given.read_and_listed("value", clock, options.seed)
    except Stop:
        return Worth("minimize", None, None, None, None, ["the time limit was reached before the model had been read"])
    if isinstance(problem, Problem):
        raise InputError("value applies only to a stochastic program of two stages")
    worth = find_worth(problem, options, clock)
    worth.notes.extend([f"the figures are those of a sample of {samples:,} scenarios"] if samples else [])
    return worth


def read(source: ModelSource, *, max_file_mb: float = DEFAULT_MAX_FILE_MB) -> ReadModel:
    """Reads any source that `solve` takes, so that it can be looked at, or solved many times.

    SMPS files of more than two stages give their extensive form, if they have few enough scenarios for that.
    """
    model = read_source(handed_over(source), max_file_mb, Clock())
    is_flattened = isinstance(model, PolicyGraph) and model.flatten and model.count <= DEFAULT_MAX_SCENARIOS
    return _whole(model, "read") if is_flattened else model


def _whole(model: ReadModel, purpose: str) -> Problem | StochasticProblem:
    return held_whole(model, purpose, DEFAULT_MAX_SCENARIOS, Clock())


def load_policy(path: PathLike, source: ModelSource, *, max_file_mb: float = DEFAULT_MAX_FILE_MB) -> Policy:
    """One that was saved for this model."""
    model = read_source(handed_over(source), max_file_mb, Clock())
    check_unpacked_size(Path(path), max_file_mb)
    return Policy.loaded(Path(path), as_graph(model, "a policy", DEFAULT_MAX_SCENARIOS))


def write(source: ModelSource, path: PathLike) -> None:
    """Writes any source as `.mps` or `.cip`; a stochastic program is written as its extensive form."""
    refuse_overwriting([Path(path)], files_of(source, DEFAULT_MAX_FILE_MB, Clock()))
    problem = _whole(read(source), "write")
    if isinstance(problem, StochasticProblem):
        check_scenario_count(problem, DEFAULT_MAX_SCENARIOS)
        problem = ScenarioSet(problem).extensive_form()
    write_problem(fit_for_file(problem, path), path)


def inspect(
    source: ModelSource,
    *,
    master: MasterColumns | None = None,
    decomposition: PathLike | None = None,
    max_file_mb: float = DEFAULT_MAX_FILE_MB,
) -> Structure:
    """The decomposition that `solve` would use with the same arguments."""
    request, problem = (
        Request(Options(max_file_mb=max_file_mb), master, decomposition),
        _whole(read(source, max_file_mb=max_file_mb), "inspect"),
    )
    return inspect_problem(problem, request) if isinstance(problem, Problem) else inspect_stochastic(problem, request)
