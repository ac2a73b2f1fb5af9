"""PyPSA: importing this module makes `solver_name="scipbenders"` work. PyPSA's own code does all else."""

import copy
import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result
from scipbenders.interfaces import linopy
from scipbenders.interfaces.common import duals_of
from scipbenders.util.errors import import_extra

pypsa: Any = import_extra("pypsa", "pypsa")
_Optimizer: Any = import_extra("pypsa.optimization.optimize", "pypsa").OptimizationAccessor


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


def _refuse_unless_network(network: Any) -> None:
    if not isinstance(network, pypsa.Network):
        raise InputError(f"source must be a pypsa.Network, not {type(network).__name__}")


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


_Optimizer.assign_duals = _keeping_missing_prices(_Optimizer.assign_duals)
