"""Doors from the modelling libraries. Each module needs its library, and is imported only on use."""

import importlib
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from types import ModuleType
from typing import Any

from scipbenders.model.block_model import BlockModel, model_and_weight
from scipbenders.model.edits import checked_copy
from scipbenders.model.problem import Problem
from scipbenders.model.stages import MultiStageProblem
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.errors import InputError

_LIBRARIES = ("pyomo", "pulp", "cvxpy", "linopy", "pypsa", "mpisppy")


def handed_over(source: Any) -> Any:
    """A model of one of the libraries as a `Problem`, one of ours as a checked copy, and anything else as it is."""
    if isinstance(source, Problem):
        return checked_copy(source)
    if isinstance(source, StochasticProblem | MultiStageProblem):
        return source.as_edited()
    if isinstance(source, BlockModel) and source.master is None:
        return _with_capacities_shared(source)
    if isinstance(source, BlockModel):
        return replace(source, master=handed_over(source.master), make=partial(_block_handed_over, source.make))
    library = _library_of(source)
    return __getattr__(library).to_problem(source) if library else source


def _library_of(source: Any) -> str | None:
    libraries = (kind.__module__.partition(".")[0] for kind in type(source).__mro__)
    return next((library for library in libraries if library in _LIBRARIES[:-1]), None)


def _with_capacities_shared(blocks: BlockModel) -> BlockModel:
    """Gives PyPSA networks a master that consists of the extendable capacities of the first one."""
    first = model_and_weight(blocks.make(0))[0]
    if _library_of(first) != "pypsa":
        raise InputError(f"a master of None is only for blocks that are PyPSA networks, not {type(first).__name__}")
    capacities = __getattr__("pypsa").capacities_of(handed_over(first))
    if not capacities:
        raise InputError("block 0 has no extendable capacity to share, so the networks can be solved one by one")
    master = Problem([0] * len(capacities), bounds=(None, None), names=capacities)
    return replace(blocks, master=master, make=partial(_network_handed_over, blocks.make, frozenset(capacities)))


def _network_handed_over(make: Callable[[int], Any], shared: frozenset[str], k: int) -> tuple[Any, float]:
    model, weight = _block_handed_over(make, k)
    if not isinstance(model, Problem):
        raise InputError("with a master of None, each block must be a PyPSA network")
    if others := set(__getattr__("pypsa").capacities_of(model)) - shared:
        raise InputError(f"it can extend {min(others)!r}, and block 0 cannot: give a master that names what is shared")
    return model, weight


def _block_handed_over(make: Callable[[int], Any], k: int) -> tuple[Any, float]:
    model, weight = model_and_weight(make(k))
    return handed_over(model), weight


def __getattr__(name: str) -> ModuleType:
    if name not in _LIBRARIES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(f"{__name__}.{name}")
