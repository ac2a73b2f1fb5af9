"""No output overwrites a file that is read, or another output."""

import shutil
from pathlib import Path

import pytest
from test_antares import study

import scipbenders
from scipbenders import InputError, Problem

NL = "g3 1 1 0\n1 0 1 0 0\n0 0\n0 0\n0 0 0\n0 0 0 1\n0 0 0 0 0\n0 0\n0 0\n0 0 0 0 0\nO0 0\nn1\nb\n0 0 1\n"


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def files(here):
    Path("instances/bakery.cor").rename("instances/bakery.mps")
    Path("link.sol").symlink_to("instances/bakery.tim")
    Path("m.nl").write_text(NL)
    Path("m.col").write_text("x\n")
    Path("block-0.sol").write_text("line 1\n")
    Path("study").mkdir()
    study(Path("study"), {"TRACE": True}, {})
    return contents()


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("explain instances/bakery.sto --write instances/bakery.mps", "overwrite an input"),
        ("inspect instances/bakery.sto --write link.sol", "overwrite an input"),
        ("solve m.nl --duals m.col", "overwrite an input"),
        ("solve study --solution study/week.mps", "overwrite an input"),
        ("solve study --solution study/../study/structure.txt", "overwrite an input"),
        ("solve study --start block-0.sol --solution block-0.sol", "overwrite an input"),
        ("solve study --start block-0.sol --block-solutions .", "overwrite an input"),
        ("solve m.nl --solution out --duals ./out", "two outputs"),
        ("solve study --solution block-1.sol --block-solutions .", "two outputs"),
        ("bench m.nl --results runs.csv --report .", "two outputs"),
    ],
)
def test_the_command_refuses(command, cause, files, cli):
    done = cli(*command.split())
    assert done.returncode == 2 and cause in done.stderr
    assert contents() == files


def test_the_functions_refuse(files):
    with pytest.raises(InputError, match="overwrite an input"):
        scipbenders.write("instances/bakery.sto", "instances/bakery.mps")
    with pytest.raises(InputError, match="overwrite an input"):
        scipbenders.solve("study", start="block-0.sol", block_solutions=".")
    with pytest.raises(InputError, match="two outputs"):
        scipbenders.solve("instances/bakery.sto", checkpoint="saved", policy="saved")
    assert contents() == files


def test_a_result_refuses_also_from_another_folder(files, monkeypatch):
    solved = scipbenders.solve("instances/bakery.sto", duals=True, time_limit=20)
    evaluated = scipbenders.evaluate("instances/bakery.sto", solved.x, time_limit=20)
    with monkeypatch.context() as patch:
        patch.chdir("instances")
        for write in (solved.write_solution, solved.write_duals, solved.plot, evaluated.write_solution):
            for path in ("bakery.sto", "bakery.mps", "../link.sol"):
                with pytest.raises(InputError, match="overwrite an input"):
                    write(path)
    assert contents() == files
    shutil.rmtree("instances")
    solved.write_solution("bakery.sol")


def test_an_explanation_refuses(here):
    scipbenders.write(Problem([1], constraints=([1], 2, 3), bounds=(0, 1)), "m.mps")
    with pytest.raises(InputError, match="overwrite an input"):
        scipbenders.explain("m.mps", time_limit=20).write("m.mps")
