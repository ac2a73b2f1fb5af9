"""The one retry loop, and the remedies that several sources of blocks have in common."""

from dataclasses import replace

from scipbenders.driver.block_source import BlockSource, Retry
from scipbenders.driver.task import Task
from scipbenders.report.log import logger
from scipbenders.util.clock import Status
from scipbenders.util.errors import SolveError

_ADVICE = (
    "Try method direct (--method direct), or mend the coefficient ranges that inspect warns about:"
    " smaller penalties and big M, and units that bring the numbers nearer to one"
)


def solve_with_retries(source: BlockSource, task: Task, needs_evidence: bool = True) -> Status:
    """Searches until a try ends in a status. Without `needs_evidence`, `infeasible` is only the search's word."""
    retry = Retry(task.options)
    while True:
        task = task.with_options(retry.options)
        way = retry.way or source.search
        try:
            status = way(task)
            if status is Status.INFEASIBLE and needs_evidence:
                with task.progress.timing("evidence"):
                    source.confirm_infeasible(task)
            return status
        except tuple(source.remedies) as trouble:
            remedy = next(remedy for kind, remedy in source.remedies.items() if isinstance(trouble, kind))
            following = remedy(task, trouble)
            retry = replace(retry, options=following.options) if retry.keeps_way and not following.way else following


def with_far_limits(task: Task, _: Exception) -> Retry:
    logger.info("a bound or side that was set aside may matter after all, so the solve starts again with them all")
    return Retry(replace(task.options, keeps_far_limits=True, sets_rows_aside=False))


def with_safer_settings(task: Task, trouble: Exception) -> Retry:
    """Raises `SolveError` if those settings have failed too."""
    task.account.was_in_trouble = True
    if task.options.careful:
        raise SolveError(f"{trouble}, also with safer settings. {_ADVICE}") from None
    task.note(f"{trouble}; the model was solved again with safer settings")
    task.progress.bound = task.progress.proved_bound
    return Retry(task.options.safer())
