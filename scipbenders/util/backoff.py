"""Tries something less and less often while it fails."""


class Backoff:
    """Each failure in a row about doubles the number of chances that are let pass. A success ends the pause."""

    def __init__(self, longest_pause: int) -> None:
        self._longest_pause = longest_pause
        self._pause = 0
        self._wait = 0

    def is_due(self) -> bool:
        """Is asked at every chance, and says whether to take this one."""
        self._wait -= 1
        return self._wait < 0

    def note(self, has_succeeded: bool) -> None:
        self._pause = 0 if has_succeeded else min(2 * self._pause + 1, self._longest_pause)
        self._wait = self._pause
