import json
import multiprocessing
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from conftest import AWKWARD, COMMAND, MPIEXEC, children, has_mpi
from reference import scip_accepts
from test_stochastic import random_program
from trees import solve

import scipbenders
from scipbenders import BlockModel, MultiStageProblem, Problem, Scenario, Stage
from scipbenders.benchmarks import generators

needs_mpi = pytest.mark.skipif(not has_mpi, reason="needs mpiexec")
PROGRAMS = {
    "network": generators.stochastic_network_design(scenarios=12),
    "continuous": generators.capacity_expansion(scenarios=40),
    "knapsacks": generators.facility_location(uncapacitated=True),
    "one block": generators.facility_location(),
    "integer recourse": random_program(4, "binary", True)[0],
}


def run(*command, seconds=60):
    return subprocess.run(command, capture_output=True, text=True, timeout=seconds, check=False)


@pytest.mark.parametrize("name", PROGRAMS)
def test_workers_give_the_serial_optimum(name):
    result = solve(PROGRAMS[name], workers=3)
    assert result.objective == pytest.approx(solve(PROGRAMS[name]).objective, rel=2e-6)
    assert not result.notes or "probabilities" in result.notes[0]
    assert children() == []


@pytest.mark.parametrize("stop", [False, True])
def test_a_dead_worker_costs_no_incumbent(stop):
    incumbents = []

    def kill_workers(event):
        if event.kind == "incumbent":
            incumbents.append(event.objective)
            for worker in children():
                with suppress(ChildProcessError):
                    os.kill(worker, signal.SIGKILL)
                    os.waitpid(worker, 0)
            return stop
        return False

    result = solve(PROGRAMS["network"], workers=2, callback=kill_workers)
    assert stop or "worker died" in result.notes[0]
    assert len(result.scenarios) == 12
    assert result.status == ("interrupted" if stop else "optimal")
    expected = incumbents[0] if stop else solve(PROGRAMS["network"]).objective
    assert result.objective == pytest.approx(expected, rel=2e-6)


@pytest.mark.usefixtures("forks")
def test_an_exception_in_a_worker_reaches_the_caller():
    def fail_in_workers(blocks):
        if os.getpid() != caller:
            raise ZeroDivisionError("in a worker")
        return blocks.duals

    caller = os.getpid()
    with pytest.raises(ZeroDivisionError, match="in a worker"):
        solve(PROGRAMS["continuous"], workers=2, cut_rule=fail_in_workers)
    assert children() == []


def test_the_time_limit_ends_the_workers(hard_problem):
    assert solve(hard_problem, workers=2, time_limit=0.5).status == "time_limit"
    assert children() == []


def reservoir():
    costs, bounds = [0, 0, 0, 20, 90], (0, [100, 70, np.inf, 25, np.inf])
    W, T = [[1, 1, 1, 0, 0], [0, 1, 0, 1, 1]], [[-1, 0, 0, 0, 0], [0, 0, 0, 0, 0]]
    rains = [Scenario(0.1, lower=[rain, 60], upper=[rain, 60]) for rain in np.linspace(10, 70, 10)]
    months = [Stage(rains, d=costs, T=T, W=W, y_bounds=bounds)] * 12
    return MultiStageProblem(Problem(costs, constraints=(W, [90, 60], [90, 60]), bounds=bounds), months)


def days():
    def make(k):
        return Problem([0, 5], constraints=([[0.1 * (k + 1), 1]], 4, np.inf), names=["size", "bought"]), 1 / 6

    return BlockModel(Problem([1], names=["size"]), 6, make)


@pytest.mark.parametrize("make_model", [lambda: PROGRAMS["network"], reservoir, days], ids=["tree", "nested", "blocks"])
def test_ctrl_c_holds_when_a_worker_has_gone_silent(make_model, here):
    def freeze_workers(event):
        has_plan = event.iteration > 2 if make_model is reservoir else event.objective is not None
        if has_plan and not frozen:
            frozen.extend(children())
            for worker in frozen:
                os.kill(worker, signal.SIGSTOP)
        elif frozen and event.kind == "progress" and not pressed:
            pressed.append(signal.raise_signal(signal.SIGINT))

    frozen, pressed = [], []
    options = {"block_solutions": "blocks"} if make_model is days else {}
    with pytest.raises(scipbenders.Interrupted) as caught:
        scipbenders.solve(make_model(), workers=2, callback=freeze_workers, **options)
    assert frozen and caught.value.result.x is not None and children() == []
    assert len(list(here.glob("blocks/*"))) == (6 if options else 0)


def test_so_does_the_time_limit_of_a_nested_solve():
    """It goes on after a first stop, to simulate its policy."""

    def freeze_workers(_):
        for worker in children():
            os.kill(worker, signal.SIGSTOP)

    result = scipbenders.solve(reservoir(), workers=2, callback=freeze_workers, time_limit=0.5)
    assert (result.status, children()) == ("time_limit", [])


@needs_mpi
def test_ranks_give_the_serial_optimum_and_only_one_prints(here):
    done = run(MPIEXEC, "-n", "3", *COMMAND, "solve", "instances/bakery.cor", "--mpi", "--json", "--samples", "40")
    serial = solve("instances/bakery.cor", samples=40)
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["objective"] == pytest.approx(serial.objective)
    assert json.loads(done.stdout)["estimate"]["value"] == pytest.approx(serial.estimate.value)


@needs_mpi
@pytest.mark.parametrize(
    "arguments",
    [["gone.mps"], ["instances/bakery.cor", "--gap", "-1"], ["instances/bakery.cor", "--solution", "no/where"]],
)
def test_bad_input_under_mpi_gets_one_line(here, arguments):
    done = run(MPIEXEC, "-n", "2", *COMMAND, "solve", *arguments, "--mpi")
    assert (done.returncode, done.stderr.count("scipbenders: error")) == (2, 1)


@needs_mpi
def test_an_exception_on_a_rank_is_raised_on_all(here):
    Path("script.py").write_text(
        "import scipbenders\nfrom mpi4py import MPI\n"
        "def rule(blocks):\n    return blocks.duals + 0 * (1 // (1 - MPI.COMM_WORLD.rank))\n"
        "try:\n    scipbenders.solve('instances/bakery.cor', mpi=True, cut_rule=rule)\n"
        "except ZeroDivisionError:\n    print('caught')\n"
    )
    assert run(MPIEXEC, "-n", "2", sys.executable, "script.py").stdout.count("caught") == 2


@needs_mpi
def test_ctrl_c_under_mpi_keeps_the_incumbent(hard_file, here):
    command = [
        MPIEXEC,
        "-n",
        "2",
        *COMMAND,
        "solve",
        hard_file,
        "--mpi",
        "--solution",
        "best.sol",
        "--time-limit",
        "50",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stdin=subprocess.DEVNULL, text=True) as process:
        next(line for line in process.stdout if line.startswith("*"))
        process.send_signal(signal.SIGINT)
        assert "interrupted" in process.stdout.read()
    assert scip_accepts(hard_file, "best.sol", float(Path("best.sol").read_text().split()[2]))


def solve_with_workers(_):
    result = solve(AWKWARD / "tanks.sto", workers=2, time_limit=20)
    return result.objective, result.notes


def test_workers_inside_a_pool():
    with multiprocessing.Pool(1) as pool:
        objective, notes = pool.map(solve_with_workers, [0])[0]
    assert objective == pytest.approx(40)
    assert notes == []
