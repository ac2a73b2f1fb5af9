"""Runs the steps until none finds anything."""

from collections import Counter
from collections.abc import Callable
from typing import TypeAlias

from scipbenders.transform.presolve.bound_rows import find_bound_rows
from scipbenders.transform.presolve.copies import find_copies
from scipbenders.transform.presolve.defined_columns import find_defined_columns
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.fixed_columns import find_fixed_columns
from scipbenders.transform.presolve.parallel_rows import find_parallel_rows
from scipbenders.transform.presolve.redundant_rows import find_redundant_rows
from scipbenders.transform.presolve.removal import Removal
from scipbenders.transform.presolve.slack_columns import find_slack_columns
from scipbenders.transform.presolve.substitution import find_substitutions, find_sums_of_integers
from scipbenders.transform.step import Reformulation
from scipbenders.util.clock import Clock
from scipbenders.util.words import counted

Finder: TypeAlias = Callable[[Facts], Removal | None]

# Bounds come first, so that no later step takes a column for free whose bounds are written as rows.
FINDERS: tuple[Finder, ...] = (
    find_bound_rows,
    find_fixed_columns,
    find_redundant_rows,
    find_copies,
    find_defined_columns,
    find_slack_columns,
    find_parallel_rows,
    find_substitutions,
    find_sums_of_integers,
)
_MOST_STEPS = 60  # each takes a pass over the matrix, and some chains give way by one link at a time


def presolved(
    start: Reformulation, clock: Clock, is_gentle: bool = False, finders: tuple[Finder, ...] = FINDERS
) -> Reformulation:
    result, facts, idle, turn = start, Facts(start.problem, is_gentle), 0, 0
    while idle < len(finders) and len(result.steps) - len(start.steps) < _MOST_STEPS:
        clock.check()
        step, turn = finders[turn % len(finders)](facts), turn + 1
        if step is None:
            idle += 1
        else:
            result, facts, idle = result.then(step), Facts(step.model, is_gentle), 0
    return result


def summaries(reformulation: Reformulation) -> list[str]:
    """In words: all that the presolve removed, and then each other step."""
    removed = sum((Counter(step.removed) for step in reformulation.steps if isinstance(step, Removal)), Counter[str]())
    listed = ", ".join(counted(count, kind) for kind, count in removed.items())
    others = [step.summary for step in reformulation.steps if not isinstance(step, Removal) and step.summary]
    return [f"the presolve removed {listed}"] * bool(listed) + others
