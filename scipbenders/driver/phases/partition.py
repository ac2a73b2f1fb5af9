"""Phase 2: chooses the master's columns and the linking rows, and splits those rows."""

from dataclasses import replace

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.presolve import budget_row_in
from scipbenders.driver.phases.setup import Split
from scipbenders.driver.phases.statement import given_labels
from scipbenders.model.any_model import is_quadratic
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.partition.finder import RULES, PartitionFinder, Rules
from scipbenders.structure.partition.labels import renumbered
from scipbenders.structure.partition.partition import MASTER, Partition, Pattern
from scipbenders.structure.scenarios import recourse_fits_blocks
from scipbenders.transform.far_limits import WithoutSlackRows
from scipbenders.transform.linking_rows import SplitLinkingRows
from scipbenders.transform.quadratic import WithSquaresInBlocks, with_epigraphs_on_roots
from scipbenders.transform.step import AsOneProblem, Reformulation, WithIdleColumn
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options, Technique


def find_partition(presolved: Reformulation, instance: Instance, rules: Rules = RULES) -> Split:
    """Returns the split that the user has stated, or else the best one that the presolved matrix shows."""
    statement = instance.statement
    model = presolved.model
    if statement.has_split and isinstance(instance.model, ScenarioSet):
        raise InputError("master, decomposition and subproblem do not apply to a stochastic program")
    if isinstance(model, ScenarioSet):
        if recourse_fits_blocks(model):
            return Split(presolved)
        presolved = presolved.then(AsOneProblem(model))
    if statement.subproblems:
        if not len(presolved.problem.cost):
            raise InputError("with subproblem, the source is the master, and needs at least one column")
        return Split(presolved)
    problem = to_be_partitioned(presolved, instance)
    options = allowed_options(instance)
    if statement.decomposition is not None:
        partition, reason = _by_labels(presolved, options, instance)
    else:
        given = _given_columns(problem)
        finder = PartitionFinder(problem, options, given, rules)
        partition = finder.best(is_thorough=statement.master is not None and given is None)
        reason = "" if partition is finder.plain else finder.described(partition)
    return split_by(presolved, partition, reason, instance)


def to_be_partitioned(presolved: Reformulation, instance: Instance) -> Problem:
    """Returns the problem whose pattern shows the blocks. A budget row is left out, since it needs no shares."""
    problem = with_epigraphs_on_roots(presolved.problem)
    row = budget_row_in(presolved.model, instance)
    return problem if row is None else problem.with_row_emptied(row)


def split_by(presolved: Reformulation, partition: Partition, reason: str, instance: Instance) -> Split:
    """Returns the split by a partition that has been chosen for that reason, with its notes for the user."""
    split = replace(
        with_rows_split(presolved, partition),
        reason=reason,
        notes=_notes(presolved.problem, partition),
        budget_row=budget_row_in(presolved.model, instance),
    )
    return _with_a_block(split) if instance.statement.seeks_alternatives else split


def _given_columns(problem: Problem) -> Array | None:
    """Returns a mask of the columns that must be in the master, if any were given."""
    return None if problem.first_stage is None else np.isin(np.arange(len(problem.cost)), problem.first_stage)


def _with_a_block(split: Split) -> Split:
    """Only the tree finds alternatives, and it needs a block. A model without one gets a block that does nothing."""
    if split.blocks is None or (split.blocks != MASTER).any():
        return split
    idle = split.reformulation.then(WithIdleColumn(split.reformulation.problem))
    return Split(
        idle, np.r_[split.blocks, 0], notes=("there is nothing to decompose, so the tree gains nothing by cuts",)
    )


def with_rows_split(reformulation: Reformulation, partition: Partition) -> Split:
    blocks = partition.blocks.copy()
    squares = reformulation.problem.squares
    if squares:
        blocks[squares.epigraphs] = blocks[squares.roots]
    if partition.shares and partition.rows.any():
        step = SplitLinkingRows(reformulation.problem, np.flatnonzero(partition.rows), blocks)
        reformulation = reformulation.then(step)
        blocks = step.apply_to_columns(blocks)
    elif partition.rows.any():
        reformulation = reformulation.then(WithoutSlackRows(reformulation.problem, partition.rows))
    if squares and (blocks[squares.roots] == MASTER).any():
        apart = WithSquaresInBlocks(reformulation.problem, blocks)
        reformulation = reformulation.then(apart)
        blocks = apart.blocks
    return Split(reformulation, blocks, partition)


def allowed_options(instance: Instance) -> Options:
    """Returns the options without the kinds of partition that this instance rules out."""
    options = instance.options
    if instance.names_rows_and_columns:
        options = options.without(Technique.LINKING_COLUMNS, Technique.INTEGER_BLOCKS)
    if instance.names_rows_and_columns or isinstance(instance.model, ScenarioSet):
        options = options.without(Technique.LINKING_ROWS)
    needs_lps = options.method == "classic" or options.cvar or is_quadratic(instance.model)
    return options.without(Technique.INTEGER_BLOCKS) if needs_lps else options


def _by_labels(presolved: Reformulation, options: Options, instance: Instance) -> tuple[Partition, str]:
    """Of the file's readings, the one with the narrowest master."""
    problem = with_epigraphs_on_roots(presolved.problem)
    pattern = Pattern(problem.binding_matrix(), problem.integer)
    held = problem.in_side_constraints | (pattern.column_counts == 0)
    readings = given_labels(instance)
    if not options.uses(Technique.LINKING_ROWS):
        readings = readings[:1]
    partitions = []
    for labels in map(presolved.apply_to_columns, readings):
        partition = pattern.around(renumbered(labels, held))
        keeps_integers = options.uses(Technique.INTEGER_BLOCKS) and partition.has_integers.sum() > 1
        partitions.append(partition if keeps_integers else pattern.around(renumbered(labels, held | problem.integer)))
    best = min(partitions, key=lambda partition: partition.width)
    return best, "each block has a share of the master rows, and keeps its columns" if best.shares else ""


def _notes(problem: Problem, partition: Partition) -> tuple[str, ...]:
    notes = []
    given = _given_columns(problem)
    if given is not None and (more := np.count_nonzero(problem.integer & ~given & (partition.blocks == MASTER))):
        notes.append(f"{more:,} more integer columns are kept in the master, so that the blocks are LPs")
    if problem.side:
        kinds = ", ".join(f"{count} {kind}" for kind, count in problem.side.kinds.items())
        notes.append(f"constraints that an LP cannot hold are kept in the master, with their columns: {kinds}")
    return tuple(notes)
