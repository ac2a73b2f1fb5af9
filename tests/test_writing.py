"""A written model means to other solvers what the model meant, or it is not written."""

import highspy
import numpy as np
import pytest
from reference import scip_reads

from scipbenders import InputError, Problem, explain, read, solve, write

INF = np.inf


def by_scip(path):
    model = scip_reads(path)
    model.optimize()
    return model.getObjVal() if model.getStatus() == "optimal" else model.getStatus()


def by_highs(path):
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    highs.run()
    status = highs.modelStatusToString(highs.getModelStatus()).lower()
    return highs.getObjectiveValue() if status == "optimal" else status


def model(lower=1.0, upper=INF, entries=(1, 1), **more):
    return Problem([2, 3], constraints=([entries], lower, upper), **more)


MODELS = {
    "crossed sides": (model(8, 6), "infeasible"),
    "an infinite lower side": (model(INF), "infeasible"),
    "an empty row": (model(7, entries=(0, 0)), "infeasible"),
    "crossed bounds": (model(bounds=([3, 0], [2, 9])), "infeasible"),
    "a negative upper bound": (model(bounds=(0, [-1, 9])), "infeasible"),
    "an infinite upper bound": (model(bounds=(-INF, [-INF, 9])), "infeasible"),
    "no whole number within the bounds": (model(bounds=(0.2, 0.8), integrality=[1, 0]), "infeasible"),
    "a wide range": (model(0.1, 1e18), 2 * 0.1),
    "a free row": (model(-INF, offset=4), 4),
    "integers without bounds": (model(6.5, integrality=1), 2 * 7),
    "a row named like the objective": (model(row_names=["Obj"]), 2),
    "a row named like the sides": (model(row_names=["RHS"]), 2),
}


@pytest.mark.parametrize("suffix", [".mps", ".cip"])
@pytest.mark.parametrize("case", MODELS)
def test_other_solvers_read_what_was_meant(case, suffix, tmp_path):
    problem, answer = MODELS[case]
    write(problem, path := tmp_path / f"m{suffix}")
    assert by_scip(path) == pytest.approx(answer)
    if suffix == ".mps":
        assert by_highs(path) == pytest.approx(answer)


@pytest.mark.parametrize("suffix", [".mps", ".cip"])
def test_a_small_entry_is_kept(suffix, tmp_path):
    write(model(entries=(1e-11, 1)), path := tmp_path / f"m{suffix}")
    assert sorted(read(path).matrix.data) == [1e-11, 1]


@pytest.mark.parametrize("suffix", [".mps", ".cip"])
def test_a_quadratic_row_with_crossed_sides(suffix, tmp_path):
    write(model(8, 6, row_hessians={0: np.eye(2)}), path := tmp_path / f"m{suffix}")
    assert by_scip(path) == "infeasible"


@pytest.mark.parametrize("case", ["crossed sides", "an empty row", "crossed bounds"])
def test_an_explanation_reads_back_as_infeasible(case, tmp_path):
    explain(MODELS[case][0], time_limit=10).write(path := tmp_path / "cause.mps")
    assert solve(path, time_limit=10).status == by_highs(path) == "infeasible"


@pytest.mark.parametrize(
    ("name", "suffix"),
    [("x" * 300, ".mps"), ("$x", ".mps"), ("x ", ".mps"), ("a>b", ".cip")],
    ids=["long", "dollar", "blank", "bracket"],
)
def test_a_name_that_the_format_cannot_hold_is_refused(name, suffix, tmp_path):
    with pytest.raises(InputError, match=r"cannot be written|cannot hold|cannot write"):
        write(model(names=[name, "y"]), tmp_path / f"m{suffix}")
    assert not list(tmp_path.iterdir())
