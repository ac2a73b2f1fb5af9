"""Mutated MPS and LP files: each gives a clear error, or a problem that SCIP and HiGHS do not both contradict."""

import faulthandler
import os
import re
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from pathlib import Path

import highspy
import numpy as np
import pytest
import scipy.sparse as sp
from reference import scip_reads

from scipbenders import InputError, read
from scipbenders.io.lp import plain, read_lp
from scipbenders.util.clock import Clock

COUNT = int(os.environ.get("EXAMPLES", 200))
MPS = """\
NAME sample
OBJSENSE
 MAX
ROWS
 N cost
 L roof
 G floor
 E level
 L spare
COLUMNS
 m1 'MARKER' 'INTORG'
 n cost 3 roof 2
 n floor 1
 k cost -1.5 level 1
 m2 'MARKER' 'INTEND'
 x cost 2 roof 1
 x level -1 spare 4
 y floor 2.5e-1 level 7
 z cost 1 spare -1
RHS
 rhs roof 12 floor 1
 rhs level 3 cost -4
RANGES
 span roof 5 level -2
BOUNDS
 UP bnd n 6
 LO bnd x -2
 UP bnd x 9
 FR bnd y
 BV bnd z
ENDATA
"""
LP = """\
\\ a sample
Maximize
 cost: 3 n - 1.5 k + 2 x
  + z + 4
Subject To
 roof: 2 n + x <= 12
 floor: n + 2.5e-1 y >= 1
 level: k - x + 7 y = 3
 spare: 4 x - z
  <= 0
Bounds
 n <= 6
 -2 <= x <= 9
 y free
Generals
 n k
Binaries
 z
End
"""
NUMBERS = ["0", "-3", "1", "1e30", "-1e30", "+2", ".5", "5.", "1E2", "inf", "-inf", "1e-3", "nan", "1,5"]
WORDS = {
    ".mps": "UP LO FX MI PL BV LI UI FR N L G E n x w cost roof rhs2 RANGES RHS 'MARKER' 'INTORG' 'INTEND' $ * MIN",
    ".lp": "<= >= = =< < + - : n x w free Bounds General Binary Minimize st [ ] \\ inf End",
}
LINES = {
    ".mps": [
        f" {kind} bnd {name} {value}" for kind in ("UP", "LO", "FX", "LI") for name in "nkxz" for value in (-1, 1, 4)
    ]
    + [f" {kind} bnd {name}" for kind in ("MI", "PL", "BV", "FR") for name in "nkxz"],
    ".lp": [" x = 1", " z <= 0", " z >= 1", " k >= -4", " 3 >= y", " -inf <= k", " y <= -1", " w <= 3", " z free"],
}


