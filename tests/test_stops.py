"""However a solve ends, the incumbent and a true bound survive."""

import gc
import json
import os
import signal
import subprocess
import sys
import traceback
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse as sp
import tuning
from conftest import AWKWARD, COMMAND, ROOT
from reference import by_highs, optimum_of_file, scip_accepts
from trees import solve

from scipbenders import Interrupted, Problem, SolveError, read, write
from scipbenders.benchmarks import generators
from scipbenders.driver.phases import hand_over
from scipbenders.io.reading import read_source
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.monolithic.race import RaceParameters
from scipbenders.monolithic.referee import Referee
from scipbenders.solvers.engine import Outcome
from scipbenders.solvers.highs import HighsEngine
from scipbenders.solvers.scip import ScipEngine
from scipbenders.util.clock import Clock, Status, Stop

FACILITY = ROOT / "instances" / "facility.mps"


@pytest.mark.parametrize("method", ["tree", "classic", "direct"])
@pytest.mark.parametrize("limit", [0, 0.5])
def test_the_time_limit(hard_problem, method, limit):
    result = solve(hard_problem, method=method, time_limit=limit)
    assert result.status == "time_limit"
    assert result.x is None or (
        hard_problem.violation(result.x) is None and (result.bound or -np.inf) <= result.objective
    )


@pytest.mark.parametrize("engine", ["scip", "highs"])
def test_the_time_limit_inside_one_long_lp(engine):
    rng, size = np.random.default_rng(0), 8000
    W = sp.random_array((size, size), density=10 / size, rng=rng) + sp.eye_array(size)
    problem = Problem.two_stage([1], rng.uniform(1, 2, size), np.ones((size, 1)), W, 5, x_bounds=(0, 1))
    result = solve(problem, time_limit=0.5, lp_engine=engine)
    assert (result.status, result.statistics.evaluations) == ("time_limit", 0)


@pytest.mark.parametrize("method", ["tree", "classic", "direct"])
def test_the_node_limit(method):
    problem = generators.facility_location(sites=40, customers=30, seed=1)
    result = solve(problem, method=method, node_limit=1, scip_params={"separating/maxroundsroot": 0})
    assert (result.status, result.nodes) == ("node_limit", 1)
    assert result.bound < solve(problem).objective


@pytest.mark.parametrize("limit", [{"limits/gap": 0.3}, {"limits/absgap": 1e3}])
def test_a_gap_among_scips_parameters_stops_like_its_other_limits(limit):
    problem = generators.facility_location(sites=14, customers=12, seed=1)
    result = solve(problem, method="direct", scip_params=limit)
    assert result.status == "interrupted"
    assert result.bound <= by_highs(problem)[1] <= result.objective + 1e-6


@pytest.mark.parametrize("method", ["tree", "classic", "direct"])
def test_ctrl_c_ends_the_users_loop_and_keeps_the_result(method):
    def press(event):
        if event.kind == "incumbent" and not pressed:
            pressed.append(event)
            signal.raise_signal(signal.SIGINT)

    pressed = []
    with pytest.raises(KeyboardInterrupt) as caught:
        solve(FACILITY, method=method, callback=press)
    result = caught.value.result
    assert isinstance(caught.value, Interrupted)
    assert result.status == "interrupted"
    assert read(FACILITY).violation(result.x) is None
    assert result.bound is None or result.bound <= optimum_of_file(FACILITY).expected <= result.objective + 1e-6
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_to_the_commands_group_has_the_solution_written(hard_file, tmp_path, number):
    command = [*COMMAND, "solve", hard_file, "--solution", tmp_path / "best.sol"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        next(line for line in process.stdout if line.startswith("*"))
        os.killpg(process.pid, number)
        output, errors = process.stdout.read(), process.stderr.read()
    assert (process.returncode, errors) == (128 + number, "")
    assert "interrupted" in output
    objective = float((tmp_path / "best.sol").read_text().split()[2])
    assert scip_accepts(hard_file, tmp_path / "best.sol", objective)
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


def test_sigterm_ends_a_program_that_catches_it_and_is_stuck_in_a_callback(tmp_path):
    script = f"""
import os, signal, time, scipbenders
from scipbenders.util import signals
signals._SECONDS_TO_NOTICE = signals._SECONDS_TO_EXIT = 0.3
def stuck(event):
    if event.kind == "incumbent":
        os.killpg(0, signal.SIGTERM)
        time.sleep(60)
try:
    scipbenders.solve({str(ROOT / "instances" / "bakery.cor")!r}, workers=2, callback=stuck, checkpoint="run.npz")
except scipbenders.Interrupted as stop:
    print(stop.result.status, stop.result.x is not None, stop.result.notes, flush=True)
time.sleep(60)
"""
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=40, start_new_session=True)
    assert (done.returncode, done.stdout, done.stderr) == (143, "interrupted True []\n", "")
    assert len(np.load(tmp_path / "run.npz")["point"])


