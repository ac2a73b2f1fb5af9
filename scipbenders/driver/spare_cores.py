"""When a solve takes on the cores that nobody has asked it to use."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SpareCoreParameters:
    """Starting a process takes time, so only a long solve does it. All three are in seconds."""

    delay: float = 1.0  # from the call, before which no process is started
    long_round: float = 0.02  # shorter rounds of blocks gain nothing from more processes
    relearning: float = 4.0  # what small blocks must have taken in all, before they are spread
