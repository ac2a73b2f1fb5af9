"""Solves MILPs and stochastic programs by branch-and-Benders-cut. This file defines the public API."""

from scipbenders import interfaces
from scipbenders.api import Solver, evaluate, explain, inspect, load_policy, read, solve, value, write
from scipbenders.benders.cuts import Cut
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Blocks, CutRule, Heuristic, Separator, Stabilisation, Stopping
from scipbenders.benders.search import Search
from scipbenders.model.block_model import BlockModel
from scipbenders.model.problem import Problem
from scipbenders.model.stages import MultiStageProblem, Stage
from scipbenders.model.stochastic import Scenario, StochasticProblem
from scipbenders.multistage.policy import Policy
from scipbenders.report.explanation import Explanation
from scipbenders.report.result import Result
from scipbenders.report.structure import Structure
from scipbenders.report.worth import Worth
from scipbenders.subproblems.user import Subproblem
from scipbenders.util.clock import Status
from scipbenders.util.errors import InputError, Interrupted, SolveError
from scipbenders.util.events import Event
from scipbenders.version import __version__

__all__ = [
    "BlockModel",
    "Blocks",
    "Cut",
    "CutRule",
    "Event",
    "Explanation",
    "Heuristic",
    "InputError",
    "Interrupted",
    "MultiStageProblem",
    "Point",
    "Policy",
    "Problem",
    "Result",
    "Scenario",
    "Search",
    "Separator",
    "SolveError",
    "Solver",
    "Stabilisation",
    "Stage",
    "Status",
    "StochasticProblem",
    "Stopping",
    "Structure",
    "Subproblem",
    "Worth",
    "__version__",
    "evaluate",
    "explain",
    "inspect",
    "interfaces",
    "load_policy",
    "read",
    "solve",
    "value",
    "write",
]
