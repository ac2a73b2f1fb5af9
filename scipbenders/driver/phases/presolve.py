"""Phase 1: brings the model to one form, with numbers that the solvers can handle."""

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.quadratic import separated
from scipbenders.driver.phases.statement import given_master, stated_master
from scipbenders.model.any_model import Model, first_stage_of, is_quadratic
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.budget import likely_budget_row
from scipbenders.structure.partition.partition import Pattern
from scipbenders.transform.digits import WithoutLastDigits, rows_of_huge_whole_numbers
from scipbenders.transform.far_limits import find_far_limits
from scipbenders.transform.huge_integers import AsContinuous
from scipbenders.transform.presolve.bound_rows import find_bound_rows
from scipbenders.transform.presolve.copies import find_copies
from scipbenders.transform.presolve.fixed_columns import find_fixed_columns
from scipbenders.transform.presolve.loop import FINDERS, Finder, presolved
from scipbenders.transform.presolve.substitution import find_substitutions, find_sums_of_integers
from scipbenders.transform.quadratic import with_epigraphs_on_roots
from scipbenders.transform.residues import find_residues
from scipbenders.transform.risk import WithCvar
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation, WithFirstStage
from scipbenders.util.arrays import Array, entry_rows, finite_or_zero, label_range
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import WIDE_SPAN
from scipbenders.util.options import Options, Technique

_MANY_BLOCKS = 8


def presolve(instance: Instance, finders: tuple[Finder, ...] = FINDERS) -> Reformulation:
    """Scenarios have their rows and columns in common, and some plug-ins rely on the model's own, so those stay."""
    model = instance.model
    options = instance.options
    clock = instance.clock
    start = as_meant(instance)
    if is_quadratic(model):
        start = separated(_with_given_master(start, instance), instance)
    if instance.statement.subproblems:
        return start
    exact = within_trust(start, instance)
    if exact is not start:
        return conditioned(exact, options, clock)
    keeps_units = options.rule_sees == "stated"  # of the master, whose x a cut rule is given
    if isinstance(start.model, ScenarioSet):
        first = np.arange(len(first_stage_of(model).cost))
        return conditioned(start, options, clock, first if keeps_units else None)
    if not is_quadratic(model):
        start = _with_given_master(start, instance)
    if instance.names_rows_and_columns or not options.uses(Technique.PRESOLVE):
        given = stated_master(instance) if keeps_units else None
        return conditioned(start, options, clock, given, budget_row_in(start.model, instance))
    if instance.statement.seeks_alternatives:  # a column that the optimum has at a bound may move in the next best
        finders = tuple(find for find in finders if find is not find_fixed_columns)
    simple = _keeping_blocks_alike(start, finders, clock)
    simple = conditioned(simple, options, clock, budget_row=budget_row_in(simple.model, instance))
    return _keeping_blocks_alike(simple, finders, clock) if simple.sets_limits_aside else simple


def budget_row_in(model: Model, instance: Instance) -> int | None:
    """Returns the row of a presolved model that may be a budget. A plug-in or a ranking relies on θ being costs."""
    statement = instance.statement
    options = instance.options
    has_own_code = statement.plug_ins.names or callable(options.cut_rule) or options.feasibility_rule
    relies_on_blocks = instance.names_rows_and_columns or statement.decomposition is not None
    if has_own_code or relies_on_blocks or statement.seeks_alternatives or not options.uses(Technique.BUDGET_ROW):
        return None
    return likely_budget_row(model) if isinstance(model, Problem) else None


def _with_given_master(start: Reformulation, instance: Instance) -> Reformulation:
    given = given_master(instance) if isinstance(instance.model, Problem) else None
    return start if given is None else start.then(WithFirstStage(start.problem, np.flatnonzero(given)))


def as_meant(instance: Instance) -> Reformulation:
    """The model that the answer is about: without what rounding has left of zeros, and with CVaR if that is asked."""
    start = Reformulation(instance.model)
    if cleaned := find_residues(instance.model, instance.clock):
        instance.note(f"the solve {cleaned.summary}")
        start = start.then(cleaned)
    cvar = instance.options.cvar
    if cvar and isinstance(start.model, ScenarioSet):
        return start.then(WithCvar(start.model, *cvar, instance.clock))
    return start


