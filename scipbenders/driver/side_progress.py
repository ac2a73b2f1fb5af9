"""The progress of a search that a solve makes on the side, on a model that it has derived from its own."""

from scipbenders.util.progress import Progress


def side_progress(main: Progress, gap: float) -> Progress:
    """Returns a progress that shares the clock, the cores and the unit of costs, but has no incumbent and no bound.

    It has no listeners, so the log, the user's callback and a checkpoint never hear of it.
    """
    side = Progress(main.clock, gap, main.sign, main.started)
    side.unit = main.unit
    side.cores = main.cores
    return side
