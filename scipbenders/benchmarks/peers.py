"""The solvers that scipbenders is compared with, on one thread. Each reads the file with its own reader."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import highspy
import numpy as np
import pyscipopt

import scipbenders
from scipbenders import InputError
from scipbenders.util.events import finite_or_none

_SCIP_STATUSES = {"gaplimit": "optimal", "timelimit": "time_limit"}
_HIGHS_STATUSES = {
    "kOptimal": "optimal",
    "kTimeLimit": "time_limit",
    "kInfeasible": "infeasible",
    "kUnbounded": "unbounded",
}
_ALIVE: list[Any] = []  # freeing a large model takes longer than leaving the process


@dataclass(frozen=True)
class Task:
    """`path` is a model, or for SCIP's Benders on a stochastic program an `.smps` list."""

    path: Path
    time_limit: float
    gap: float
    seed: int


def run_scip(task: Task, settings: dict[str, Any] | None = None) -> dict[str, Any]:
    model, started = _silent_model(), time.perf_counter()
    model.setParams(settings or {})
    model.readProblem(str(task.path))
    return _optimize(model, task, time.perf_counter() - started)


def run_scip_benders(task: Task, in_out: bool) -> dict[str, Any]:
    """With cuts on the root LP. Building its master and subproblems counts as reading."""
    settings = {"constraints/benderslp/active": True, "benders/copybenders": False}
    if task.path.suffix == ".smps":
        return run_scip(
            task,
            {
                "constraints/benderslp/active": True,
                "reading/storeader/usebenders": True,
                "benders/default/cutstrengthenenabled": in_out,
            },
        )
    started, structure = time.perf_counter(), scipbenders.inspect(task.path)
    if structure.problem.side or structure.problem.quadratic or not structure.blocks:
        raise InputError("SCIP's Benders is set up only for linear models with blocks")
    master = _part(structure, -1)
    blocks = {block: _part(structure, block) for block in range(structure.blocks)}
    master.setPresolve(pyscipopt.SCIP_PARAMSETTING.OFF)
    master.setParams({"misc/allowstrongdualreds": False, "misc/allowweakdualreds": False})
    master.initBendersDefault(blocks)
    master.setParams(settings | {"benders/default/cutstrengthenenabled": in_out})
    _ALIVE.append(blocks)
    outcome, problem = _optimize(master, task, time.perf_counter() - started), structure.problem
    known = [key for key in ("objective", "bound", "root_bound") if outcome[key] is not None]
    return outcome | {key: problem.sign * outcome[key] + problem.offset for key in known}


def run_highs(task: Task, **choices: str) -> dict[str, Any]:
    highs, started = highspy.Highs(), time.perf_counter()
    settings = {"output_flag": False, "threads": 1, "mip_rel_gap": task.gap, "random_seed": task.seed}
    for name, value in (settings | choices).items():
        if highs.setOptionValue(name, value).name == "kError":
            raise InputError(f"HiGHS refuses {name}={value}")
    if highs.readModel(str(task.path)).name == "kError":
        raise InputError(f"HiGHS cannot read {task.path.name}")
    read = time.perf_counter()
    highs.setOptionValue("time_limit", float(task.time_limit))
    highs.run()
    seconds, info, status = time.perf_counter() - read, highs.getInfo(), highs.getModelStatus().name
    objective = finite_or_none(info.objective_function_value) if info.primal_solution_status == 2 else None
    is_lp = info.mip_node_count < 0
    return {
        "status": _HIGHS_STATUSES.get(status, status),
        "objective": objective,
        "bound": (objective if status == "kOptimal" else None) if is_lp else finite_or_none(info.mip_dual_bound),
        "nodes": max(info.mip_node_count, 0),
        "read_seconds": read - started,
        "seconds": seconds,
    }


PEERS: dict[str, Callable[[Task], dict[str, Any]]] = {
    "scip": run_scip,
    "highs": run_highs,
    "highs-ipm": partial(run_highs, solver="ipx", run_crossover="off"),
    "highs-hipo": partial(run_highs, solver="hipo", run_crossover="off"),
    "scip-benders": partial(run_scip_benders, in_out=False),
    "scip-benders-inout": partial(run_scip_benders, in_out=True),
}


def _silent_model() -> pyscipopt.Model:
    model = pyscipopt.Model()
    model.hideOutput()
    _ALIVE.append(model)
    return model


def _optimize(model: pyscipopt.Model, task: Task, read_seconds: float) -> dict[str, Any]:
    model.setParams(
        {"limits/time": task.time_limit, "limits/gap": task.gap, "randomization/randomseedshift": task.seed}
    )
    started = time.perf_counter()
    model.optimize()
    seconds = time.perf_counter() - started
    values = model.getPrimalbound(), model.getDualbound(), model.getDualboundRoot()
    objective, bound, root_bound = (None if abs(value) >= 1e19 else value for value in values)
    status = _SCIP_STATUSES.get(model.getStatus(), model.getStatus())
    return {
        "status": status,
        "objective": objective,
        "bound": bound,
        "root_bound": bound if model.getNTotalNodes() <= 1 else root_bound,
        "nodes": model.getNTotalNodes(),
        "read_seconds": read_seconds,
        "seconds": seconds,
    }


def _part(structure: scipbenders.Structure, block: int) -> pyscipopt.Model:
    """The master or one block, as a minimisation. SCIP matches the master's columns in a block by their names."""
    problem, model = structure.problem, _silent_model()
    own, matrix = structure.column_blocks == block, problem.matrix

    def finite(*values: float) -> list[float | None]:
        return [finite_or_none(value) for value in values]

    variables = {
        j: model.addVar(
            f"v{j}",
            "I" if own[j] and problem.integer[j] else "C",
            *finite(problem.lower[j], problem.upper[j]),
            problem.sign * problem.cost[j] * own[j],
        )
        for j in np.flatnonzero(own | (structure.column_blocks < 0)).tolist()
    }
    for i in np.flatnonzero(structure.row_blocks == block):
        span = slice(matrix.indptr[i], matrix.indptr[i + 1])
        terms = (
            a * variables[j] for j, a in zip(matrix.indices[span].tolist(), matrix.data[span].tolist(), strict=True)
        )
        model.addCons(
            pyscipopt.ExprCons(pyscipopt.quicksum(terms), *finite(problem.row_lower[i], problem.row_upper[i]))
        )
    return model
