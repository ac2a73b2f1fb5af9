"""The one retry loop, and the remedies that several sources of blocks have in common."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from scipbenders.driver.findings import Conclusion
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.report.conflict import Conflict
from scipbenders.report.log import logger
from scipbenders.util.clock import Status
from scipbenders.util.errors import SolveError
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note

_ADVICE = (
    "Try method direct (--method direct), or mend the coefficient ranges that inspect warns about:"
    " smaller penalties and big M, and units that bring the numbers nearer to one"
)

Way: TypeAlias = Callable[[Options], Conclusion]


@dataclass(frozen=True)
class Retry:
    """How the next try differs. It goes the given way, or else is another search."""

    options: Options
    way: Way | None = None
    keeps_way: bool = False  # later tries go that way too, since no other could finish what it has begun


# For each kind of exception, a function that chooses the next try from the options of the one that has failed.
Remedies: TypeAlias = Mapping[type[Exception], Callable[[Options, Exception], Retry]]


def solve_with_retries(
    search: Way, options: Options, remedies: Remedies, confirm_infeasible: Callable[[Options], Conflict] | None = None
) -> Conclusion:
    """Searches until a try comes to a conclusion. The first of the remedies that fits an exception is taken.

    `confirm_infeasible` returns the evidence for that verdict, or raises an exception that has a remedy. Without it,
    the verdict is the search's own word.
    """
    retry = Retry(options)
    while True:
        way = retry.way or search
        try:
            conclusion = way(retry.options)
            if conclusion.status is Status.INFEASIBLE and confirm_infeasible and not conclusion.conflict:
                return Conclusion(Status.INFEASIBLE, conflict=confirm_infeasible(retry.options))
            return conclusion
        except tuple(remedies) as trouble:
            remedy = next(remedy for kind, remedy in remedies.items() if isinstance(trouble, kind))
            following = remedy(retry.options, trouble)
            retry = replace(retry, options=following.options) if retry.keeps_way and not following.way else following


def with_far_limits(options: Options, _: Exception) -> Retry:
    logger.info("a bound or side that was set aside may matter after all, so the solve starts again with them all")
    return Retry(replace(options, keeps_far_limits=True, sets_rows_aside=False))


def with_safer_settings(
    options: Options, trouble: Exception, progress: Progress, warm_start: WarmStart, note: Note
) -> Retry:
    """Drops the cuts, and all of the bound that has not been proved, since a later solve would take them on trust.

    Raises `SolveError` if the safer settings have failed too.
    """
    progress.bound = progress.proved_bound
    warm_start.distrust()
    if options.careful:
        raise SolveError(f"{trouble}, also with safer settings. {_ADVICE}") from None
    note(f"{trouble}; the model was solved again with safer settings")
    return Retry(options.safer())
