"""PyPSA: importing this module makes `solver_name="scipbenders"` work. PyPSA's own code does all else."""

import copy
import functools
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result
from scipbenders.interfaces import linopy
from scipbenders.interfaces.common import duals_of
from scipbenders.util.errors import import_extra

pypsa: Any = import_extra("pypsa", "pypsa")
_Optimizer: Any = import_extra("pypsa.optimization.optimize", "pypsa").OptimizationAccessor

_CAPACITY = re.compile(r"\w+-([a-z]_nom|n_mod)\[")  # the columns of a capacity, and of its number of modules


def result_of(network: Any) -> Result:
    """The `Result` of the network's last solve."""
    return linopy.result_of(network.model)


def to_problem(network: Any) -> Problem:
    """The model is built on a copy, so that the network stays as it is. For one of your own, pass `network.model`."""
    _refuse_unless_network(network)
    bare = copy.copy(network)
    bare._model = None  # PyPSA does not copy a network whose model has been solved
    twin = bare.copy()
    try:
        twin.consistency_check(strict=["unknown_buses", "maintenance", "phase_shift_bounds"])  # as `optimize` does
    except ValueError as error:
        raise InputError(f"the network is inconsistent: {error}") from None
    model = twin.optimize.create_model(multi_investment_periods=twin.has_periods, consistency_check=False)
    return linopy.to_problem(model)


def capacities_of(problem: Problem) -> list[str]:
    """Returns the columns of a network's extendable capacities."""
    return [name for name in problem.names if _CAPACITY.match(name)]


def assign_block(network: Any, result: Result, k: int) -> None:
    """Gives the network of block k its capacities, its dispatch and its prices, as `network.optimize` would.

    The prices need a solve with `duals=True`. They are the whole model's, divided by the weight of the block. So the
    capacities earn their costs in the weighted mean of all networks, and not in each one.
    """
    _refuse_unless_network(network)
    values = result.block_values(k)
    weight = result._block_weights[k]
    suffix = f"@{k}"
    duals = {
        row.removesuffix(suffix): dual / weight for row, dual in result.duals.items() if weight and row.endswith(suffix)
    }
    model = network.optimize.create_model(multi_investment_periods=network.has_periods)
    linopy.assign_part(model, result, values, duals)
    network.optimize.assign_solution()
    network.optimize.assign_duals()
    network.optimize.post_processing()


def _refuse_unless_network(network: Any) -> None:
    if not isinstance(network, pypsa.Network):
        raise InputError(f"source must be a pypsa.Network, not {type(network).__name__}")


def _remembering_solves(theirs: Callable[..., Any]) -> Callable[..., Any]:
    """PyPSA builds a new model for each solve, so what we keep from solve to solve must stay with the network."""

    @functools.wraps(theirs)
    def create_model(optimizer: Any, *arguments: Any, **keywords: Any) -> Any:
        model = theirs(optimizer, *arguments, **keywords)
        linopy.remember_solves_in(optimizer, model)
        return model

    return create_model


def _keeping_missing_prices(theirs: Callable[..., None]) -> Callable[..., None]:
    """PyPSA replaces a price of NaN by that of an earlier solve, or by zero. After our solves, this puts it back."""

    @functools.wraps(theirs)
    def assign_duals(optimizer: Any, *arguments: Any, **keywords: Any) -> None:
        network = optimizer._n
        if not linopy.is_solved_by_us(network.model):
            return theirs(optimizer, *arguments, **keywords)
        # In a rolling horizon, earlier windows may have gone without prices.
        was_missing = {key: table.isna().all(axis=1) for key, table in _price_tables(network).items()}
        theirs(optimizer, *arguments, **keywords)
        is_solved = network.snapshots.isin(optimizer._window.network_index)
        has_prices = duals_of(result_of(network)) is not None
        for key, table in _price_tables(network).items():
            if key in was_missing:
                table.loc[was_missing[key].to_numpy() & ~is_solved] = np.nan
            if not has_prices:
                table.loc[is_solved] = np.nan
        return None

    return assign_duals


def _price_tables(network: Any) -> dict[tuple[str, str], Any]:
    """Returns the network's tables of prices by snapshot, under the names of their component and attribute."""
    return {
        (component.name, attribute): table
        for component in network.components
        for attribute, table in component.dynamic.items()
        if (attribute == "marginal_price" or attribute.startswith("mu_")) and not table.empty
    }


_Optimizer.create_model = _remembering_solves(_Optimizer.create_model)
_Optimizer.assign_duals = _keeping_missing_prices(_Optimizer.assign_duals)
