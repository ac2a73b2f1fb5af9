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
    rounds_of_in_out: int = 5  # in a row without a gain, before the master's own point is separated
    rounds: int = 8  # in a row without a gain, of something cheap
    most_rounds: int = 50  # of a loop that gains a little every time
    work: float = 2.0  # without an incumbent, before a solver of the whole model is asked for one
    memory: float = 0.3  # the weight of the latest measurement in a running mean


@dataclass
class Spreading:
    """When spare cores are taken on, and how the blocks are divided among processes."""

    delay: float = 1.0  # seconds from the call, before which no process is started for them
    long_round: float = 0.02  # seconds; shorter rounds of blocks gain nothing from more processes
    relearning: float = 4.0  # seconds that small blocks must have taken in all, before they are spread
    lone_block: int = 2_000  # nonzeros, from which a block can be solved apart from its family at little cost
    crowd: int = 32  # blocks per process; so many that share their duals stay together, and even out by themselves
    lots: int = 16  # for each process, at most
    made_lot: int = 100_000  # nonzeros, at which a lot of blocks that are made on demand is full
    least_gain: float = 0.05  # the fraction of a round that moving a lot must save
    most_size: float = 1.15  # a process takes lots that were made on demand up to this multiple of the mean size
    joined: int = 500_000  # nonzeros of such blocks, which one process may put together where only that helps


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
