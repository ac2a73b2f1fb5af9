"""The public functions."""

import time
from dataclasses import fields, replace
from functools import partial
from pathlib import Path
from typing import Any

from scipbenders.analysis.explain import explain_blocks, explain_model, explain_paths
from scipbenders.driver.arguments import Arguments
from scipbenders.driver.files import check_files, with_input_files
from scipbenders.driver.given_model import GivenModel, as_graph, check_listed, check_scenario_count, held_whole
from scipbenders.driver.questions.inspection import inspect_problem, inspect_stochastic
from scipbenders.driver.request import GivenPoint, MasterColumns, Request
from scipbenders.driver.solve import solve_given, unread
from scipbenders.driver.sources.block_model.extensive import extensive_form_for_file
from scipbenders.driver.sources.block_model.source import with_block_values
from scipbenders.driver.stochastic.evaluation import evaluate_plan
from scipbenders.driver.stochastic.worth import find_worth
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.interfaces import handed_over
from scipbenders.io.archive import check_unpacked_size
from scipbenders.io.outputs import refuse_overwriting
from scipbenders.io.reading import DEFAULT_MAX_SCENARIOS, ModelSource, ReadModel, files_of, read_source
from scipbenders.io.writing import write_problem
from scipbenders.model.block_model import BlockModel
from scipbenders.model.linking import with_subproblems
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.multistage.policy import Policy
from scipbenders.multistage.squares import with_squares
from scipbenders.parallel.mpi import led_by_rank_zero
from scipbenders.report.explanation import Explanation
from scipbenders.report.result import Result
from scipbenders.report.structure import Structure
from scipbenders.report.worth import Worth
from scipbenders.transform.quadratic import fit_for_file
from scipbenders.transform.sums_of_squares import NotConvex
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock, Stop
from scipbenders.util.declarations import called_with
from scipbenders.util.errors import InputError
from scipbenders.util.options import DEFAULT_MAX_FILE_MB, Options, plain
from scipbenders.util.signals import interruptible_by_sigterm


@called_with(Arguments)
def solve(arguments: Arguments) -> Result:
    """Solves a MILP or a stochastic program, either of which may have convex quadratic terms.

    Raises:
        InputError: A file or argument cannot be used.
        Interrupted: Ctrl-C was pressed, or SIGTERM came. It is a `KeyboardInterrupt` with a `result`.
        SolveError: Numerical trouble stopped the solve. It has a `result` too.
    """
    return _solve(arguments, memory=None)


@interruptible_by_sigterm
def _solve(arguments: Arguments, memory: Memory | None) -> Result:
    def job() -> Result:
        request = arguments.request(memory)
        given = _given_model(arguments)
        check_files(given, request, arguments.subproblem_models)
        run = partial(solve_given, given, request.with_method_settled())
        return with_input_files(run, arguments.source, *arguments.subproblem_models)

    def read_on_this_rank() -> ReadModel:
        return _given_model(arguments).read(Clock())

    def blocks_of_result() -> BlockModel:
        model = read_on_this_rank()
        assert isinstance(model, BlockModel)
        return _given_model(arguments).blocks_to_solve(model, arguments.seed)

    if not arguments.mpi:
        return job()
    result = led_by_rank_zero(job, read_on_this_rank)
    lacks_blocks = result.block_costs and result._solve_block is None  # it has come from rank 0
    return with_block_values(result, blocks_of_result, arguments.max_file_mb) if lacks_blocks else result


def _given_model(arguments: Arguments) -> GivenModel:
    models = arguments.subproblem_models
    return GivenModel(
        handed_over(with_subproblems(arguments.source, models) if models else arguments.source),
        samples=plain(arguments.samples),
        max_scenarios=plain(arguments.max_scenarios),
        max_file_mb=plain(arguments.max_file_mb),
        replications=plain(arguments.replications),
    )


class Solver:
    """Solves a model again and again as it is edited, and keeps from each solve whatever is still valid.

    It takes every option of `solve`. The answers are those of `solve`, and their notes say what was reused.
    """

    def __init__(self, **options: Any) -> None:
        self.options = _known(options)
        self._memory = Memory()

    def solve(self, source: ModelSource, **options: Any) -> Result:
        """Options that are given here hold for this solve alone."""
        return _solve(Arguments(source, **self.options | _known(options)), self._memory)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_memory": Memory()}  # LP solvers cannot be copied


