"""A figure over the time that one solver has had."""

from bisect import bisect


class Course:
    """Records the figure at some times, which must not go back."""

    def __init__(self, first: float) -> None:
        self._times = [0.0]
        self._values = [first]

    def add(self, seconds: float, value: float) -> None:
        self._times.append(seconds)
        self._values.append(value)

    @property
    def now(self) -> float:
        return self._values[-1]

    @property
    def at_half_time(self) -> float:
        """Its value after half of the time, or the next one that differs from the first, if that came later."""
        first_news = next((k for k, value in enumerate(self._values) if value != self._values[0]), 0)
        return self._values[max(bisect(self._times, self._times[-1] / 2) - 1, first_news)]

    @property
    def latest_rate(self) -> float:
        """Its rise per second since the last record of a lower value, for a figure that has risen."""
        earlier = bisect(self._values, self.now - 1) - 1
        return (self.now - self._values[earlier]) / (self._times[-1] - self._times[earlier])
