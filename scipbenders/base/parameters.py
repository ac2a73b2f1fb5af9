"""How the tuned numbers of a solve reach its components. They change its speed, and never its answer.

Each component declares a frozen dataclass beside its code, whose defaults were chosen on the models of
`docs/performance.md`. There, a *gap* is the incumbent's value less the bound. The *magnitude* is the sum of the
absolute terms of the objective, which may cancel in its value. *Work* is defined in `work.py`.
"""

from dataclasses import dataclass
from typing import TypeVar

Kind = TypeVar("Kind")


@dataclass(frozen=True)
class Parameters:
    """The parameters of those components that are not to run with their defaults."""

    given: tuple[object, ...] = ()

    def of(self, kind: type[Kind]) -> Kind:
        """Returns the last given parameters of this class, or else its defaults."""
        for parameters in reversed(self.given):
            if isinstance(parameters, kind):
                return parameters
        return kind()

    def including(self, parameters: object) -> "Parameters":
        return Parameters((*self.given, parameters))


@dataclass
class Patience:
    """How long something is tried before it is given up."""

    tries: int = 3  # in a row without a gain, of something dear
    rounds: int = 8  # in a row without a gain, of something cheap
    most_rounds: int = 50  # of a loop that gains a little every time
    memory: float = 0.3  # the weight of the latest measurement in a running mean


@dataclass
class Spreading:
    """When the stages are divided among processes."""

    long_round: float = 0.02  # seconds; shorter rounds of blocks gain nothing from more processes


@dataclass
class Nesting:
    """Programs of many stages."""

    paths: int = 6  # in one forward pass, for each process
    solved_outcomes: int = 2  # at least, at each state of a sampled pass, where the outcomes share their duals
    gaining: float = 0.5  # while a smaller fraction of the cuts gains anything, more outcomes are solved
    shared_duals: int = 400  # how many a node keeps
    spare_rows: int = 20  # cuts that a stage's LP keeps beyond those that can be tight at once
    far: float = 1e3  # times the largest side or bound: how far out the ray of an unbounded stage is first followed
    simulated: int = 2_000  # paths for an estimate
    simulating: float = 0.1  # the fraction of a time limit that is kept for them
    stall: float = 1e-3  # without a time limit, the relative gain of the bound that counts as none
    sharing: float = 0.5  # the LPs of a whole pass over those of a sampled one, from which `auto` may nest an SMPS file
    branching: float = 5.0  # outcomes per stage; with fewer, the extensive form is solved sooner unless it is large
    small_tree: int = 10_000  # nonzeros of the extensive form
    large_tree: int = 500_000


PATIENCE, SPREADING, NESTING = Patience(), Spreading(), Nesting()
