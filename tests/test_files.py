"""Files as people save them, and files that are not models."""

import bz2
import gzip
import lzma
import re
from pathlib import Path

import highspy
import numpy as np
import pulp
import pyscipopt
import pytest
from conftest import ROOT
from reference import optimum_of_file, scip_reads
from trees import solve

from scipbenders import InputError, Problem, evaluate, read, write
from scipbenders.io import tokens

SAMPLES = [
    ROOT / "tests" / "cases" / name
    for name in ("ranges.mps", "maximize-with-constant.lp", "special-linear-constraints.cip")
]
PACKED = {"gzip": ".GZ", "bzip2": ".bz2", "xz": ".xz"}
FORMS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "trailing spaces": lambda text: text.replace("\n", " \t\n").encode(),
    "blank lines": lambda text: text.replace("\n", "\n\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode()),
    "non-ascii names": lambda text: text.replace("y1", "größe").encode(),
    "latin-1 names": lambda text: text.replace("y1", "größe").encode("latin-1"),
}


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.suffix)
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_result(sample, form, tmp_path):
    path = tmp_path / f"modèle 1{sample.suffix.upper()}{PACKED.get(form, '')}"
    path.write_bytes(FORMS[form](sample.read_text()))
    result = solve(path)
    assert result.objective == optimum_of_file(sample)
    assert ("größe" if "names" in form else "y1") in result.values


def test_bytes_that_are_not_utf_8_garble_no_name(cli):
    """Windows-1252 has no character for the last two, and its ellipsis is a line break in Latin-1."""
    names = ["Köln".encode(), "größe…€".encode("cp1252"), b"x\x81", b"x\x8d"]
    rows = b"".join(b" %b >= %d\n" % (name, least) for least, name in enumerate(names, 1))
    Path("m.lp").write_bytes(b"\\ caf\xe9\nMinimize\n %b\nSubject To\n%bEnd\n" % (b" + ".join(names), rows))
    assert solve("m.lp").values == {"Köln": 1, "größe…€": 2, "x\x81": 3, "x\x8d": 4}
    assert cli("solve", "m.lp", "--solution", "m.sol").returncode == 0
    assert solve("m.lp", master=["Köln", "x*"], check_cuts="m.sol").objective == 1 + 2 + 3 + 4


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.suffix)
@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: b" \n\n", "empty"),
        (lambda data: data[: 2 * len(data) // 3], "truncated"),
        (lambda data: gzip.compress(data)[:-20], "truncated"),
        (lambda data: bz2.compress(data)[:-20], "truncated"),
        (lambda data: bz2.compress(data)[:20] + data, "damaged"),
        (lambda data: lzma.compress(data)[:-30], "truncated"),
        (lambda data: bytes(range(256)) * 4, "binary"),
        (lambda data: b"Dear colleague,\nthe model is attached.\n", "line 1|not CIP"),
    ],
)
def test_a_file_that_is_no_model_is_refused(sample, spoil, cause, tmp_path):
    path = tmp_path / f"bad{sample.suffix}"
    path.write_bytes(spoil(sample.read_bytes()))
    with pytest.raises(InputError, match=f"{path.name}.*({cause})"):
        solve(path)


@pytest.mark.parametrize(
    ("sample", "old", "new", "cause"),
    [
        (0, "y2        both", "y2        bath", "line 16: unknown row 'bath'"),
        (0, "high               9", "high             9,5", "line 18: '9,5' is not a number"),
        (0, "obj                2", "obj              nan", "line 15: 'nan' is not a number"),
        (0, " UP bnd       x", " UB bnd       x", "line 24: unknown bound type 'UB'"),
        (0, " G  low", " G  high", "line 6: row 'high' is declared twice"),
        (0, "ENDATA", "ENDATA\nNAME\nQUADOBJ\n x x 1\nENDATA", "line 27: the section QUADOBJ comes after ENDATA"),
        (0, "\nRANGES", "\n rhs high 8\nRANGES", "RHS has two different values for row 'high'"),
        (1, "End", "End\nBounds\n y1 free", "goes on after End"),
        (0, "ENDATA", "ENDATA\n UP bnd x 0.5", "line 26: this line comes after ENDATA"),
        (1, "End", "End\n y1 <= 1", "goes on after End"),
        (1, "y1 + y2 <= 9", "y1 + y2 <= <= 9", "line 7"),
        (2, "<y1>[C] -5<a>", "<nobody>[C] -5<a>", "line 18"),
    ],
)
def test_an_error_names_the_line(sample, old, new, cause, tmp_path, capfd):
    path = tmp_path / SAMPLES[sample].name
    path.write_text(SAMPLES[sample].read_text().replace(old, new))
    with pytest.raises(InputError, match=cause):
        read(path)
    assert capfd.readouterr() == ("", "")


def test_paths_that_cannot_be_read(tmp_path):
    (tmp_path / "model.txt").write_text("text")
    for name, cause in (("gone.mps", "No such file"), (".", "folder"), ("model.txt", "unknown extension")):
        with pytest.raises(InputError, match=cause):
            solve(tmp_path / name)


