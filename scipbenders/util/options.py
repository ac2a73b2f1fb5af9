"""The settings of one solve, checked once."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import StrEnum
from numbers import Integral, Real
from typing import Any, Literal

import numpy as np

from scipbenders.util.declarations import about
from scipbenders.util.errors import InputError
from scipbenders.util.parameters import Parameters

METHODS = ("tree", "classic", "direct", "nested", "auto")
LP_ENGINES = ("auto", "scip", "highs")
ALL_TECHNIQUES = "all"
DEFAULT_MAX_FILE_MB = 2048.0


class Technique(StrEnum):
    """The speed-ups that `disable` can switch off. None of them changes the answer."""

    PRESOLVE = "presolve"
    INTEGER_BLOCKS = "integer-blocks"
    LINKING_COLUMNS = "linking-columns"
    LINKING_ROWS = "linking-rows"
    BUDGET_ROW = "budget-row"
    BOUND_ROWS = "bound-rows"
    LEVEL_SET = "level-set"
    BATCHES = "batches"
    COARSE_START = "coarse-start"
    SHARE_TRADING = "share-trading"
    IN_OUT = "in-out"
    VARIABLE_BOUNDS = "variable-bounds"
    IMPLIED_BOUNDS = "implied-bounds"
    CLOSED_FORM = "closed-form"
    SHARED_DUALS = "shared-duals"
    BUNCHING = "bunching"
    OWN_BASES = "own-bases"
    MEAN_SCENARIO = "mean-scenario"
    SIFTING = "sifting"
    CUTSETS = "cutsets"
    ROUNDED_CUTS = "rounded-cuts"
    LAGRANGIAN = "lagrangian"
    TIGHTENING = "tightening"
    GROUPING = "grouping"
    FRACTIONAL_CUTS = "fractional-cuts"
    LOCAL_SEARCH = "local-search"
    BLOCK_CUTS = "block-cuts"
    LOCKSTEP = "lockstep"
    INTERIOR_POINT = "interior-point"
    DIVING = "diving"
    NEIGHBOURHOODS = "neighbourhoods"
    PLUNGING = "plunging"
    EQUAL_BLOCKS = "equal-blocks"


_SHORT_CUTS = (
    *(Technique.BOUND_ROWS, Technique.CLOSED_FORM, Technique.SHARED_DUALS, Technique.BUNCHING, Technique.OWN_BASES),
    *(Technique.MEAN_SCENARIO, Technique.SIFTING, Technique.CUTSETS, Technique.LAGRANGIAN, Technique.TIGHTENING),
    *(Technique.BLOCK_CUTS, Technique.LOCKSTEP, Technique.PRESOLVE, Technique.ROUNDED_CUTS, Technique.INTERIOR_POINT),
    *(Technique.LEVEL_SET, Technique.BUDGET_ROW),
)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The arguments of `solve` that are plain values, as the user gives them."""

    method: str = field(
        default="auto",
        metadata=about(
            "`tree`, `classic`, `direct` (plain SCIP), `nested` (for many stages) or `auto`: Benders where it "
            "pays, and otherwise the solver that suits the whole model. An argument that only Benders can honour "
            "rules out the latter.",
            choices=METHODS,
        ),
    )
    time_limit: float | None = field(
        default=None,
        metadata=about("In seconds, reading included.", type=float, metavar="S"),
    )
    gap: float = field(
        default=1e-6,
        metadata=about("The relative gap that counts as optimal.", type=float, metavar="G"),
    )
    big_m: float | None = field(
        default=None,
        metadata=about("The first price of slack. It changes the speed, never the answer.", type=float, metavar="M"),
    )
    node_limit: int | None = field(
        default=None,
        metadata=about("The most branch-and-bound nodes.", type=int, metavar="N"),
    )
    seed: int = field(
        default=0,
        metadata=about("For SCIP and for all sampling.", type=int, metavar="S"),
    )
    scip_params: Mapping[str, Any] | None = field(
        default=None,
        metadata=about("Parameters for the SCIP that searches the master."),
    )
    cut_rule: str | Callable[..., Any] = field(
        default="lifted",
        metadata=about("`lifted`, `standard`, `pareto` or, in Python, a function of `Blocks`.", metavar="RULE"),
    )
    feasibility_rule: Callable[..., Any] | None = field(
        default=None,
        metadata=about("A function of `Blocks` that chooses the cuts of infeasible blocks."),
    )
    lp_engine: str = field(
        default="auto",
        metadata=about(
            "The LP solver. `auto` takes HiGHS for large blocks, and SCIP's LP solver for the rest.", choices=LP_ENGINES
        ),
    )
    disable: Collection[str] = field(
        default=(),
        metadata=about(
            "Techniques to switch off, or `all` for the textbook algorithm.", nargs="+", action="extend", metavar="NAME"
        ),
    )
    workers: int | None = field(
        default=None,
        metadata=about(
            "The number of processes that solve blocks, this one included. Without it, a long solve by method "
            "`auto` takes on the spare cores.",
            type=int,
            metavar="N",
        ),
    )
    mpi: bool = field(
        default=False,
        metadata=about(
            "Spreads the blocks over the ranks of mpiexec. Every rank makes the same call.", action="store_true"
        ),
    )
    cvar: tuple[float, float] | None = field(
        default=None,
        metadata=about(
            "The pair (alpha, weight). Optimises 1 - weight times the expectation, plus weight times the mean of "
            "the worst 1 - alpha.",
            nargs=2,
            type=float,
            metavar=("ALPHA", "WEIGHT"),
        ),
    )
    max_file_mb: float = field(
        default=DEFAULT_MAX_FILE_MB,
        metadata=about("Files that unpack to more are refused.", type=float, metavar="MB"),
    )