@pytest.mark.parametrize("has_handler", [False, True])
def test_a_solve_leaves_the_handler_of_sigterm_as_it_was(has_handler):
    def send(event):
        if has_handler:
            signal.raise_signal(signal.SIGTERM)

    heard = []
    handler = (lambda number, _: heard.append(number)) if has_handler else signal.SIG_DFL
    former = signal.signal(signal.SIGTERM, handler)
    status = solve(FACILITY, callback=send).status
    assert (status, bool(heard), signal.signal(signal.SIGTERM, former)) == ("optimal", has_handler, handler)


@pytest.mark.parametrize("method", ["tree", "classic", "direct"])
@pytest.mark.parametrize("which", [0, -1])
def test_an_exception_in_a_callback_reaches_the_caller(method, which, capfd):
    class Mine(Exception):
        pass

    def fail(event):
        if event.kind != "progress" and event.cuts >= cuts[which]:
            raise Mine

    cuts = []
    solve(FACILITY, method=method, callback=lambda event: cuts.append(event.cuts) if event.kind != "progress" else None)
    with pytest.raises(Mine):
        solve(FACILITY, method=method, callback=fail)
    assert capfd.readouterr() == ("", "")


def test_a_failed_lp_is_retried_from_scratch(monkeypatch):
    warm, calls = ScipEngine._solve, iter(range(10**6))
    monkeypatch.setattr(ScipEngine, "_solve", lambda *a, **k: Outcome.FAILED if next(calls) % 3 == 0 else warm(*a, **k))
    assert solve(FACILITY).objective == optimum_of_file(FACILITY)


def test_hopeless_lps_end_in_an_error_that_keeps_the_incumbent(monkeypatch, cli):
    def break_lps(event):
        if event.kind == "incumbent":
            for engine in (ScipEngine, HighsEngine):
                monkeypatch.setattr(engine, "_solve", lambda *_, **__: Outcome.FAILED)

    with pytest.raises(SolveError, match=r"numerical trouble.*Try method direct") as caught:
        solve(FACILITY, callback=break_lps)
    result = caught.value.result
    assert result.bound < optimum_of_file(FACILITY).expected < result.objective
    done = cli("solve", FACILITY, "--json")
    assert (done.returncode, json.loads(done.stdout)["status"], done.stderr.count("\n")) == (1, "failed", 1)


@pytest.mark.skipif(not Path("/proc/self/statm").exists(), reason="reads the memory from /proc")
def test_many_solves_do_not_grow_memory():
    def megabytes_after(solves):
        for _ in range(solves):
            assert solve(problem).statistics.master_solves == 2  # the second confirms the verdict
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20

    problem = read(ROOT / "tests" / "cases" / "infeasible-only-in-integers.lp")
    before = megabytes_after(40)
    assert megabytes_after(80) - before < 1


def expiring_clock(looks):
    """It runs out after so many looks, so that no test depends on the machine's speed."""
    clock, left = Clock(), iter(range(looks, -(10**9), -1))
    clock.heartbeat = lambda: next(left) > 0 or clock.limit_to(-9)
    return clock


@pytest.mark.parametrize("suffix", [".lp", ".cip"])
def test_the_time_limit_holds_while_a_file_is_read(suffix, tmp_path):
    rows = "".join(f" r{j}: y{j} + x >= 1\n" for j in range(20_000))
    (tmp_path / "big.lp").write_text(f"Minimize\n obj: x\nSubject To\n{rows}End\n")
    write(tmp_path / "big.lp", tmp_path / "big.cip")
    with pytest.raises(Stop):
        read_source(tmp_path / f"big{suffix}", 99, expiring_clock(4))


def test_the_time_limit_holds_while_scenarios_are_grouped():
    with pytest.raises(Stop):
        ScenarioSet(read(AWKWARD / "random-w.cor"), expiring_clock(100))


def test_preparing_the_whole_model_does_not_call_the_referee_again(hard_problem, monkeypatch):
    """The referee runs in the clock's heartbeat, and that preparation looks at the clock."""

    def prepare(whole):
        depths.append(sum(frame.name == "beat_and_referee" for frame in traceback.extract_stack()))
        if len(depths) == 1:
            whole._instance.clock.check()
        raise Stop(Status.NODE_LIMIT)

    depths = []
    monkeypatch.setattr(hand_over.MonolithicSolve, "_current_job", prepare)
    monkeypatch.setattr(Referee, "_is_rivals_turn", lambda *_: True)
    tuning.solve(hard_problem, workers=1, time_limit=20, parameters=[RaceParameters(turn=0.0)])
    assert depths == [1]