@pytest.mark.parametrize(("suffix", "packer"), [("gz", gzip), ("bz2", bz2), ("xz", lzma)])
def test_the_size_limit_counts_unpacked_bytes(suffix, packer, tmp_path):
    path = tmp_path / f"padded.mps.{suffix}"
    path.write_bytes(packer.compress(b"* padding\n" * 300_000 + SAMPLES[0].read_bytes()))
    with pytest.raises(InputError, match="more than 1 MB"):
        solve(path, max_file_mb=1)
    assert solve(path, max_file_mb=4).objective == optimum_of_file(SAMPLES[0])


FIXED = """\
NAME          FIXED
OBJSENSE
    MAX
ROWS
 N  PROFIT
 N  IGNORED
 L  ROW ONE
 E  ROW TWO
COLUMNS
    MARKER                 'MARKER'                 'INTORG'
    X ONE     PROFIT             3.0   ROW ONE            2.0
    X TWO     PROFIT            -1.0   ROW TWO            1.0
    X 3       PROFIT             1.0   IGNORED            5.0
    MARKER                 'MARKER'                 'INTEND'
    Y         PROFIT           1.5E0   ROW ONE            1.0
    Z         ROW TWO             -1
    W         ROW ONE             -1
    V         ROW TWO              2
RHS
              ROW ONE            7.5   PROFIT            -4.0
RANGES
    R         ROW TWO            2.0
BOUNDS
 LO B         X TWO              1.0
 UP B         Y                  4.0
 MI B         Z
 UP B         Z                  9.0
 FX B         W                  0.5
 BV B         V
ENDATA
"""


