"""Whatever changes the optimum of an Antares study is honoured, or is refused by name."""

import json

import pytest

from scipbenders import InputError, solve

MASTER = "NAME m\nROWS\n N cost\nCOLUMNS\n line cost 3\n dam cost 20\nBOUNDS\n UI b line 9\nENDATA\n"
WEEK = (
    "NAME w\nROWS\n N cost\n G need\nCOLUMNS\n line need 1\n dam need 1\n unserved cost 10 need 1\n"
    "RHS\n rhs need 2.5\nENDATA\n"
)
STRUCTURE = "master line 0\nmaster dam 1\nweek.mps line 0\nweek.mps dam 1\n"
WEIGHED = {"SLAVE_WEIGHT": "weights.txt"}


def study(folder, options, changed):
    texts = {"master.mps": MASTER, "week.mps": WEEK, "structure.txt": STRUCTURE}
    if options is not None:
        texts["options.json"] = json.dumps(options)
    for name, text in (texts | changed).items():
        (folder / name).write_text(text)
    return folder


@pytest.mark.parametrize(
    ("options", "changed", "optimum"),
    [
        ({"RESUME": False, "DO_OUTER_LOOP": False, "SLAVE_NUMBER": -1, "BATCH_SIZE": 5}, {}, 3 * 3),
        ({"MASTER_FORMULATION": "relaxed"}, {}, 3 * 2.5),
        (
            None,
            {"structure.txt": STRUCTURE.replace("week.mps dam 1", ""), "week.mps": WEEK.replace("dam need 1", "")},
            9,
        ),
        (WEIGHED, {"weights.txt": "week.mps 1\nWEIGHT_SUM 10\n"}, 0.1 * 10 * 2.5),
        (None, {"week.mps": WEEK.replace("ENDATA", "BOUNDS\n UP b line 1\nENDATA")}, 3 * 3),
    ],
    ids=[
        "idle options",
        "relaxed",
        "a candidate in no block",
        "weights",
        "a block's bound on a candidate is overwritten",
    ],
)
def test_a_study_means_what_it_does_to_xpansion(options, changed, optimum, tmp_path):
    assert solve(study(tmp_path, options, changed), time_limit=20).objective == pytest.approx(optimum)


@pytest.mark.parametrize(
    ("options", "changed", "cause"),
    [
        ({"RESUME": True}, {}, "RESUME"),
        ({"DO_OUTER_LOOP": True}, {}, "DO_OUTER_LOOP.*adequacy criterion"),
        ({"TRACE": True, "MICRO_ITERATIONS": True}, {}, "MICRO_ITERATIONS"),
        ({"TRACE": True, "SLAVE_NUMBER": 1}, {}, "SLAVE_NUMBER"),
        ({"MASTER_FORMULATION": "Relaxed"}, {}, "MASTER_FORMULATION"),
        (WEIGHED, {"weights.txt": "week.mps 0.1 2024\nWEIGHT_SUM 1\n"}, "weights.txt, line 1"),
        (WEIGHED, {"weights.txt": "week.mps 1\nweek.mps 2\nWEIGHT_SUM 1\n"}, "line 2.*another weight"),
        (None, {"options.txt": "SLAVE_WEIGHT UNIFORM\n"}, "options.txt"),
        (None, {"structure.txt": STRUCTURE + "week.mps dam 2\n"}, "line 5.*another position"),
        (None, {"week.mps": WEEK.replace(" line need 1\n", "")}, "'line' and 'dam' are the same column"),
        (None, {"master.mps": MASTER.replace("BOUNDS", " alpha cost 1\n alpha_0 cost 0\nBOUNDS")}, "alpha"),
    ],
)
def test_what_would_change_the_optimum_is_refused(options, changed, cause, tmp_path):
    with pytest.raises(InputError, match=cause):
        solve(study(tmp_path, options, changed), time_limit=20)


@pytest.mark.parametrize("name", ["mix.mof.json", "mix.json"])
def test_mathoptformat_is_not_taken_for_a_study(name, tmp_path):
    (tmp_path / name).write_text(json.dumps({"version": {"major": 1, "minor": 7}, "variables": []}))
    with pytest.raises(InputError, match="MathOptFormat is not read"):
        solve(tmp_path / name)