def _known(options: dict[str, Any]) -> dict[str, Any]:
    unknown = options.keys() - {option.name for option in fields(Arguments) if option.kw_only}
    if unknown:
        raise InputError(f"solve has no option {min(unknown)!r}")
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
    given = GivenModel(handed_over(source), None, plain(max_scenarios), plain(max_file_mb))
    return with_input_files(partial(_explain, given, clock), source)


def _explain(given: GivenModel, clock: Clock) -> Explanation:
    try:
        model = given.read(clock)
        if isinstance(model, PolicyGraph):
            if model.count > given.max_scenarios:
                return explain_paths(model, clock)
            model = model.without_risk()
        problem = replace(given, source=model).read_and_listed("explain", clock)
        if isinstance(problem, BlockModel):
            return explain_blocks(problem, given.max_file_mb, clock)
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

    `result.scenarios` has the cost of each scenario, and `result.block_costs` that of each block of a `BlockModel`.
    It is infinite where the plan is infeasible.
    """
    options = Options(time_limit=time_limit, seed=seed, workers=workers, max_file_mb=max_file_mb)
    given = GivenModel(handed_over(source), plain(samples), max_scenarios, max_file_mb)
    return with_input_files(partial(_evaluate, given, x, options), source)


def _evaluate(given: GivenModel, x: GivenPoint, options: Options) -> Result:
    clock = Clock(options.time_limit)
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
    """Whether a stochastic program was worth its scenarios: `rp`, `ev`, `eev`, `ws`, `vss` and `evpi`.

    The blocks of a `BlockModel` have no mean, so it gets only `rp`, `ws` and `evpi`. So does a program of many
    stages, whose tree must be small enough to be listed.
    """
    options = Options(time_limit=time_limit, gap=gap, seed=seed, workers=workers, max_file_mb=max_file_mb)
    given = GivenModel(handed_over(source), plain(samples), max_scenarios, max_file_mb)
    clock = Clock(options.time_limit)
    try:
        problem = given.read(clock)
        if not isinstance(problem, PolicyGraph):
            problem = replace(given, source=problem).read_and_listed("value", clock, options.seed)
    except Stop:
        return Worth("minimize", None, None, None, None, ["the time limit was reached before the model had been read"])
    if isinstance(problem, Problem):
        raise InputError("value applies only to a stochastic program of two stages or more, or to a BlockModel")
    if isinstance(problem, PolicyGraph):
        given.refuse_samples()
        check_listed(problem, "value", given.max_scenarios)
    worth = find_worth(problem, options, clock)
    if samples:
        worth.notes.append(f"the figures are those of a sample of {samples:,} scenarios")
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
    """Opens a policy that was saved for this model. The file knows the `cvar` of the solve that trained it."""
    model = read_source(handed_over(source), max_file_mb, Clock())
    check_unpacked_size(Path(path), max_file_mb)
    try:
        graph = with_squares(as_graph(model, "a policy", DEFAULT_MAX_SCENARIOS), Clock())
    except NotConvex as term:
        raise InputError(f"a policy needs convex costs, and the model has {term}") from None
    return Policy.loaded(Path(path), graph, adopts_cvar=True)


def write(source: ModelSource, path: PathLike) -> None:
    """Writes any source as `.mps` or `.cip`.

    A stochastic program or a `BlockModel` is written as its extensive form, which this process then holds whole.
    """
    refuse_overwriting([Path(path)], files_of(source, DEFAULT_MAX_FILE_MB, Clock()))
    model = read(source)
    if isinstance(model, BlockModel):
        model = extensive_form_for_file(model, Path(path), DEFAULT_MAX_FILE_MB)
    problem = _whole(model, "write")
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
    request = Request(Options(max_file_mb=max_file_mb), master=master, decomposition=decomposition)
    problem = _whole(read(source, max_file_mb=max_file_mb), "inspect")
    return inspect_problem(problem, request) if isinstance(problem, Problem) else inspect_stochastic(problem, request)
