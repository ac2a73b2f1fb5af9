"""What becomes of the options that people pass to HiGHS: each is honoured, idle or refused by name."""

import math
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from inspect import signature
from typing import Any

import highspy

import scipbenders
from scipbenders import InputError
from scipbenders.solvers.highs import new_highs
from scipbenders.util.options import check_number

OPTIONS = frozenset(signature(scipbenders.solve).parameters) - {"source"}
_RENAMED = {"mip_rel_gap": "gap", "random_seed": "seed", "mip_max_nodes": "node_limit"}
_TOLERANCES = ("primal_feasibility_tolerance", "dual_feasibility_tolerance", "mip_feasibility_tolerance")
_CHANGE_THE_OUTCOME = (
    *("objective_bound", "objective_target", "infinite_cost", "infinite_bound"),
    *("mip_max_improving_sols", "mip_max_leaves", "mip_max_stall_nodes"),
    *("simplex_iteration_limit", "ipm_iteration_limit", "pdlp_iteration_limit"),
    *("write_solution_to_file", "write_model_to_file", "write_model_file", "solution_file", "write_basis_file"),
)


@dataclass
class Settings:
    """The options of `solve`, and what a door does around it."""

    options: dict[str, Any] = field(default_factory=dict)
    shows_log: bool | None = None
    log_file: str | None = None
    relaxes: bool = False


def translated(given: Mapping[str, Any]) -> Settings:
    """Our own name for an option wins over HiGHS's. None stands for the default."""
    settings = Settings()
    for name, value in given.items():
        if value is None or name in OPTIONS:
            continue
        if name in _RENAMED:
            settings.options[_RENAMED[name]] = value
        elif name == "threads":
            check_number(name, value, least=0, whole=True)
            settings.options["workers"] = min(max(value, 1), os.cpu_count() or 1)
        elif name in ("output_flag", "log_to_console"):
            settings.shows_log = _is_on(value) and settings.shows_log is not False
        elif name == "log_file":
            settings.log_file = os.fspath(value) or None
        elif name == "solve_relaxation":
            settings.relaxes = _is_on(value)
        else:
            _refuse_unless_idle(name, value)
    settings.options |= {name: value for name, value in given.items() if name in OPTIONS and value is not None}
    return settings


def value_of(text: str) -> Any:
    """Of an option that was given as text."""
    for kind in (int, float):
        with suppress(ValueError):
            return kind(text)
    return {"true": True, "false": False}.get(text.lower(), text)


def _is_on(value: Any) -> bool:
    return value.lower() in ("true", "on", "t", "1") if isinstance(value, str) else bool(value)


def _refuse_unless_idle(name: str, value: Any) -> None:
    """Most of HiGHS's options steer its own algorithms, or let it stop short of the optimum that we prove."""
    status, default = new_highs().getOptionValue(name)
    if status != highspy.HighsStatus.kOk:
        raise InputError(f"scipbenders has no option {name!r}; it has HiGHS's and {', '.join(sorted(OPTIONS))}")
    if name in _CHANGE_THE_OUTCOME and value != default:
        raise InputError(f"HiGHS's option {name!r} would change the outcome, and scipbenders cannot honour it")
    if name in _TOLERANCES:
        check_number(f"HiGHS's option {name!r}, which scipbenders cannot tighten,", value, default, math.inf)