def in_several_chunks(text):
    """Pads the middle line of each section with so many blanks that the reader's chunk ends there."""
    sections = [section.split("\n") for section in re.split(r"\n(?=\S)", text)]
    for lines in sections:
        if len(lines) > 2:
            lines[len(lines) // 2] += " " * tokens._CHUNK
    return "\n".join(line for lines in sections for line in lines)


@pytest.mark.parametrize(
    "text", [FIXED, (ROOT / "instances" / "facility.mps").read_text(), SAMPLES[0].read_text()], ids=len
)
def test_our_mps_reader_agrees_with_scips(text, tmp_path):
    path = tmp_path / "model.mps"
    path.write_text(in_several_chunks(text))
    ours = read(path)
    path.write_text(re.sub(r"\b(X|ROW) (ONE|TWO|3)", r"\1_\2", text))  # SCIP misreads short lines with blanks in names
    theirs = read(scip_reads(path))
    for part in ("names", "row_names", "cost", "lower", "upper", "integer", "row_lower", "row_upper"):
        assert list(getattr(ours, part)) == list(getattr(theirs, part)), part
    assert np.array_equal(ours.matrix.toarray(), theirs.matrix.toarray())
    assert (ours.sense, ours.offset) == (theirs.sense, theirs.offset)


def test_semi_continuous_columns(tmp_path):
    path = tmp_path / "model.mps"
    path.write_text(SAMPLES[0].read_text().replace("ENDATA", " LO bnd y1 5\n SC bnd y1 8\nENDATA"))
    assert solve(path).objective == optimum_of_file(path)


@pytest.mark.parametrize("with_objsense", [False, True])
def test_a_maximising_model_from_pulp_is_maximised(with_objsense, tmp_path):
    model = pulp.LpProblem("small", pulp.LpMaximize)
    x, y = model.add_variable("x", 0, 3, pulp.LpInteger), model.add_variable("y", 0)
    model += 2 * x + y
    model += x + y <= 4.5
    model.writeMPS(str(tmp_path / "small.mps"), with_objsense=with_objsense)
    assert solve(tmp_path / "small.mps").objective == pytest.approx(2 * 3 + 1.5)


def test_a_maximising_model_from_pulp_4_has_its_costs_negated(tmp_path):
    (path := tmp_path / "small.mps").write_text(
        "*SENSE:Maximize\nNAME s\nROWS\n N OBJ\n L _C1\nCOLUMNS\n x _C1 1.000000000000e0\n x OBJ -2.000000000000e-1\n"
        "RHS\n RHS _C1 2.000000000000e0\nENDATA\n"
    )
    assert solve(path).objective == pytest.approx(0.4)


def test_names_with_quoted_blanks_as_gams_writes_them(tmp_path):
    (path := tmp_path / "heat.mps").write_text(
        "NAME heat\nROWS\n N cost\n G NEED('hot water',2030)\nCOLUMNS\n"
        "    RUN('heat pump',2030) cost 3 NEED('hot water',2030) 1\n"
        "    RUN(boiler,2030) cost 5 NEED('hot water',2030) 1\n"
        "RHS\n    rhs NEED('hot water',2030) 10\nBOUNDS\n UP bnd RUN('heat pump',2030) 4\nENDATA\n"
    )
    result = solve(path)
    assert (result.objective, result["RUN('heat_pump',2030)"]) == (3 * 4 + 5 * 6, 4)


@pytest.mark.parametrize("style", [0, 4, "cbc"], ids=["HiGHS", "HiGHS, sparse", "CBC"])
def test_another_solvers_solution_is_a_start(tmp_path, style):
    model, path, highs = ROOT / "instances" / "facility.mps", tmp_path / "start.sol", highspy.Highs()
    highs.silent()
    highs.readModel(str(model))
    highs.changeColsBounds(6, np.arange(6), np.ones(6), np.ones(6))
    highs.run()
    if style == "cbc":
        lines = (f"{j:7} {name} 1 0\n" for j, name in enumerate(highs.getLp().col_names_[:6]))
        path.write_text("Stopped on time - objective value 7.0\n" + "".join(lines))
    else:
        highs.writeSolution(str(path), style)
    events = []
    assert solve(model, start=path, callback=events.append).notes == []
    first = next(event for event in events if event.kind == "incumbent")
    assert first.objective == pytest.approx(highs.getObjectiveValue())


GUROBI = """\
\\ Model depots
Maximize
  - 3 open[a-b,1] + 2 + 2 ship[a-b,1] + 5 Constant + gen
Subject To
 cap[a-b,1]: ship[a-b,1] - 4 open[a-b,1] + 1 <= 1
 span: -1 <= gen - ship[a-b,1] <= 2.5D+00
User Cuts
 hint: open[a-b,1] <= 1
Bounds
 Constant = 1
Binaries
 open[a-b,1]
Generals
 gen
End
"""


def test_the_dialects_of_lp_files(tmp_path):
    (tmp_path / "model.lp").write_text(GUROBI)
    result = solve(tmp_path / "model.lp")
    assert result.values == {"open[a-b,1]": 1, "ship[a-b,1]": 4, "Constant": 1, "gen": 6}
    assert result.objective == -3 + 2 + 8 + 5 + 6
    (tmp_path / "model.lp").write_text(GUROBI.replace("End", "General Constraints\n g: gen = ABS ( Constant )\nEnd"))
    with pytest.raises(InputError, match="line 15: the section General Constraints is not supported"):
        read(tmp_path / "model.lp")


def test_a_qps_file_is_an_mps_file(tmp_path):
    """x² + 3 y² with x + y = 6 is least at x = 3 y."""
    (path := tmp_path / "split.qps").write_text(
        "NAME s\nROWS\n N c\n E t\nCOLUMNS\n x t 1\n y t 1\nRHS\n rhs t 6\nQUADOBJ\n x x 2\n y y 6\nENDATA\n"
    )
    assert solve(path).objective == pytest.approx(4.5**2 + 3 * 1.5**2, rel=1e-5)


def test_a_negative_upper_bound_frees_a_column_below_unless_scip_wrote_it(tmp_path):
    (path := tmp_path / "m.mps").write_text("NAME m\nROWS\n N c\nCOLUMNS\n x c -1\nRHS\nBOUNDS\n UP b x -2\nENDATA\n")
    assert solve(path).objective == 2
    scip_reads(path).writeProblem(str(path), verbose=False)
    assert solve(path).status == "infeasible"


def test_a_plan_may_not_name_a_column_that_the_model_lacks():
    """Only a stochastic program has columns, named like this one, that a plan need not fit."""
    with pytest.raises(InputError, match="no column 'a@2'"):
        evaluate(Problem([1, 1], integrality=[1, 0], names=["a@1", "b"]), {"a@2": 3})


@pytest.mark.parametrize("remark", ["Optimal value = 7", "General remarks: none", "Binary variables are not used"])
def test_a_remark_may_follow_the_end_of_an_lp_file(remark, here):
    Path("m.lp").write_text(f"Minimize\n 2 x\nSubject To\n x >= 3.5\nEnd\n{remark}\n")
    assert solve("m.lp").objective == pytest.approx(7)


@pytest.mark.parametrize(("kind", "name"), [("sos", "m.mps"), ("indicator", "m.cip"), ("exp", "m.cip")])
def test_special_constraints_of_a_scip_model_are_written(kind, name, here):
    model = pyscipopt.Model()
    model.hideOutput()
    x, y, z = model.addVar("x", ub=2, obj=1), model.addVar("y", ub=10, obj=2), model.addVar("z", "B", obj=-5)
    model.addCons(x + y >= 3, name="need")
    if kind == "sos":
        model.addConsSOS1([y, x])
    elif kind == "indicator":
        model.addConsIndicator(x <= 1, z)
    else:
        model.addCons(pyscipopt.exp(x) <= 5)
        with pytest.raises(InputError, match=r"use \.cip"):
            write(model, "m.mps")
    write(model, name)
    model.optimize()
    assert {"x", "y", "z"} <= set(read(name).names)
    assert model.getObjVal() == optimum_of_file(name)
