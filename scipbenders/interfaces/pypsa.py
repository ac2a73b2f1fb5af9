"""PyPSA: importing this module makes `solver_name="scipbenders"` work. PyPSA's own code does all else."""

import copy
from typing import Any

from scipbenders import InputError, Problem, Result
from scipbenders.base.errors import import_extra
from scipbenders.interfaces import linopy

pypsa: Any = import_extra("pypsa", "pypsa")


def optimize(
    network: Any, snapshots: Any = None, *, solver_options: dict[str, Any] | None = None, **options: Any
) -> tuple[str, str]:
    """`network.optimize(solver_name="scipbenders")`, with its arguments and every option of `scipbenders.solve`.

    `master` may name PyPSA's variables, such as "Generator-p_nom". Returns the status and the termination condition.
    """
    _refuse_unless_network(network)
    options = (solver_options or {}) | options | {"solver_name": linopy.NAME}
    options.pop("consistency_check", None)  # an argument of `create_model`; `optimize` always checks
    ending: tuple[str, str] = network.optimize(snapshots, **options)
    return ending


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
