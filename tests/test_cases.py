"""Small models, each a way for Benders to go wrong. The first line of a file says how."""

import csv
import json
import re
from pathlib import Path

import pytest
from conftest import AWKWARD
from reference import scip_accepts
from trees import solve

CASES = Path(__file__).parent / "cases"
EXPECTED = dict(list(csv.reader((CASES / "expected.tsv").read_text().splitlines(), delimiter="\t"))[1:])
SETTINGS = [{}, {"method": "classic"}, {"method": "direct"}, {"big_m": 0.01}, {"big_m": 1e15}, {"lp_engine": "highs"}]


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
@pytest.mark.parametrize("name", EXPECTED)
def test_case(name, settings, tmp_path):
    result = solve(CASES / name, **settings)
    if EXPECTED[name] in ("infeasible", "unbounded"):
        assert (result.status, result.objective, result.bound, result.values) == (EXPECTED[name], None, None, {})
        return
    assert result.status == "optimal"
    assert result.objective == pytest.approx(float(EXPECTED[name]), rel=2e-6)
    assert result.gap <= 1e-6
    result.write_solution(tmp_path / "found.sol")
    assert scip_accepts(CASES / name, tmp_path / "found.sol", result.objective)


@pytest.mark.parametrize("name", ["no-continuous-variable.lp", "no-integer-variable.lp"])
def test_a_model_without_benders_cuts_says_so(name):
    result = solve(CASES / name)
    assert (result.method, result.blocks, result.optimality_cuts) == ("direct", 0, 0)
    assert "nothing to decompose" in result.summary()


AWKWARD_FILES = list(csv.DictReader((AWKWARD / "expected.tsv").read_text().splitlines(), delimiter="\t"))


@pytest.mark.parametrize("row", AWKWARD_FILES, ids=lambda row: row["file"])
def test_a_file_that_is_easy_to_get_wrong(row, cli, monkeypatch):
    monkeypatch.chdir(AWKWARD)
    result = json.loads(cli("solve", row["file"], "--json", "--time-limit", 20, *row["flags"].split()).stdout)
    assert row["or_says"] == "marker" or re.search(row["or_says"], " ".join(result["notes"]), re.IGNORECASE)
    if row["value"] == "infeasible":
        assert result["status"] == "infeasible"
    else:
        assert result["status"] == "optimal"
        assert [result["objective"], result["bound"]] == pytest.approx([float(row["value"])] * 2, rel=2e-6)
        assert not any("safer" in note for note in result["notes"])