@dataclass(frozen=True)
class Options(Settings):
    """Checked settings. Our own further solves use the tree and one process, unless they say otherwise."""

    method: str = "tree"
    _: KW_ONLY
    workers: int = 1
    scip_params: Mapping[str, Any] = field(default_factory=dict)
    parameters: Parameters = field(default_factory=Parameters)
    # What a later try does differently:
    huge_integers: frozenset[int] = frozenset()  # columns that are solved for as continuous ones
    rule_sees: Literal["stated", "any", None] = None  # the model that a user's cut rule is given; None while undecided
    careful: bool = False  # after numerical trouble
    keeps_far_limits: bool = False
    sets_rows_aside: bool = True
    may_ask_without_costs: bool = False  # a search that cannot avoid slack then gives way to one without costs

    def __post_init__(self) -> None:
        for name in ("time_limit", "gap", "big_m", "node_limit", "seed", "workers", "mpi", "max_file_mb"):
            object.__setattr__(self, name, plain(getattr(self, name)))
        if not isinstance(self.scip_params, Mapping | None):
            raise InputError("scip_params must map names to values")
        scip_params = {name: plain(value) for name, value in (self.scip_params or {}).items()}
        object.__setattr__(self, "scip_params", scip_params)
        check_choice("method", self.method, METHODS)
        check_choice("lp_engine", self.lp_engine, LP_ENGINES)
        disabled = (self.disable,) if isinstance(self.disable, str) else tuple(self.disable)
        for name in disabled:
            check_choice("each name in disable", name, [*Technique, ALL_TECHNIQUES])
        object.__setattr__(self, "disable", tuple(Technique) if ALL_TECHNIQUES in disabled else disabled)
        check_number("gap", self.gap, least=0, most=1)
        check_number("seed", self.seed, least=0, most=2**31 - 1, whole=True)
        check_number("workers", self.workers, least=1, whole=True)
        if self.time_limit is not None:
            check_number("time_limit", self.time_limit, least=0)
        if self.node_limit is not None:
            check_number("node_limit", self.node_limit, least=0, whole=True)
        if self.big_m is not None and not (isinstance(self.big_m, Real) and 0 < self.big_m < math.inf):
            raise InputError(f"big_m must be a positive finite number, not {self.big_m!r}")
        if self.cvar is not None:
            object.__setattr__(self, "cvar", checked_cvar(self.cvar))
        if not (self.feasibility_rule is None or callable(self.feasibility_rule)):
            raise InputError(f"feasibility_rule must be callable, not {type(self.feasibility_rule).__name__}")
        if self.mpi and self.workers > 1:
            raise InputError("give workers or mpi, not both")

    def uses(self, technique: Technique) -> bool:
        return technique not in self.disable

    @property
    def is_textbook(self) -> bool:
        """Says whether every technique is off. Our heuristics, which have no switch of their own, are then off too."""
        return not any(map(self.uses, Technique))

    def without(self, *techniques: Technique) -> "Options":
        return replace(self, disable=(*self.disable, *techniques))

    def without_own_rules(self) -> "Options":
        return replace(self, cut_rule="lifted", feasibility_rule=None, rule_sees=None)

    def with_all_linking_rows(self) -> "Options":
        return replace(self, sets_rows_aside=False)

    def safer(self) -> "Options":
        """The other LP solver, and none of the short cuts that could have caused the trouble."""
        return replace(self.without(*_SHORT_CUTS), careful=True, lp_engine=other_engine(self.lp_engine), big_m=None)


def checked_cvar(cvar: Any) -> tuple[float, float]:
    try:
        alpha, weight = map(plain, cvar)
    except (TypeError, ValueError):
        raise InputError(f"cvar must be a pair (alpha, weight), not {cvar!r}") from None
    check_number("the alpha of cvar", alpha, least=0, most=0.999999)
    check_number("the weight of cvar", weight, least=0, most=1)
    return float(alpha), float(weight)


def other_engine(name: str) -> str:
    return "scip" if name == "highs" else "highs"


def plain(value: Any) -> Any:
    """A numpy number as Python's own, which JSON and SCIP can take."""
    return value.item() if isinstance(value, np.generic | np.ndarray) and value.ndim == 0 else value


def check_choice(name: str, value: object, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {value!r}")


def check_number(name: str, value: Any, least: float, most: float = math.inf, whole: bool = False) -> None:
    is_number = isinstance(value, Integral if whole else Real) and not isinstance(value, bool)
    if not is_number or not least <= value <= most:
        span = f"of at least {least}" if most == math.inf else f"from {least} to {most}"
        raise InputError(f"{name} must be a {'whole ' if whole else ''}number {span}, not {value!r}")
