"""A user's own plug-ins. They are called like ours, and their answers are checked, with errors that name them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cut, Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import Heuristic, PlugIns, Stabilisation, Stopping
from scipbenders.benders.search import Search
from scipbenders.model.checks import as_vector
from scipbenders.model.names import Names
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError


def name_of(plug_in: object) -> str:
    return getattr(plug_in, "__name__", type(plug_in).__name__)


def checked_vector(what: str, given: Any, width: int, names: Names | None = None) -> Array:
    """Where the columns have names, it may be a mapping, which has zero for those that it leaves out."""
    if names is not None and isinstance(given, Mapping):
        if unknown := [name for name in given if name not in names.positions]:
            raise InputError(f"{what} names {unknown[0]!r}, which is no column of the master")
        given = [given.get(name, 0.0) for name in names]
    if (vector := as_vector(what, given, finite=True)).shape != (width,):
        raise InputError(f"{what} has shape {vector.shape}, expected ({width},)")
    return vector


def checked_cuts(name: str, cuts: Sequence[Cut], theta: int, width: int, names: Names | None = None) -> Cuts:
    if not all(isinstance(cut, Cut) for cut in cuts):
        raise InputError(f"{name} returned a list that holds something else than Cut objects")
    constants = np.array([as_vector(f"the value from {name}", cut.constant, 1, finite=True)[0] for cut in cuts])
    gradients = [checked_vector(f"the gradient from {name}", cut.gradient, width, names) for cut in cuts]
    matrix = sp.csr_array(np.reshape(gradients, (len(cuts), width)))
    return Cuts.of(np.full(len(cuts), theta), constants, matrix, [cut.feasibility for cut in cuts])


@dataclass(frozen=True)
class OwnPlugIns:
    """A stabilisation or a stopping rule takes the place of ours. Separators and heuristics join ours."""

    stabilisation: Stabilisation | None = None
    stopping: Stopping | None = None
    separators: tuple[Callable[[Search, Array], Cuts], ...] = ()
    heuristics: tuple[Heuristic, ...] = ()
    names: tuple[str, ...] = ()  # under which their calls are counted

    @classmethod
    def of(cls, stabilisation: Any, stopping: Any, separator: Any, heuristic: Any) -> "OwnPlugIns":
        names: list[str] = []

        def wrapped(kind: str, given: Any, check: Callable[..., Any], may_be_several: bool) -> tuple[Any, ...]:
            listed = [] if given is None else given if may_be_several and isinstance(given, list | tuple) else [given]
            if wrong := [type(plug_in).__name__ for plug_in in listed if not callable(plug_in)]:
                raise InputError(f"{kind} must be callable, not {wrong[0]}")
            names.extend(own := [f"{kind} {name_of(plug_in)}" for plug_in in listed])
            return tuple(partial(_call, name, plug_in, check) for name, plug_in in zip(own, listed, strict=True))

        return cls(
            next(iter(wrapped("stabilisation", stabilisation, _as_next_point, False)), None),
            next(iter(wrapped("stopping", stopping, lambda *given: bool(given[-1]), False)), None),
            wrapped("separator", separator, _as_inequalities, True),
            wrapped("heuristic", heuristic, _as_candidates, True),
            tuple(names),
        )

    def over(self, ours: PlugIns) -> PlugIns:
        return PlugIns(self.stabilisation or ours.stabilisation, self.stopping or ours.stopping, ours.heuristic)


def _call(
    name: str, plug_in: Callable[..., Any], check: Callable[..., Any], search: Search, where: Point | Array
) -> Any:
    search.progress.counts.techniques[name] += 1
    search.work.blocks += work.array_operations()
    own = (
        Point(where.x.copy(), where.theta.copy(), where.value, where.magnitude)
        if isinstance(where, Point)
        else where.copy()
    )
    return check(f"the {name}", search, plug_in(search, own))


def _as_next_point(name: str, search: Search, answer: Any) -> Array | Cuts | None:
    if answer is None or isinstance(answer, Cuts):
        return answer
    return checked_vector(f"the point from {name}", answer, len(search.names), search.names)


def _as_inequalities(name: str, search: Search, answer: Any) -> Cuts:
    listed = [] if answer is None else list(answer) if isinstance(answer, list | tuple | Cuts | Iterator) else [answer]
    if not (cuts := checked_cuts(name, listed, 0, len(search.names), search.names)).feasibility.all():
        raise InputError(f"{name} must return feasibility cuts: Cut(constant, gradient, feasibility=True)")
    return cuts


def _as_candidates(name: str, search: Search, answer: Any) -> Iterator[Array]:
    is_one = isinstance(answer, Mapping) or (
        isinstance(answer, np.ndarray | list | tuple) and len(answer) and np.isscalar(answer[0])
    )
    for x in () if answer is None else [answer] if is_one or np.isscalar(answer) else answer:
        yield checked_vector(f"a point from {name}", x, len(search.names), search.names)
