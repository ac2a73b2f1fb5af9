"""Network design with modular capacities, and the search for good solutions, on near misses of their structures."""

import re

import numpy as np
import pytest
from eagerness import EAGER
from planning_models import shuffled
from reference import agrees, by_highs
from trees import solve, solve_tuned

from scipbenders import inspect
from scipbenders.benchmarks import generators, networks, textbook
from scipbenders.benchmarks.builder import Builder
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.substitution import find_sums_of_integers
from scipbenders.util.options import Technique

FLAWS = [None, "directed", "lossy", "priced", "any amount", "one-way link", "existing", "shared budget", "too small"]


def modular_network(seed, flaw=None, nodes=6, scenarios=3, sources=3):
    """A ring with chords. Each link's capacity is a sum of whole modules, and serves both directions together."""
    rng, model = np.random.default_rng(seed), Builder()
    tails = np.r_[np.arange(nodes), np.arange(nodes // 2)]
    heads, links = np.r_[np.arange(1, nodes + 1) % nodes, np.arange(nodes // 2) + 2], len(tails)
    sizes, prices = np.array([[7], [20]]), np.array([[1], [2.4]]) * rng.integers(5, 15, links)
    is_whole = np.array([[flaw != "any amount"], [True]])
    modules = model.columns("modules", 2, links, cost=prices, upper=0.6 if flaw == "too small" else 9, whole=is_whole)
    capacity = model.columns("capacity", links)
    existing = rng.integers(0, 6, links) * (flaw == "existing")
    model.rows("built", (links,), (1, capacity), (-sizes, modules), least=existing, most=existing)
    upper = np.full((2, sources, scenarios, links), np.inf)
    upper[1, :, :, 0] = 0 if flaw == "one-way link" else np.inf
    flow = model.columns("flow", *upper.shape, cost=0.05 * (flaw == "priced"), upper=upper)
    supply = -rng.integers(0, 7, (sources, scenarios, nodes)).astype(float)
    supply[np.arange(sources), :, np.arange(sources)] -= supply.sum(axis=2) * (1.5 if flaw == "lossy" else 1)
    balance = model.rows("balance", supply.shape, least=-np.inf if flaw == "lossy" else supply, most=supply)
    for direction, (start, end) in enumerate([(tails, heads), (heads, tails)]):
        model.add(balance[..., start], (1, flow[direction]))
        model.add(balance[..., end], (-0.95 if flaw == "lossy" else -1, flow[direction]))
    for k, together in enumerate((flow[:1], flow[1:]) if flaw == "directed" else (flow,)):
        model.rows(f"limit{k}", (scenarios, links), (1, together), (-1, capacity), most=0)
    if flaw == "shared budget":
        model.rows("budget", (scenarios,), (1, np.moveaxis(flow[..., :2], 3, 0)), most=12)
    return model.problem()


@pytest.mark.parametrize(("seed", "flaw"), list(enumerate(FLAWS)))
def test_rounded_cutsets_keep_the_optimum(flaw, seed):
    problem = shuffled(modular_network(seed, flaw, nodes=5, scenarios=2), np.random.default_rng(seed))
    result = solve_tuned(problem, time_limit=60, parameters=EAGER)
    assert agrees(result, *by_highs(problem))
    assert flaw not in (None, "directed", "existing") or result.statistics.techniques[Technique.CUTSETS] > 0


@pytest.mark.parametrize("disable", [[], ["cutsets"]], ids=["cutsets", "feasibility cuts"])
def test_rounding_lifts_the_root_above_the_lp_bound(disable):
    problem = modular_network(0, nodes=5)
    relaxed, optimum = by_highs(problem.replace(integer=problem.integer & False))[1], by_highs(problem)[1]
    result = solve_tuned(problem, disable=disable, time_limit=60, parameters=EAGER)
    assert relaxed + 0.3 * (optimum - relaxed) < result.statistics.root_bound <= optimum * (1 + 1e-6)
    assert agrees(result, "optimal", optimum)


@pytest.mark.parametrize(("flaw", "pays"), [(None, True), ("priced", False)])
def test_a_single_network_is_worth_a_tree_if_its_flows_are_free(flaw, pays):
    problem = modular_network(0, flaw, scenarios=1, sources=6)
    assert (inspect(problem, master="modules*").objection is None) == pays
    assert agrees(solve(problem, method="auto", time_limit=60), *by_highs(problem))


@pytest.mark.parametrize(("flaw", "removed"), [(None, 9), ("existing", 9), ("any amount", 0)])
def test_a_capacity_of_whole_modules_gives_way_to_them(flaw, removed):
    problem = modular_network(0, flaw)
    step = find_sums_of_integers(Facts(problem))
    assert (len(problem.cost) - len(step.model.cost) if step else 0) == removed
    if step:
        _, value, point = by_highs(step.model)
        assert problem.violation(step.undo_point(point)) is None
        assert value == pytest.approx(by_highs(problem)[1])


@pytest.mark.parametrize("technique", [Technique.NEIGHBOURHOODS, Technique.PLUNGING])
def test_the_search_for_solutions_sets_in_and_keeps_the_optimum(technique):
    count, off = 0, ["diving", "local-search", "block-cuts", "cutsets", "rounded-cuts"]
    for seed in range(2):
        for problem in (
            modular_network(seed, scenarios=2),
            generators.facility_location(sites=14, customers=20, seed=seed),
        ):
            result = solve_tuned(problem, disable=off, time_limit=60, parameters=EAGER)
            assert agrees(result, *by_highs(problem))
            count += result.statistics.techniques.get(technique, 0)
    assert count > 0


@pytest.mark.parametrize("is_changed", [False, True], ids=["equal", "one entry differs"])
@pytest.mark.parametrize(
    "problem",
    [
        textbook.lot_sizing(items=2, periods=4, scenarios=9),
        networks.supply_chain(2, 4, 6, 9),
        textbook.p_median(20, 3),
    ],
    ids=["lot sizing", "supply chain", "median"],
)
def test_blocks_that_are_alike_stay_so_in_any_order(problem, is_changed, caplog):
    if is_changed:
        matrix = problem.matrix.copy()
        matrix.data[np.flatnonzero(~problem.integer[matrix.indices])[0]] *= 1.5
        problem = problem.replace(matrix=matrix)
    mixed = shuffled(problem, np.random.default_rng(0))
    with caplog.at_level("INFO", "scipbenders"):
        assert all(agrees(solve(model, time_limit=60), *by_highs(model)) for model in (problem, mixed))
    as_written, as_mixed = re.findall(r"blocks: \d+ \((\d+) distinct", caplog.text)
    assert int(as_mixed) <= int(as_written) <= 1 + is_changed
