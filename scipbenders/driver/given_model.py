"""The model as the user gave it, and the forms in which it can be read."""

from dataclasses import dataclass

from scipbenders.driver.stochastic.sampling import sampled, sampled_blocks
from scipbenders.io.reading import DEFAULT_MAX_SCENARIOS, ModelSource, ReadModel, read_source
from scipbenders.model.block_model import BlockModel, needs_whole_model
from scipbenders.model.distribution import describe_count
from scipbenders.model.extensive import extensive_form
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.stages import from_two_stages
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import check_number


@dataclass(frozen=True)
class GivenModel:
    """The model as the user gave it, with the limits on reading it and the sample to be taken."""

    source: ModelSource
    samples: int | None
    max_scenarios: int
    max_file_mb: float
    replications: int | None = None

    def __post_init__(self) -> None:
        check_number("max_scenarios", self.max_scenarios, least=1, whole=True)
        if self.samples is not None:
            check_number("samples (limited by max_scenarios)", self.samples, 1, self.max_scenarios, whole=True)
        if self.replications is not None:
            check_number("replications", self.replications, least=2, whole=True)
            if self.samples is None:
                raise InputError("replications needs samples")

    def read(self, clock: Clock) -> ReadModel:
        return read_source(self.source, self.max_file_mb, clock, self.max_scenarios)

    def read_and_listed(self, purpose: str, clock: Clock, seed: int = 0) -> Problem | StochasticProblem | BlockModel:
        """Returns the model or its sample, with its scenarios listed. A policy graph becomes its extensive form."""
        model = self.read(clock)
        if isinstance(model, BlockModel):
            return self.blocks_to_solve(model, seed)
        problem = held_whole(model, purpose, self.max_scenarios, clock)
        return problem if isinstance(problem, Problem) else self.listed(problem, seed)

    def refuse_samples(self) -> None:
        if self.samples is not None:
            raise InputError("samples applies only to a stochastic program of two stages, or to a BlockModel")

    def blocks_to_solve(self, model: BlockModel, seed: int) -> BlockModel:
        """Returns the model, or its sample if one is to be taken."""
        return model if self.samples is None else sampled_blocks(model, self.samples, seed)

    def listed(self, problem: StochasticProblem, seed: int) -> StochasticProblem:
        """The problem or its sample, with few enough scenarios to be spelled out."""
        if self.samples is not None:
            return sampled(problem, self.samples, seed)
        check_scenario_count(problem, self.max_scenarios)
        return problem


def held_whole(model: ReadModel, purpose: str, max_scenarios: int, clock: Clock) -> Problem | StochasticProblem:
    if isinstance(model, BlockModel):
        raise needs_whole_model(purpose)
    if not isinstance(model, PolicyGraph):
        return model
    check_listed(model, purpose, max_scenarios)
    return extensive_form(model, clock)


def check_listed(graph: PolicyGraph, purpose: str, max_scenarios: int) -> None:
    """Refuses a graph whose tree is too large, or whose objective is not the sum over that tree."""
    graph.refuse_risk(purpose)
    if graph.cycles:
        cycle = graph.describe(graph.cycles[0][0])
        raise InputError(f"{purpose} needs the scenarios listed, but {cycle} is on a cycle, so they have no end")
    if graph.count > max_scenarios:
        raise InputError(
            f"the tree has {describe_count(graph.count)} scenarios, more than {max_scenarios:,}, and {purpose}"
            " needs them listed: solve it by method 'nested', or raise max_scenarios (--max-scenarios)"
        )


def as_graph(model: ReadModel, purpose: str, max_scenarios: int) -> PolicyGraph:
    if isinstance(model, StochasticProblem):
        check_scenario_count(model, max(max_scenarios, DEFAULT_MAX_SCENARIOS))
        return from_two_stages(model)
    if not isinstance(model, PolicyGraph):
        raise InputError(f"{purpose} needs a model with stages: SMPS files, a .sof.json file or a MultiStageProblem")
    return model


def check_scenario_count(problem: StochasticProblem, most: int) -> None:
    if problem.distribution.continuous:
        raise InputError("the model has a continuous distribution: solve a sample with samples (--samples N)")
    if problem.distribution.count > most:
        raise InputError(
            f"the model has {describe_count(problem.distribution.count)} scenarios, more than {most:,}:"
            " solve a sample with samples (--samples N), or raise max_scenarios (--max-scenarios)"
        )