def within_trust(start: Reformulation, instance: Instance) -> Reformulation:
    """Without the whole numbers that are too large for a solver to tell one from the next."""
    if instance.names_rows_and_columns:
        return start
    if instance.options.huge_integers:
        start = start.then(AsContinuous(start.problem, instance.options.huge_integers))
    while len(rows_of_huge_whole_numbers(first_stage_of(start.model), instance.options.careful)):
        problem = start.problem
        start = start.then(WithoutLastDigits(problem, rows_of_huge_whole_numbers(problem, instance.options.careful)))
    return start


def with_switches_exposed(start: Reformulation, options: Options, clock: Clock) -> Reformulation:
    """Presolved if that moves a big M from a continuous stand-in to its integer column, where it is guarded against."""
    is_mip = isinstance(start.model, Problem) and start.model.integer.any()
    if not (is_mip and options.uses(Technique.PRESOLVE)):
        return start
    on_integers, on_others = _big_entries(start.problem)
    finders = find_bound_rows, find_copies, find_substitutions, find_sums_of_integers
    simple = presolved(start, clock, finders=finders) if on_others else start
    return simple if _big_entries(simple.problem)[0] > on_integers else start


def _big_entries(problem: Problem) -> tuple[int, int]:
    """How many there are on integer and on continuous columns. One of the latter counts times its column's bound."""
    matrix = problem.matrix
    reach = np.maximum(*(np.abs(finite_or_zero(end)) for end in (problem.lower, problem.upper)))
    is_big = np.abs(matrix.data) * np.where(problem.integer, 1.0, np.maximum(reach, 1.0))[matrix.indices] >= WIDE_SPAN
    on_integers = int((is_big & problem.integer[matrix.indices]).sum())
    return on_integers, int(is_big.sum()) - on_integers


def conditioned(
    start: Reformulation,
    options: Options,
    clock: Clock,
    keeps_units: Array | None = None,
    budget_row: int | None = None,
) -> Reformulation:
    """Scales the model, apart from the columns `keeps_units`, and sets aside limits that are too far away to matter."""
    keeps_units = np.zeros(0, int) if keeps_units is None else keeps_units
    scaled = start.then(find_scaling(start.model, keeps_units, clock, budget_row))
    return scaled if options.keeps_far_limits else scaled.then(find_far_limits(scaled.model, clock))


def _keeping_blocks_alike(start: Reformulation, finders: tuple[Finder, ...], clock: Clock) -> Reformulation:
    """A step may hang on a number that differs between scenarios. Their shared matrix is worth more than it saves."""
    full = presolved(start, clock, finders=finders)
    if full is start:
        return start
    blocks, shapes = _blocks_and_shapes(full.problem)
    if blocks < _MANY_BLOCKS or shapes == 1:
        return full
    gentle = presolved(start, clock, is_gentle=True, finders=finders)
    gentle_blocks, gentle_shapes = _blocks_and_shapes(gentle.problem)
    return gentle if gentle_shapes < shapes and 2 * gentle_blocks > blocks else full


def _blocks_and_shapes(problem: Problem) -> tuple[float, int]:
    """How many of the largest block would fill the model, and how many sizes of block it has."""
    problem = with_epigraphs_on_roots(problem)
    master = problem.discrete
    master[[] if problem.first_stage is None else problem.first_stage] = True
    partition = Pattern(problem.matrix, problem.integer).partition(master)
    _, of_rows = label_range(
        partition.blocks[problem.matrix.indices], entry_rows(problem.matrix), len(problem.row_lower)
    )
    heights = np.bincount(of_rows[of_rows >= 0], minlength=len(partition.sizes))
    shapes = np.unique(partition.sizes * (len(of_rows) + 1) + heights)
    return partition.sizes.sum() / partition.sizes.max(initial=1), len(shapes)
