"""No output overwrites a file that is read, or another output."""

from pathlib import Path

import pytest
from test_antares import study

import scipbenders
from scipbenders import InputError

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
