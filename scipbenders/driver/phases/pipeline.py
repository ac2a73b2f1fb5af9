"""The whole way from a model to its status. Each stage has the file of its name."""

from dataclasses import replace

from scipbenders.benders.plugins.cut_rules import NeedsModelAsStated
from scipbenders.driver.phases.check import Check, verdict
from scipbenders.driver.phases.decomposition import decompose
from scipbenders.driver.phases.partition import find_partition, saved_partition, with_rows_split
from scipbenders.driver.phases.presolve import presolve
from scipbenders.driver.phases.search import search
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.statement import given_master, stated_master
from scipbenders.driver.questions.alternatives import would_lose_plans
from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.migration import fitted_to_checkpoint
from scipbenders.transform.scaling import Scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.clock import Status
from scipbenders.util.options import Technique


def through_the_stages(task: Task) -> Status:
    with task.progress.timing("decomposition"):
        task = _with_view_of_rule(task)
        setup = _set_up(presolve(task), task)
    if callable(task.options.cut_rule) and task.options.rule_sees is None and not _has_stated_master(setup, task):
        raise NeedsModelAsStated
    if would_lose_plans(setup.decomposition, task):
        return through_the_stages(task.with_options(task.options.without(Technique.INTEGER_BLOCKS)))
    task.account.setup, task.account.store = setup, None
    check = Check(setup.reformulation, task.relaxed_integers)  # each point of the search is undone and checked
    search(setup, check, task)
    check.refuse_lost_digits(task.progress)
    return verdict(task.progress)


def _set_up(presolved: Reformulation, task: Task) -> Setup:
    """Decomposes the model, in the way that a checkpoint's cuts were made for if there are any."""
    if task.keeper and (partition := saved_partition(presolved, task)):
        setup = decompose(with_rows_split(presolved, partition), task)
        if task.keeper.fits(setup.decomposition):
            return setup
    return fitted_to_checkpoint(decompose(find_partition(presolved, task), task), task)


def _with_view_of_rule(task: Task) -> Task:
    """A cut rule is promised the stated master as its x. Where none is stated, it takes whatever is found."""
    request = task.request
    if not callable(task.options.cut_rule) or task.options.rule_sees:
        return task
    is_open = (request.master is not None and given_master(task) is None) or not len(stated_master(task))
    view = "stated" if request.check_cuts is not None else "any" if is_open or request.subproblems else None
    return task.with_options(replace(task.options, rule_sees=view))  # type: ignore[arg-type]


def _has_stated_master(setup: Setup, task: Task) -> bool:
    master, names = setup.decomposition.master, task.model.names
    keeps_units = master.integer.all() or not any(isinstance(step, Scaling) for step in setup.reformulation.steps)
    return keeps_units and list(master.names) == [names[j] for j in stated_master(task)]
