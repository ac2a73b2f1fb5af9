"""What all warm starts in a file have in common: when they are saved, and that a failure to save ends nothing."""

import time
from abc import ABC, abstractmethod
from pathlib import Path

from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.util.atomic import check_writable
from scipbenders.util.errors import InputError
from scipbenders.util.events import Event
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note

_LEAST_PAUSE = 0.5  # seconds between two saves
_LONGEST_PAUSE = 60.0
_FRACTION_OF_RUN = 0.1  # what a kill may lose


class OnDisk(WarmStart, ABC):
    """Saves so often that a kill loses a small part of the run, and so seldom that saving takes a small part too."""

    contents: str  # what the file holds, for a note

    def __init__(self, path: Path, progress: Progress, note: Note) -> None:
        """Raises `InputError` if the file cannot be written. From now on, it is saved as the progress reports."""
        check_writable(path)
        self._path = path
        self._progress = progress
        self._note = note
        self._due = _LEAST_PAUSE
        progress.events.listeners.insert(0, self._keep_if_due)

    @abstractmethod
    def _write(self) -> None:
        """Replaces the file with the present state of the solve."""

    def keep(self) -> None:
        try:
            self._write()
        except InputError as error:  # a full disk must not end a run of days
            self._note(f"{self.contents} could not be saved: {error}")

    def _keep_if_due(self, event: Event) -> None:
        if event.seconds < self._due or event.kind == "cut":
            return
        started = time.perf_counter()
        self.keep()
        seconds_to_save = time.perf_counter() - started
        pause = min(max(_FRACTION_OF_RUN * event.seconds, _LEAST_PAUSE), _LONGEST_PAUSE)
        self._due = event.seconds + max(pause, 2 / _FRACTION_OF_RUN * seconds_to_save)
