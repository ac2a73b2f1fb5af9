"""`inspect`, decomposition files, `master="auto"` and the pictures."""

import json
from pathlib import Path

import numpy as np
import pytest
from reference import assert_right, optimum_of_file, scip_reads
from trees import solve

from scipbenders import InputError, Problem, inspect, read, write
from scipbenders.benchmarks import generators


@pytest.fixture
def model(here):
    write(generators.stochastic_facility_location(sites=4, customers=5, scenarios=3), "model.mps")
    return "model.mps"


def test_inspect_reports_the_blocks(cli, model):
    facts = json.loads(cli("inspect", model, "--json").stdout)
    assert facts["master"] == {"columns": 4, "integer_columns": 4, "rows": 1}
    assert (facts["blocks"], facts["block_sizes"]) == (3, [{"rows": 9, "columns": 20, "count": 3}])
    assert facts["ranges"]["matrix"][0] == 1
    assert facts["recognised"][0].startswith("60 variable bounds")


@pytest.mark.parametrize("name", ["model.dec", "model.ann"])
def test_decomposition_files_round_trip(cli, model, name):
    assert cli("inspect", model, "--write", name).returncode == 0
    original, again = inspect(model), inspect(model, decomposition=name)
    assert np.array_equal(original.column_blocks, again.column_blocks)
    assert np.array_equal(original.row_blocks, again.row_blocks)
    assert solve(model, decomposition=name).objective == optimum_of_file(model)


def test_scip_reads_our_dec(model, capfd):
    inspect(model).write("model.dec")
    scip = scip_reads(model)
    scip.redirectOutput()
    scip.readProblem("model.dec")
    assert "Decomposition with 3 blocks" in capfd.readouterr().out


def annotation(default, **values):
    entries = "".join(f"<anno name='{name}' index='0' value='{value}'/>" for name, value in values.items())
    opening = f"<CPLEXAnnotation name='cpxBendersPartition' type='long' default='{default}'>"
    return f"<CPLEXAnnotations>{opening}<object type='1'>{entries}</object></CPLEXAnnotation></CPLEXAnnotations>"


def test_unlisted_columns_take_the_default(model):
    Path("one.ann").write_text(annotation(1, x0=0, x1=0, x2=0, x3=0))
    result = solve(model, decomposition="one.ann")
    assert (result.blocks, result.objective) == (1, optimum_of_file(model))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.dec", "NBLOCKS\n1\nBLOCK 1\nnobody\n", "line 4: the model has no linear row 'nobody'"),
        ("a.dec", "NBLOCKS\n2\nBLOCK 1\nr0@0\nBLOCK 2\nr0@0\n", "'r0@0' is in two blocks"),
        ("a.dec", "NBLOCKS\n2\nBLOCK 1\nr0@0\n", "NBLOCKS is 2"),
        ("a.dec", "PRESOLVED\n1\n", "presolved"),
        ("a.ann", annotation(0, nobody=1), "no column 'nobody'"),
        ("a.ann", annotation(1, **{"y0@0": 2}), "not independent: row 'r0@0' joins"),
        ("a.ann", "<CPLEX", "not an XML"),
    ],
)
def test_bad_decomposition_files(model, name, text, cause):
    Path(name).write_text(text)
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        solve(model, decomposition=name)


@pytest.mark.parametrize(
    ("program", "scenarios"),
    [
        (generators.capacity_expansion(scenarios=30), 30),
        (generators.capacity_expansion(plants=12, loads=3, scenarios=4), 4),
        (generators.capacity_expansion(scenarios=2), 2),
        (generators.stochastic_network_design(scenarios=3), 3),
        (generators.stochastic_facility_location(scenarios=7), 7),
    ],
)
def test_auto_recovers_the_scenarios_of_a_shuffled_lp(program, scenarios, tmp_path):
    write(program, tmp_path / "whole.mps")
    whole, rng = read(tmp_path / "whole.mps"), np.random.default_rng(0)
    rows, columns = (rng.permutation(size) for size in whole.matrix.shape)
    names = np.array(list(whole.names))[columns]
    constraints = whole.matrix[rows][:, columns], whole.row_lower[rows], whole.row_upper[rows]
    shuffled = Problem(
        whole.cost[columns], constraints=constraints, bounds=(whole.lower[columns], whole.upper[columns])
    )
    assert np.array_equal(inspect(shuffled, master="auto").column_blocks < 0, np.char.startswith(names, "x"))
    result = solve(shuffled, master="auto")
    assert result.blocks == scenarios
    assert_right(result, shuffled)


def test_the_pictures_show_the_data(model):
    image = inspect(model).plot("structure.png").axes[0].images[0].get_array()
    assert (image.sum(axis=2) < 3).sum() == read(model).matrix.nnz
    result = solve(model)
    assert [line.get_ydata()[-1] for line in result.plot("bounds.png").axes[0].lines] == [
        result.objective,
        result.bound,
    ]
    assert all(Path(name).read_bytes().startswith(b"\x89PNG") for name in ("structure.png", "bounds.png"))


def test_notebook_output_escapes_names():
    problem = Problem([1, 1], constraints=([1, 1], 1, 9), integrality=[1, 0], names=["<b>", "y"])
    html = solve(problem, start=[0.5])._repr_html_()
    assert "&lt;b&gt;" in html
    assert "<b>" not in html
