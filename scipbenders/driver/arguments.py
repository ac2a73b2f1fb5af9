"""All arguments of `solve`, as the user gives them, and the way from there to a checked request."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from scipbenders.benders.plug_ins import Heuristic, Separator, Stabilisation, Stopping
from scipbenders.benders.plugins.own import OwnPlugIns
from scipbenders.driver.request import Inputs, Request, Subproblems, as_subproblems
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.io.reading import DEFAULT_MAX_SCENARIOS, ModelSource
from scipbenders.model.linking import subproblem_models
from scipbenders.util.declarations import about, values_for
from scipbenders.util.options import Options, Settings, plain


@dataclass(frozen=True, kw_only=True)
class Arguments(Inputs, Settings):
    """Nothing is checked until a request is made, since under MPI only rank 0 may find fault."""

    source: ModelSource = field(
        kw_only=False,
        metadata=about(
            "A path, the paths of SMPS files, a `pyscipopt.Model`, a `Problem`, a `StochasticProblem`, a"
            " `MultiStageProblem`, a `BlockModel`, an Antares study, or a model of Pyomo, PuLP, CVXPY, linopy or PyPSA."
        ),
    )
    subproblem: Subproblems | ModelSource | Sequence[ModelSource] | None = field(
        default=None,
        metadata=about(
            "A model that shares columns with `source` by their names, a function or a `Subproblem`. It may be a list"
            " of models, or of the others. `source` is then the master alone."
        ),
    )
    stabilisation: Stabilisation | None = field(
        default=None,
        metadata=about("Chooses where the blocks are solved next, in place of in-out and the level method."),
    )
    stopping: Stopping | None = field(
        default=None,
        metadata=about("Decides when the rounds of cuts at fractional points end, in place of our rules."),
    )
    separator: Separator | Sequence[Separator] | None = field(
        default=None,
        metadata=about("Finds valid inequalities on the master's columns. It may be a list."),
    )
    heuristic: Heuristic | Sequence[Heuristic] | None = field(
        default=None,
        metadata=about("Proposes solutions of the master, beside our heuristics. It may be a list."),
    )
    samples: int | None = field(
        default=None,
        metadata=about(
            "Solves a sample of so many scenarios, and estimates the true cost of its solution.", type=int, metavar="N"
        ),
    )
    replications: int | None = field(
        default=None,
        metadata=about(
            "Bounds the optimality gap of the sampled solution by so many further samples.", type=int, metavar="R"
        ),
    )
    max_scenarios: int = field(
        default=DEFAULT_MAX_SCENARIOS,
        metadata=about(
            "The most scenarios that are listed. With more, a model of two stages is refused, and one of many has its"
            " paths sampled.",
            type=int,
            metavar="N",
        ),
    )

    @property
    def subproblem_models(self) -> list[Any]:
        return subproblem_models(self.subproblem)

    def request(self, memory: Memory | None) -> Request:
        """Checks the arguments. `memory` is what a `Solver` has kept from its last solve."""
        settings = values_for(Settings, self)
        settings["workers"] = 1 if self.workers is None else self.workers
        inputs = values_for(Inputs, self)
        inputs["duals"] = bool(self.duals)
        inputs["alternatives"] = plain(self.alternatives)
        return Request(
            Options(**settings),
            **inputs,
            subproblems=() if self.subproblem_models else as_subproblems(self.subproblem),
            plug_ins=OwnPlugIns.of(self.stabilisation, self.stopping, self.separator, self.heuristic),
            memory=memory,
            may_take_cores=self.workers is None and self.method == "auto",
        )
