"""The whole way from a model to its status. Each phase has the file of its name."""

from dataclasses import replace

from scipbenders.benders.plugins.cut_rules import NeedsModelAsStated
from scipbenders.driver.findings import Leftovers, SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check, refuse_lost_digits, verdict
from scipbenders.driver.phases.decomposition import decompose
from scipbenders.driver.phases.partition import allowed_options, find_partition, split_by, to_be_partitioned
from scipbenders.driver.phases.presolve import presolve
from scipbenders.driver.phases.search import SearchPhase
from scipbenders.driver.phases.setup import Setup, Split
from scipbenders.driver.phases.statement import given_master, stated_master
from scipbenders.driver.questions.alternatives import would_lose_plans
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.problem import Problem
from scipbenders.structure.budget import NoBudgetRow
from scipbenders.transform.scaling import Scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.clock import Status
from scipbenders.util.options import Technique
from scipbenders.util.progress import Progress


def through_the_phases(
    instance: Instance, progress: Progress, warm_start: WarmStart, solved_by: SolvedBy, leftovers: Leftovers
) -> Status:
    """Makes one try at the instance. The progress gets its incumbent and its bound."""
    with progress.timing("decomposition"):
        instance = _with_view_of_rule(instance)
        setup = set_up(instance, warm_start)
        if would_lose_plans(setup.decomposition, progress.ranking, instance.model):
            instance = instance.with_options(instance.options.without(Technique.INTEGER_BLOCKS))
            setup = set_up(instance, warm_start)
    check = Check(setup.reformulation, instance.relaxed_integers)  # each point of the search is undone and checked
    SearchPhase(instance, progress, warm_start, solved_by, leftovers).run(setup, check)
    refuse_lost_digits(progress, check.as_stated)
    return verdict(progress)


def set_up(instance: Instance, warm_start: WarmStart) -> Setup:
    """Runs the phases before the search. Raises `NeedsModelAsStated` if they change the x that a cut rule expects."""
    options = instance.options
    try:
        setup = _decomposed(presolve(instance), instance, warm_start)
    except NoBudgetRow:
        return set_up(instance.with_options(options.without(Technique.BUDGET_ROW)), warm_start)
    if callable(options.cut_rule) and options.rule_sees is None and not _has_stated_master(setup, instance):
        raise NeedsModelAsStated
    return setup


def _decomposed(presolved: Reformulation, instance: Instance, warm_start: WarmStart) -> Setup:
    """Decomposes the model, in the way that the warm start's cuts were made for if there are any."""
    if split := _known_split(presolved, instance, warm_start):
        setup = decompose(split, instance)
        if warm_start.suits(setup.decomposition):
            return setup
    return warm_start.migrated(decompose(find_partition(presolved, instance), instance), instance)


def _known_split(presolved: Reformulation, instance: Instance, warm_start: WarmStart) -> Split | None:
    """Returns the split of an earlier solve, unless the user states one or the presolved model has changed too much."""
    if instance.statement.has_split or instance.names_rows_and_columns or not isinstance(presolved.model, Problem):
        return None
    known = warm_start.partition_for(to_be_partitioned(presolved, instance), allowed_options(instance))
    return None if known is None else split_by(presolved, known.partition, known.reason, instance)


def _with_view_of_rule(instance: Instance) -> Instance:
    """A cut rule is promised the stated master as its x. Where none is stated, it takes whatever is found."""
    statement = instance.statement
    options = instance.options
    if not callable(options.cut_rule) or options.rule_sees:
        return instance
    if statement.check_cuts is not None:
        return instance.with_options(replace(options, rule_sees="stated"))
    asks_for_ours = statement.master is not None and given_master(instance) is None
    if asks_for_ours or not len(stated_master(instance)) or statement.subproblems:
        return instance.with_options(replace(options, rule_sees="any"))
    return instance


def _has_stated_master(setup: Setup, instance: Instance) -> bool:
    master = setup.decomposition.master
    keeps_units = master.integer.all() or not any(isinstance(step, Scaling) for step in setup.reformulation.steps)
    return keeps_units and list(master.names) == [instance.model.names[j] for j in stated_master(instance)]
