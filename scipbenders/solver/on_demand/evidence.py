"""Confirms that a `BlockModel` is infeasible, on the user's own rows and with as few blocks as that takes."""

from dataclasses import replace

import numpy as np

from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.options import Options
from scipbenders.model.any_model import without_costs
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.report.conflict import Conflict
from scipbenders.solver.on_demand.block import Block
from scipbenders.solver.on_demand.holders import Holders
from scipbenders.solver.run import solve_aside
from scipbenders.solver.task import Task


def find_conflict(master: Problem, holders: Holders, task: Task) -> tuple[Conflict, Problem | None]:
    """Solves the master with the suspects, and adds a block that is infeasible at its solution, until there is none.

    Returns the conflict, and the master joined with those blocks unless they are too many for that.
    """
    suspects, sizes = list[Block](), [label.size for label in holders.labels]
    room = max(holders.parameters.joined, sum(sizes) / holders.crew.size / 2)
    while sum(sizes[block.number] for block in suspects[2:]) <= room:
        part = joined(master, [block.stated(Options(), len(master.cost)) for block in suspects])[0]
        result = solve_aside(without_costs(part, task.clock), Options("auto"), task.clock)
        task.clock.check()
        if result.conflict:
            return _by_block(result.conflict, master, suspects), part
        known = [block.number for block in suspects]
        answers = holders.ask("first_to_refuse", result.x[: len(master.cost)], known) if result.x is not None else []
        if not any(answers):
            raise NumericalTrouble("the model seemed infeasible, but a second solve found a solution")
        suspects.append(next(filter(None, answers)))
    task.note("the proof of infeasibility uses too many blocks to be checked on their own rows, or to name those")
    return Conflict("rows", [], [], [], sorted(block.number for block in suspects)), None


def _by_block(conflict: Conflict, master: Problem, suspects: list[Block]) -> Conflict:
    """The last suspect is always among them, since the others had a solution without it."""
    heights = [len(master.row_lower), *(len(block.problem.row_lower) for block in suspects)]
    owners = np.repeat([-1, *(block.number for block in suspects)], heights)[conflict.row_numbers]
    blocks = {*owners.tolist(), *(block.number for block in suspects[-1:])} - {-1}
    return replace(conflict, blocks=sorted(blocks), row_numbers=[])
