from pathlib import Path

import numpy as np
import pytest
from conftest import ROOT
from reference import by_highs, optimum_of_file
from trees import solve

from scipbenders import InputError
from scipbenders.benchmarks.generators import generate

FAMILIES = [
    "facility-location",
    "stochastic-facility-location",
    "network-design",
    "stochastic-network-design",
    "capacity-expansion",
]
TEXTBOOK_FAMILIES = [
    *("p-median", "hub-location", "maximal-covering", "route-design", "supply-chain"),
    *("lot-sizing", "unit-commitment", "transmission-expansion", "cvar-portfolio"),
]


@pytest.mark.parametrize("family", FAMILIES)
def test_families_are_seeded_and_feasible(cli, family):
    small = ["--scenarios", 3] if "stochastic" in family else []
    texts = []
    for seed, name in ((1, "a.cip"), (2, "a.mps"), (1, "a.mps"), (1, "a.mps")):
        assert cli("generate", family, "--seed", seed, *small, name).returncode == 0
        texts.append(Path(name).read_text())
    assert texts[1] != texts[2] == texts[3]
    assert solve("a.cip", master=None if "energy" in family else "x*").objective == optimum_of_file("a.mps")


@pytest.mark.parametrize("family", TEXTBOOK_FAMILIES)
@pytest.mark.parametrize("seed", [0, 1])
def test_textbook_families_decompose_and_agree_with_highs(family, seed):
    problem, again, other = (generate(family, {"seed": s}) for s in (seed, seed, seed + 2))
    assert np.array_equal(problem.cost, again.cost)
    assert not np.array_equal(problem.cost, other.cost) or (problem.matrix != other.matrix).nnz
    result = solve(problem, time_limit=60)
    assert result.blocks >= 5
    assert result.objective == pytest.approx(by_highs(problem)[1], rel=2e-6)


@pytest.mark.parametrize(
    ("family", "parameters", "cause"),
    [("route-design", {"links": 3}, "8 nodes cannot be joined by 3"), ("hub-location", {"nodes": 1}, "at least 2")],
)
def test_impossible_sizes_are_refused(family, parameters, cause):
    with pytest.raises(InputError, match=cause):
        generate(family, parameters)


@pytest.mark.parametrize(("family", "name"), [("facility-location", "facility.mps"), ("network-design", "network.cip")])
def test_the_shipped_instances_are_the_generators_defaults(cli, family, name):
    cli("generate", family, name)
    assert solve(name).objective == optimum_of_file(ROOT / "instances" / name)


@pytest.mark.parametrize(
    ("flags", "optimum"), [(["--capacity", 20], 21), (["--capacity", 8], 34), (["--uncapacitated"], 21)]
)
def test_cap_files(cli, flags, optimum):
    # Site 1 alone costs 10 + 3 + 8 = 21, and holds the demand of 12 only if it is large. Both cost 29 + 3 + 2 = 34.
    Path("cap.txt").write_text("2 2\ncapacity 10.\ncapacity 19.\n6\n3. 9.\n6\n8. 2.\n")
    cli("generate", "cap", "cap.txt", "out.mps", *flags)
    assert solve("out.mps").objective == pytest.approx(optimum)


def test_dow_files(cli):
    # The direct arc costs 10 + 1 a unit and holds 5; the detour costs 6 + 4 a unit.
    Path("net.dow").write_text("MULTIGEN.DAT:\n3 3 1\n1 3 1 5 10 1 1\n1 2 2 9 3 1 2\n2 3 2 9 3 1 3\n1 3 4\n")
    Path("demands").write_text("2\n0.5 2\n0.5 7\n")
    cli("generate", "dow", "net.dow", "one.mps")
    cli("generate", "dow", "net.dow", "two.mps", "--demands", "demands")
    assert solve("one.mps").objective == pytest.approx(10 + 4)
    assert solve("two.mps").objective == pytest.approx(16 + 0.5 * 2 + 0.5 * (5 + 8))


@pytest.mark.parametrize(
    ("text", "cause"),
    [("2 2\n5 10\n", "expected 10 numbers"), ("2 2\n5 ten\n", "line 2: 'ten'"), ("1 1 capacity 1 1 1", "--capacity")],
)
def test_bad_cap_files(cli, text, cause):
    Path("cap.txt").write_text(text)
    assert cause in cli("generate", "cap", "cap.txt", "out.mps").stderr
