"""PyPSA: `optimize(network)` in place of `network.optimize()`."""

import copy
from collections.abc import Callable
from inspect import signature
from typing import Any

from scipbenders import InputError, Problem, Result
from scipbenders.base.errors import import_extra
from scipbenders.interfaces import linopy
from scipbenders.interfaces.common import OPTIONS

pypsa: Any = import_extra("pypsa", "pypsa")


def optimize(
    network: Any,
    snapshots: Any = None,
    *,
    extra_functionality: Callable[[Any, Any], None] | None = None,
    assign_all_duals: bool = False,
    log_to_console: bool = False,
    model_kwargs: dict[str, Any] | None = None,
    solver_options: dict[str, Any] | None = None,
    **options: Any,
) -> tuple[str, str]:
    """Takes every option of `scipbenders.solve`, and those with which PyPSA builds its model.

    `master` may name PyPSA's variables, such as "Generator-p_nom". Returns the status and the termination condition.
    """
    building = {
        name: options.pop(name)
        for name in signature(network.optimize.create_model).parameters
        if name in options and name not in OPTIONS
    }
    model = network.optimize.create_model(snapshots, **building, **(model_kwargs or {}))
    if extra_functionality:
        extra_functionality(network, network.snapshots if snapshots is None else snapshots)
    options = (solver_options or {}) | options
    if isinstance(master := options.get("master"), str | list | tuple):
        parts = [master] if isinstance(master, str) else master
        options["master"] = [
            model[part] if isinstance(part, str) and part in model.variables else part for part in parts
        ]
    status, condition = linopy.solve(model, log_to_console=log_to_console, **options)
    if result_of(network).x is not None:
        network.optimize.assign_solution()
        network.optimize.assign_duals(assign_all_duals)
        network.optimize.post_processing()
    return status, condition


def result_of(network: Any) -> Result:
    """The `Result` of the network's last solve."""
    return linopy.result_of(network.model)


def to_problem(network: Any) -> Problem:
    """The model is built on a copy, so that the network stays as it is. For one of your own, pass `network.model`."""
    if not isinstance(network, pypsa.Network):
        raise InputError(f"source must be a pypsa.Network, not {type(network).__name__}")
    bare = copy.copy(network)
    bare._model = None  # PyPSA does not copy a network whose model has been solved
    return linopy.to_problem(bare.copy().optimize.create_model())
