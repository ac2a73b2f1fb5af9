"""StochOptFormat files that break the format's rules are refused, with the place and the cause."""

import json

import pytest

from scipbenders import InputError, read, solve


def affine(**coefficients):
    terms = [{"variable": name, "coefficient": value} for name, value in coefficients.items()]
    return {"type": "ScalarAffineFunction", "constant": 0, "terms": terms}


def subproblem(price, balance, random):
    rows = affine(bought=1), affine(kept=1), balance
    return {
        "state_variables": {"stock": {"in": "had", "out": "kept"}},
        "random_variables": random,
        "subproblem": {
            "version": {"major": 1, "minor": 2},
            "variables": [{"name": name, "primal_start": 0} for name in ("had", "kept", "bought", *random)],
            "objective": {"sense": "min", "function": affine(bought=price)},
            "constraints": [{"function": row, "set": {"type": "GreaterThan", "lower": 0}} for row in rows],
        },
    }


NEEDS = [{"probability": 0.5, "support": {"need": need}} for need in (4, 8)]
TEXT = json.dumps(
    {
        "version": {"major": 1, "minor": 0},
        "root": {"state_variables": {"stock": 0}, "successors": {"early": 1}},
        "nodes": {
            "early": {"subproblem": "a", "successors": {"late": 1}},
            "late": {"subproblem": "b", "realizations": NEEDS},
        },
        "subproblems": {
            "a": subproblem(2, affine(had=1, bought=1, kept=-1), []),
            "b": subproblem(3, affine(had=1, bought=1, kept=-1, need=-1), ["need"]),
        },
    }
)


def test_the_intact_file_is_solved(tmp_path):
    """The sure need is bought early, and the rest only if it arises."""
    (path := tmp_path / "stock.sof.json").write_text(TEXT)
    assert solve(path, time_limit=20).objective == pytest.approx(2 * 4 + 0.5 * 3 * 4)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.5", "50", r"nodes.late.realizations\[0\].probability must be smaller"),
        ("0.5", "0.9", "node 'late' sum to 1.8"),
        ('"successors": {"late"', '"successor": {"late"', "nodes.early has the unknown key 'successor'"),
        ('{"early": 1}', '{"early": 1, "late": 1}', "successors of the root sum to 2"),
        ('{"late": 1}', '{"later": 1}', "'later', which is no node"),
        ('{"stock": 0}', "{}", "the state 'stock'"),
        ('{"stock": 0}', '{"stock": 0, "stock": 5}', "key 'stock' twice"),
        (', "lower": 0', "", r"'lower' is missing in subproblems.a.subproblem.constraints\[0\].set"),
        ('"lower": 0', '"lower": 0, "upper": 1', "unknown key 'upper'"),
        ('"lower": 0', '"lower": NaN', "NaN"),
        ('"constant": 0, ', "", "'constant' is missing"),
        ('"coefficient": 2', '"coefficient": true', "coefficient must be number"),
        ('"out": "kept"', '"out": "left"', "subproblem 'a' uses 'left'"),
        ('"min"', '"least"', "sense must be one of"),
    ],
)
def test_a_breach_is_refused(old, new, cause, tmp_path):
    (path := tmp_path / "stock.sof.json").write_text(TEXT.replace(old, new))
    with pytest.raises(InputError, match=f"stock.sof.json.*{cause}"):
        read(path)
