import json
import subprocess
import sys

import pytest
from conftest import COMMAND
from reference import optimum_of_file, scip_accepts

from scipbenders import __version__

KEYS = {
    "status",
    "sense",
    "objective",
    "bound",
    "gap",
    "method",
    "blocks",
    "nodes",
    "optimality_cuts",
    "feasibility_cuts",
    "read_seconds",
    "seconds",
}


def test_json_is_all_that_is_printed(here):
    command = [*COMMAND, "solve", "instances/network.cip", "--json", "--solution", "best.sol"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    answer = json.loads(done.stdout)
    assert answer.keys() >= KEYS
    assert done.stderr == ""
    assert answer["objective"] == optimum_of_file("instances/network.cip")
    assert scip_accepts("instances/network.cip", "best.sol", answer["objective"])


def test_version(here):
    assert (
        subprocess.run([*COMMAND, "--version"], capture_output=True, text=True, check=True).stdout
        == f"scipbenders {__version__}\n"
    )


def test_without_a_solution_there_are_nulls_and_no_file(cli, here):
    done = cli("solve", "instances/facility.mps", "--json", "--time-limit", 0, "--solution", "best.sol")
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["status"], answer["objective"], answer["bound"], answer["gap"]) == (
        0,
        "time_limit",
        None,
        None,
        None,
    )
    assert [path.name for path in here.iterdir()] == ["instances"]


def test_the_default_output_and_quiet(cli):
    full, quiet = (cli("solve", "instances/facility.mps", *flags).stdout for flags in ([], ["--quiet"]))
    assert all(word in full for word in ("model:", "master:", "blocks:", "incumbent", "subproblems"))
    assert quiet.startswith("status")


def test_flags_reach_the_solver(cli):
    flags = ["--method", "classic", "--master", "x", "--gap", 0.6, "--scip-param", "lp/presolving=false", "--json"]
    answer = json.loads(cli("solve", "instances/by-hand.mps", *flags).stdout)
    assert (answer["method"], answer["bound"], answer["objective"]) == ("classic", 9, 18)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "COMMAND"),
        (["solve", "gone.mps"], "gone.mps: No such file"),
        (["solve", "instances/facility.mps", "--time-limit", "-1"], "time_limit"),
        (["solve", "instances/facility.mps", "--method", "fast"], "--method"),
        (["solve", "instances/facility.mps", "--scip-param", "no/such=1"], "no/such"),
        (["solve", "instances/facility.mps", "--solution", "nowhere/best.sol"], "nowhere/best.sol: cannot write"),
        (["solve", "instances/facility.mps", "--solution", "instances"], "folder"),
        (["solve", "instances/facility.mps", "--solution", "instances/facility.mps"], "overwrite an input"),
        (["solve", "instances/facility.mps", "--plot", "bounds.doc"], "must end in"),
        (["generate", "network-design", "--nodes", "3", "out.mps"], "arcs must be"),
        (["generate", "facility-location", "out.txt"], ".mps or .cip"),
        (["bench"], "results.json"),
    ],
)
def test_bad_input_gets_one_line_before_any_work(cli, arguments, cause):
    done = cli(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_a_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert "'plot' extra" in cli("solve", "instances/facility.mps", "--plot", "bounds.png").stderr
