import itertools
import tempfile
from pathlib import Path

import numpy as np
import pytest
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import block_diag
from scipy.optimize import milp
from test_files import FORMS
from trees import solve

from scipbenders import InputError, Problem, StochasticProblem, read

TEXTS = {suffix: (ROOT / "instances" / f"bakery{suffix}").read_text() for suffix in (".cor", ".tim", ".sto")}
BLOCKS = """\
STOCH
BLOCKS DISCRETE
 BL DEMAND DAY 0.25
    RIGHT BREAD 90 CAKE 30
 BL DEMAND DAY 0.75
    RIGHT CAKE 60
 BL OVEN DAY 0.5
    OVENS OVENTIME -60
 BL OVEN DAY 0.5
    OVENS OVENTIME -40
    BAKEC OVENTIME 3
    BUYB COST 5
ENDATA
"""
SCENARIOS = """\
STOCH
SCENARIOS
 SC A 'ROOT' 0.33 DAY
    rhs BREAD 200
 UP BND BAKEB 150
 SC B A 0.33 DAY
    rhs CAKE 10
 SC C ROOT 0.33 DAY
ENDATA
"""


def bakery(scenarios):
    """The optimum by HiGHS, from pairs of a probability and what differs from the core."""
    data = [{"bread": 120, "cake": 40, "hours": 60, "time": 2, "price": 3.5, "most": np.inf} | s for _, s in scenarios]
    T = np.vstack([[[-s["hours"], 0], [0, -1], [0, 0], [0, 0]] for s in data])
    W = block_diag(*([[1, s["time"], 0, 0], [1, 0.5, 0, 0], [-1, 0, -1, 0], [0, -1, 0, -1]] for s in data))
    cost = np.r_[90, 0.5, *(p * np.array([0.4, 1.5, s["price"], 9]) for (p, _), s in zip(scenarios, data, strict=True))]
    sides = np.ravel([[0, 0, -s["bread"], -s["cake"]] for s in data])
    upper = np.r_[6, np.inf, *([s["most"], np.inf, np.inf, np.inf] for s in data)]
    found = milp(
        cost, constraints=(np.c_[T, W], -np.inf, sides), bounds=(0, upper), integrality=np.arange(len(cost)) == 0
    )
    return pytest.approx(found.fun, rel=1e-6)


def independent(*factors):
    return [(p * q, first | second) for (p, first), (q, second) in itertools.product(*factors)]


SHIPPED = bakery(
    independent([(0.3, {"bread": 80}), (0.5, {}), (0.2, {"bread": 180})], [(0.6, {"cake": 20}), (0.4, {"cake": 70})])
)


def saved(folder, encode=str.encode, **changed):
    for suffix, text in TEXTS.items():
        (folder / f"model{suffix}").write_bytes(encode(changed.get(suffix[1:], text)))
    return [folder / f"model{suffix}" for suffix in TEXTS]


def test_every_way_to_name_the_files(tmp_path):
    paths = saved(tmp_path)
    (tmp_path / "list.smps").write_text("* a comment\nmodel.cor\nmodel.tim\nmodel.sto")
    (tmp_path / "model-again.sto").write_text(TEXTS[".sto"])
    for source in (paths, paths[::-1], *paths, tmp_path / "list.smps", tmp_path / "model-again.sto"):
        assert solve(source).objective == SHIPPED


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_result(tmp_path, form):
    assert solve(saved(tmp_path, FORMS[form])).objective == SHIPPED


def test_blocks_inherit_from_their_first_outcome(tmp_path):
    demands = [(0.25, {"bread": 90, "cake": 30}), (0.75, {"bread": 90, "cake": 60})]
    ovens = [(0.5, {}), (0.5, {"hours": 40, "time": 3, "price": 5})]
    assert solve(saved(tmp_path, sto=BLOCKS)).objective == bakery(independent(demands, ovens))


def test_scenarios_inherit_from_their_parent_and_probabilities_are_used_as_written(tmp_path):
    result = solve(saved(tmp_path, sto=SCENARIOS))
    assert result.objective == bakery(
        [(0.33, {"bread": 200, "most": 150}), (0.33, {"bread": 200, "most": 150, "cake": 10}), (0.33, {})]
    )
    assert "sum to 0.99" in result.notes[0]


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("tim", "PERIODS", "SEASONS", "SEASONS"),
        ("sto", "DISCRETE", "GAMMA", "line 2: INDEP GAMMA"),
        ("sto", "DISCRETE", "DISCRETE ADD", "ADD"),
        ("sto", "INDEP ", "CHANCE", "section CHANCE"),
        ("sto", "RHS       CAKE", "BAKEZ     CAKE", "line 6: 'BAKEZ' is neither"),
        ("sto", "CAKE", "FLOOR", "first stage"),
        ("sto", "0.3", "3.0", "probability"),
        ("sto", "ENDATA", "", "truncated"),
        ("sto", "ENDATA", "ENDATA\nINDEP DISCRETE\nENDATA", "comes after ENDATA"),
        ("sto", "ENDATA", "ENDATA\n RHS demand 9 TWO 0.5", "comes after ENDATA"),
        ("cor", "ENDATA", "SOS\n S1 one\nENDATA", "SOS"),
    ],
)
def test_what_is_not_supported_is_refused_by_name(tmp_path, file, old, new, cause):
    with pytest.raises(InputError, match=f"model.{file}.*{cause}"):
        read(saved(tmp_path, **{file: TEXTS[f".{file}"].replace(old, new)}))


def test_the_core_alone_is_never_solved(tmp_path):
    saved(tmp_path)[2].unlink()
    with pytest.raises(InputError, match="no stoch file"):
        solve(tmp_path / "model.cor")


@settings(max_examples=120)
@given(st.sampled_from([*TEXTS.items(), (".sto", BLOCKS), (".sto", SCENARIOS)]), st.randoms(use_true_random=True))
def test_a_mutated_file_gives_a_problem_or_a_clear_error(original, random):
    suffix, text = original
    pieces = text.replace("\n", " \n ").split(" ")
    strangers = [
        "",
        "",
        "\n",
        "nan",
        "1e999",
        "-1",
        "0",
        "BL",
        "SC",
        "UP",
        "COST",
        "RANGES",
        "'MARKER'",
        "é",
        *text.split(),
    ]
    for _ in range(random.randint(1, 3)):
        at = random.choice([k for k, piece in enumerate(pieces) if piece])
        pieces[at : at + random.choice([0, 1, 1, 9])] = [random.choice(strangers)]
    with tempfile.TemporaryDirectory() as folder:
        paths = saved(Path(folder), **{suffix[1:]: " ".join(pieces).replace(" \n ", "\n")})
        try:
            assert isinstance(read(paths), StochasticProblem | Problem)
            assert solve(paths).status in ("optimal", "infeasible", "unbounded")
        except InputError as error:
            assert "model." in str(error)


def test_headers_may_be_indented(tmp_path):
    indented = {
        part: "".join(f" {line}\n" for line in TEXTS[f".{part}"].splitlines() if line[0] != "*")
        for part in ("tim", "sto")
    }
    assert solve(saved(tmp_path, **indented)).objective == SHIPPED
