"""The whole way from a model to its status. Each stage has the file of its name."""

from scipbenders.base.clock import Status
from scipbenders.solving.border import find_border
from scipbenders.solving.check import Check, verdict
from scipbenders.solving.decomposition import decompose
from scipbenders.solving.migration import fitted_to_checkpoint
from scipbenders.solving.presolve import presolve
from scipbenders.solving.search import search
from scipbenders.solving.task import Task
from scipbenders.solving.undo import Undo


def through_the_stages(task: Task) -> Status:
    with task.progress.timing("decomposition"):
        presolved = presolve(task)
        split = find_border(presolved, task)
        plan = fitted_to_checkpoint(decompose(split, task), task)
    check = Check(Undo(plan.reformulation), task.relaxed_integers)  # each point of the search is undone and checked
    search(plan, check, task)
    check.refuse_lost_digits(task.progress)
    return verdict(task.progress)
