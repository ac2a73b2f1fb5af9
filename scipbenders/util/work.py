"""Work is an estimate of seconds, from counts of pivots and nonzeros. The search goes by it, so that runs repeat."""

from dataclasses import dataclass

SMALL_MIP = 0.02
PER_NUMBER = 2.5e-8  # in a short function of numpy calls


@dataclass(slots=True)
class CountedWork:
    """The work of one search so far."""

    blocks: float = 0.0  # with that of the plug-ins
    heuristics: float = 0.0  # the part of it that heuristics have caused
    master: float = 0.0

    @property
    def total(self) -> float:
        return self.blocks + self.master

    @property
    def cutting(self) -> float:
        """The work in the blocks that went into the bound."""
        return self.blocks - self.heuristics


def array_operations(numbers: float = 0, times: float = 1) -> float:
    """A short function of numpy calls on arrays of this size."""
    return times * (4e-4 + PER_NUMBER * numbers)


def lp_solve(columns: int, rows: int, pivots: int) -> float:
    return 4e-5 + (columns + 4 * rows) * (1e-7 + 5e-9 * pivots)


def small_lp(nonzeros: int, pivots: float) -> float:
    """One of many LPs that the solver takes in turn, with its loading and the handling of its result."""
    return 1e-4 + 2e-8 * nonzeros * (10 + pivots)


def pivot_in_lockstep(rows: int, variables: int, nonzeros: int) -> float:
    return 5e-7 + 1e-8 * (variables + 2 * rows) + 1e-9 * nonzeros + 4e-10 * rows**2


def newton_step(nonzeros: int, steps_of_band: int, multiplications: float) -> float:
    return 1.5e-4 + 6e-5 * steps_of_band + 5e-9 * nonzeros + 6e-11 * multiplications


def scip_search(nodes: int, pivots: int, rows: int) -> float:
    return 1e-3 * nodes + pivots * (5e-6 + 4e-8 * rows)


def scip_model(nonzeros: int) -> float:
    """Building one, and freeing it."""
    return 0.01 + 2e-6 * nonzeros


def whole_relaxation(nonzeros: int) -> float:
    """What a solver of the whole model may need for its first bound."""
    size = nonzeros / 50_000
    return max(0.25, size, size**2 / 2)
