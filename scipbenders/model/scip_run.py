"""Runs SCIP under our clock, and carries exceptions out of its callbacks."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
import pyscipopt
from pyscipopt import SCIP_EVENTTYPE

from scipbenders.model.to_scip import set_user_params
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.options import Options

Answer = TypeVar("Answer")
_EVENTS = (
    SCIP_EVENTTYPE.PRESOLVEROUND | SCIP_EVENTTYPE.LPEVENT | SCIP_EVENTTYPE.NODESOLVED | SCIP_EVENTTYPE.BESTSOLFOUND
)


class Guard:
    """SCIP swallows an exception in a callback. The guard keeps it, stops SCIP, and lets `optimize` raise it."""

    def __init__(self, model: pyscipopt.Model) -> None:
        self._model = model
        self.error: BaseException | None = None

    def run(self, action: Callable[[], Answer], otherwise: Answer) -> Answer:
        if self.error is None:
            try:
                return action()
            except BaseException as error:
                self.error = error
        if self._model.getStage() != pyscipopt.SCIP_STAGE.INITSOLVE:  # SCIP refuses then, so the next callback does it
            self._model.interruptSolve()
        return otherwise


class _Pulse(pyscipopt.Eventhdlr):
    """Gives Python a turn now and then, which is also when it notices Ctrl-C."""

    def __init__(self, guard: Guard, beat: Callable[[], None]) -> None:
        self._guard, self._beat = guard, beat

    def eventinit(self) -> None:
        self.model.catchEvent(_EVENTS, self)

    def eventexec(self, event: Any) -> None:
        self._guard.run(self._beat, None)


def optimize(
    model: pyscipopt.Model, clock: Clock, guard: Guard | None = None, report: Callable[[], None] = lambda: None
) -> None:
    """Raises Stop at the clock's limits. `report` is called often, and at the end if no callback failed."""

    def beat() -> None:
        report()
        clock.check()

    guard = guard or Guard(model)
    clock.check()
    model.includeEventhdlr(_Pulse(guard, beat), "pulse", "watches the clock")
    model.setParam("limits/time", min(max(clock.remaining, 0.0), model.getParam("limits/time")))
    try:
        model.optimize()
    except Exception as error:  # PySCIPOpt raises a bare Exception for a SCIP error
        model.to_ptr(give_ownership=True)  # so that it is never freed: after an error, that can crash the process
        guard.error = guard.error or NumericalTrouble(f"SCIP failed: {error}")
    if guard.error:
        raise guard.error
    report()
    if model.getStatus() == "timelimit":
        raise Stop(Status.TIME_LIMIT)


def apply_options(model: pyscipopt.Model, options: Options, nodes_used: int = 0) -> None:
    """Called after our own settings, so that the user's parameters win."""
    if options.careful:
        model.setEmphasis(pyscipopt.SCIP_PARAMEMPHASIS.NUMERICS)
        model.setSeparating(pyscipopt.SCIP_PARAMSETTING.OFF)
        model.setParams(
            {"presolving/maxrounds": 0, "conflict/enable": False, "numerics/feastol": 1e-7, "nlp/disable": True}
        )
    model.setParam("randomization/randomseedshift", options.seed)
    if options.node_limit is not None:
        model.setParam("limits/totalnodes", min(max(options.node_limit - nodes_used, 0), 2**62))
    set_user_params(model, options.scip_params)


def best_point(model: pyscipopt.Model, variables: list[Any]) -> Array:
    solution = model.getBestSol()
    return np.array([solution[variable] for variable in variables])


def stop_unless_finished(model: pyscipopt.Model, finished: tuple[str, ...] = ("optimal", "infeasible")) -> None:
    """Limits that the user set through SCIP's own parameters count as an interruption."""
    status = model.getStatus()
    if status in finished:
        return
    if status.endswith("nodelimit"):
        raise Stop(Status.NODE_LIMIT)
    if status.endswith("limit") or status == "userinterrupt":
        raise Stop(Status.INTERRUPTED)
    raise NumericalTrouble(f"SCIP ended with status {status}")