def mutated(text, suffix, rng):
    lines = text.splitlines()
    for _ in range(rng.choice([1, 1, 2, 3])):
        at, kind = rng.integers(len(lines)), rng.integers(9)
        words = re.split(r"( +)", lines[at])
        place = 2 * rng.integers(len(words) // 2 + 1)
        if kind == 0:
            del lines[at]
        elif kind == 1:
            lines.insert(rng.integers(len(lines)), lines[at])
        elif kind == 2:
            lines[at] = rng.choice([lines[at].lstrip(), f" {lines[at]}", lines[at].upper(), lines[at].replace(" ", "")])
        elif kind in (3, 4):
            numbers = [k for k, word in enumerate(words) if re.fullmatch(r"-?\d.*", word)] or [place]
            words[rng.choice(numbers)] = rng.choice(NUMBERS)
            lines[at] = "".join(words)
        elif kind in (5, 6):
            words[place] = rng.choice([rng.choice(WORDS[suffix].split()), ""], p=[0.8, 0.2])
            lines[at] = "".join(words)
        else:
            lines.insert(len(lines) - (1 if suffix == ".mps" else 5) - rng.integers(3), rng.choice(LINES[suffix]))
    return "\n".join(lines) + "\n"


def meaning(sense, offset, names, cost, lower, upper, integer, matrix, row_lower, row_upper):
    """What a model says, whatever its order and the names of its rows."""

    def number(value):
        return round(float(np.clip(value, -1e20, 1e20)), 9) + 0.0

    integer = np.array(integer, bool)
    lower, upper = np.where(integer, np.ceil(lower), lower), np.where(integer, np.floor(upper), upper)
    columns = {name: tuple(map(number, data)) for name, *data in zip(names, cost, lower, upper, integer, strict=True)}
    rows = [
        (number(low), number(high), sorted((names[j], number(row[j])) for j in np.flatnonzero(row)))
        for row, low, high in zip(matrix, row_lower, row_upper, strict=True)
        if low > -1e20 or high < 1e20
    ]
    return sense, number(offset), columns, sorted(rows)


def ours(path):
    p = read(path)
    parts = p.cost, p.lower, p.upper, p.integer, p.matrix.toarray(), p.row_lower, p.row_upper
    return meaning(p.sense, p.offset, list(p.names), *parts)


def scips(path):
    try:
        model = scip_reads(path)
        variables, rows = model.getVars(), model.getConss()
        matrix = np.zeros((len(rows), len(variables)))
        names = [variable.name for variable in variables]
        for i, row in enumerate(rows):
            for variable, value in zip(model.getConsVars(row) or [], model.getConsVals(row) or [], strict=True):
                matrix[i, names.index(variable.name)] += value
    except Exception:
        return None
    columns = [(v.getObj(), v.getLbOriginal(), v.getUbOriginal(), v.vtype() != "CONTINUOUS") for v in variables]
    sides = [model.getLhs(row) for row in rows], [model.getRhs(row) for row in rows]
    return columns and meaning(
        model.getObjectiveSense(), model.getObjoffset(), names, *np.array(columns).T, matrix, *sides
    )


def highs(path):
    solver = highspy.Highs()
    solver.silent()
    if solver.readModel(str(path)) == highspy.HighsStatus.kError:
        return None
    lp = solver.getLp()
    if len(lp.col_names_) != lp.num_col_:
        return None
    entries = lp.a_matrix_.value_, lp.a_matrix_.index_, lp.a_matrix_.start_
    matrix = sp.csc_array(entries, shape=(lp.num_row_, lp.num_col_)).toarray()
    integer = [int(kind) == 1 for kind in lp.integrality_] or [False] * lp.num_col_
    sense = "maximize" if lp.sense_ == highspy.ObjSense.kMaximize else "minimize"
    columns = lp.col_cost_, lp.col_lower_, lp.col_upper_, integer
    return meaning(sense, lp.offset_, lp.col_names_, *columns, matrix, lp.row_lower_, lp.row_upper_)


def in_own_process(reader, path):
    """SCIP's reader crashes on some of these files."""
    with ProcessPoolExecutor(1, initializer=faulthandler.disable) as pool, suppress(BrokenProcessPool):
        return pool.submit(reader, path).result()


@pytest.mark.parametrize(("suffix", "text"), [(".mps", MPS), (".lp", LP)], ids=["mps", "lp"])
def test_mutated_files(suffix, text, tmp_path):
    path, compared, refused, differing = tmp_path / f"model{suffix}", 0, 0, []
    for seed in range(COUNT):
        path.write_text(mutated(text, suffix, np.random.default_rng(seed)))
        try:
            found = ours(path)
        except InputError as error:
            assert str(path) in str(error)
            refused += 1
            continue
        if any("free below" in note for note in read(path).notes):  # there we follow CPLEX
            continue
        if theirs := highs(path):
            compared += 1
            differing += [seed] * (found != theirs and theirs == in_own_process(scips, path))
    assert differing == []
    assert min(compared, refused) > COUNT / 10


def outcome_of_reading(text, sizes):
    try:
        problem = read_lp(Path("model.lp"), text.encode(), Clock(), sizes).problem
    except InputError as error:
        return str(error)
    numbers = problem.cost, problem.lower, problem.upper, problem.integer, problem.row_lower, problem.row_upper
    lists = (array.tolist() for array in (*numbers, problem.matrix.toarray()))
    return problem.sense, problem.offset, list(problem.names), list(problem.row_names), problem.notes, *lists


@pytest.mark.parametrize("chunk", [8, 60, 10_000])
def test_the_array_reader_of_lp_files_gives_the_same_model_or_the_same_message(chunk, monkeypatch):
    rows = " -x +2 y[a-b,1] =< -inf\n 3 k > +4\n fé: -2 fuel - y[a-b,1] == - 1e3\n z = 1 -> x <= 3\n"
    bounds = " -inf <= fuel <= +1e30\n 4 >= k\n k >= - 2\n 1 = z\n"
    text = LP.replace(" spare", rows + " spare").replace(" y free", " y free\n" + bounds).replace(" n k", " n k fuel")
    runs, take = [], plain.Run.terms
    monkeypatch.setattr(plain.Run, "terms", lambda run: runs.append(run) or take(run))
    for seed in range(-1, int(os.environ.get("EXAMPLES", 80))):
        trial = text if seed < 0 else mutated(text, ".lp", np.random.default_rng([seed, chunk]))
        expected = outcome_of_reading(trial, plain.RunSizes(shortest=10**9))
        assert outcome_of_reading(trial, plain.RunSizes(chunk, shortest=1)) == expected, seed
        assert seed >= 0 or (runs and not isinstance(expected, str))
