"""Stage 2: chooses the master's columns and the linking rows, and splits those rows."""

from dataclasses import replace

import numpy as np

from scipbenders.driver.phases.setup import Split
from scipbenders.driver.phases.statement import given_labels
from scipbenders.driver.task import Task
from scipbenders.model.any_model import is_quadratic
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.partition.finder import PartitionFinder
from scipbenders.structure.partition.labels import renumbered
from scipbenders.structure.partition.partition import LARGE_BLOCK, MASTER, Partition, Pattern
from scipbenders.structure.scenarios import recourse_fits_blocks
from scipbenders.transform.far_limits import WithoutSlackRows
from scipbenders.transform.linking_rows import SplitLinkingRows
from scipbenders.transform.quadratic import WithSquaresInBlocks, with_epigraphs_on_roots
from scipbenders.transform.step import AsOneProblem, Reformulation, WithIdleColumn
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options, Technique


def find_partition(presolved: Reformulation, task: Task, large_block: float = LARGE_BLOCK) -> Split:
    request, model = task.request, presolved.model
    states_split = request.master is not None or request.decomposition is not None or request.subproblems
    if states_split and isinstance(task.model, ScenarioSet):
        raise InputError("master, decomposition and subproblem do not apply to a stochastic program")
    if isinstance(model, ScenarioSet):
        if recourse_fits_blocks(model):
            return Split(presolved)
        presolved = presolved.then(AsOneProblem(model))
    if request.subproblems:
        if not len(presolved.problem.cost):
            raise InputError("with subproblem, the source is the master, and needs at least one column")
        return Split(presolved)
    problem, options = with_epigraphs_on_roots(presolved.problem), _allowed(task)
    given = None if problem.first_stage is None else np.isin(np.arange(len(problem.cost)), problem.first_stage)
    last = task.memory.search if task.memory and not options.careful else None
    if request.decomposition is not None:
        partition, reason = _by_labels(presolved, options, task)
    elif last and request.master is None and (known := last.partition_for(problem, options)):
        partition, reason = known, last.reason
        task.note("reused the decomposition")
    else:
        finder = PartitionFinder(problem, options, given, large_block)
        partition = finder.best(is_thorough=request.master is not None and given is None)
        reason = "" if partition is finder.plain else finder.described(partition)
    split = replace(with_rows_split(presolved, partition), reason=reason, notes=_notes(problem, partition, given))
    return _with_a_block(split) if task.progress.seeks_alternatives else split


def saved_partition(presolved: Reformulation, task: Task) -> Partition | None:
    """Returns the partition in the checkpoint, unless the user states another or the presolved model has changed."""
    request, problem = task.request, presolved.model
    saved = task.keeper.unused if task.keeper else None
    is_stated = request.master is not None or request.decomposition is not None or request.names_rows_and_columns
    if saved is None or is_stated or not isinstance(problem, Problem):
        return None
    if (len(saved.linking_rows), len(saved.block_of_column)) != problem.matrix.shape:
        return None
    if saved.linking_rows.any() and not (saved.shares or task.options.sets_rows_aside):
        return None
    pattern = Pattern(problem.binding_matrix(), problem.integer)
    return Partition(pattern, saved.block_of_column, saved.linking_rows, int(saved.shares))


def _with_a_block(split: Split) -> Split:
    """Only the tree finds alternatives, and it needs a block. A model without one gets a block that does nothing."""
    if split.blocks is None or (split.blocks != MASTER).any():
        return split
    idle = split.reformulation.then(WithIdleColumn(split.reformulation.problem))
    return Split(
        idle, np.r_[split.blocks, 0], notes=("there is nothing to decompose, so the tree gains nothing by cuts",)
    )


def with_rows_split(reformulation: Reformulation, partition: Partition) -> Split:
    blocks, squares = partition.blocks.copy(), reformulation.problem.squares
    if squares:
        blocks[squares.epigraphs] = blocks[squares.roots]
    if partition.shares and partition.rows.any():
        step = SplitLinkingRows(reformulation.problem, np.flatnonzero(partition.rows), blocks)
        reformulation, blocks = reformulation.then(step), step.apply_to_columns(blocks)
    elif partition.rows.any():
        reformulation = reformulation.then(WithoutSlackRows(reformulation.problem, partition.rows))
    if squares and (blocks[squares.roots] == MASTER).any():
        apart = WithSquaresInBlocks(reformulation.problem, blocks)
        reformulation, blocks = reformulation.then(apart), apart.blocks
    return Split(reformulation, blocks, partition)


def _allowed(task: Task) -> Options:
    options = task.options
    if task.request.names_rows_and_columns:
        options = options.without(Technique.LINKING_COLUMNS, Technique.INTEGER_BLOCKS)
    if task.request.names_rows_and_columns or isinstance(task.model, ScenarioSet):
        options = options.without(Technique.LINKING_ROWS)
    needs_lps = options.method == "classic" or options.cvar or is_quadratic(task.model)
    return options.without(Technique.INTEGER_BLOCKS) if needs_lps else options


def _by_labels(presolved: Reformulation, options: Options, task: Task) -> tuple[Partition, str]:
    """Of the file's readings, the one with the narrowest master."""
    problem, partitions = with_epigraphs_on_roots(presolved.problem), []
    pattern = Pattern(problem.binding_matrix(), problem.integer)
    held = problem.in_side_constraints | (pattern.column_counts == 0)
    for labels in map(presolved.apply_to_columns, given_labels(task)[: 1 + options.uses(Technique.LINKING_ROWS)]):
        partition = pattern.around(renumbered(labels, held))
        keeps_integers = options.uses(Technique.INTEGER_BLOCKS) and partition.has_integers.sum() > 1
        partitions.append(partition if keeps_integers else pattern.around(renumbered(labels, held | problem.integer)))
    best = min(partitions, key=lambda partition: partition.width)
    return best, "each block has a share of the master rows, and keeps its columns" * bool(best.shares)


def _notes(problem: Problem, partition: Partition, given: Array | None) -> tuple[str, ...]:
    notes = []
    if given is not None and (more := np.count_nonzero(problem.integer & ~given & (partition.blocks == MASTER))):
        notes.append(f"{more:,} more integer columns are kept in the master, so that the blocks are LPs")
    if problem.side:
        kinds = ", ".join(f"{count} {kind}" for kind, count in problem.side.kinds.items())
        notes.append(f"constraints that an LP cannot hold are kept in the master, with their columns: {kinds}")
    return tuple(notes)
