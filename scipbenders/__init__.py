"""Solves MILPs and stochastic programs by branch-and-Benders-cut. This file defines the public API."""

from scipbenders import interfaces
from scipbenders.api import evaluate, inspect, read, solve, value, write
from scipbenders.base.clock import Status
from scipbenders.base.errors import InputError, Interrupted, SolveError
from scipbenders.base.events import Event
from scipbenders.model.problem import Problem
from scipbenders.model.stochastic import Scenario, StochasticProblem
from scipbenders.oracles.cuts import Cut
from scipbenders.oracles.linear.rules import Blocks
from scipbenders.oracles.user import Subproblem
from scipbenders.report.result import Result
from scipbenders.report.structure import Structure
from scipbenders.report.worth import Worth
from scipbenders.version import __version__

__all__ = [
    "Blocks",
    "Cut",
    "Event",
    "InputError",
    "Interrupted",
    "Problem",
    "Result",
    "Scenario",
    "SolveError",
    "Status",
    "StochasticProblem",
    "Structure",
    "Subproblem",
    "Worth",
    "__version__",
    "evaluate",
    "inspect",
    "interfaces",
    "read",
    "solve",
    "value",
    "write",
]
