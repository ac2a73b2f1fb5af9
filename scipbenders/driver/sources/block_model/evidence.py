"""Confirms that a `BlockModel` is infeasible, on the user's own rows and with as few blocks as that takes."""

from dataclasses import replace

import numpy as np

from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.block import Block
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.model.any_model import without_costs
from scipbenders.model.joining import joined
from scipbenders.model.problem import Problem
from scipbenders.report.conflict import Conflict
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.options import Options
from scipbenders.util.words import Note


def find_conflict(
    master: Problem, distributed: DistributedBlocks, clock: Clock, note: Note
) -> tuple[Conflict, Problem | None]:
    """Solves the master with the suspects, and adds a block that is infeasible at its solution, until there is none.

    Returns the conflict, and the master joined with those blocks unless they are too many for that.
    """
    suspects: list[Block] = []
    sizes = [label.size for label in distributed.labels]
    room = max(distributed.parameters.joined, sum(sizes) / distributed.worker_pool.size / 2)
    while sum(sizes[block.number] for block in suspects[2:]) <= room:
        part = joined(master, [block.stated(Options(), len(master.cost)) for block in suspects])[0]
        result = solve_aside(without_costs(part, clock), Options("auto"), clock)
        clock.check()
        if result.conflict:
            return _by_block(result.conflict, master, suspects), part
        known = [block.number for block in suspects]
        answers = (
            distributed.ask("first_to_refuse", result.x[: len(master.cost)], known) if result.x is not None else []
        )
        if not any(answers):
            raise NumericalTrouble("the model seemed infeasible, but a second solve found a solution")
        suspects.append(next(filter(None, answers)))
    note("the proof of infeasibility uses too many blocks to be checked on their own rows, or to name those")
    return Conflict("rows", [], [], [], sorted(block.number for block in suspects)), None


def _by_block(conflict: Conflict, master: Problem, suspects: list[Block]) -> Conflict:
    """The last suspect is always among them, since the others had a solution without it."""
    heights = [len(master.row_lower), *(len(block.problem.row_lower) for block in suspects)]
    owners = np.repeat([-1, *(block.number for block in suspects)], heights)[conflict.row_numbers]
    blocks = {*owners.tolist(), *(block.number for block in suspects[-1:])} - {-1}
    return replace(conflict, blocks=sorted(blocks), row_numbers=[])
