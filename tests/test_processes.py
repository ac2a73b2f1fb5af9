"""Whatever a solver does, the caller stays in charge, and finds its process as it left it."""

import functools
import importlib
import multiprocessing
import os
import pickle
import signal
import socket
import subprocess
import sys
import threading
import time
import tracemalloc
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import highspy
import numpy as np
import pytest
import scipy.sparse as sp
import tuning
from conftest import COMMAND, ROOT, children, direct_children
from reference import optimum_of_file
from test_scip_models import SPECIAL, plant_model

from scipbenders import BlockModel, Interrupted, Problem, SolveError, inspect, read, solve
from scipbenders.monolithic import race, runner
from scipbenders.monolithic.highs import HighsMip
from scipbenders.monolithic.scip import Scip
from scipbenders.parallel import call
from scipbenders.parallel.isolation import child
from scipbenders.parallel.isolation.channel import Channel
from scipbenders.parallel.worker import attend
from scipbenders.util.clock import Clock

NETWORK = ROOT / "instances" / "network.mps"
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="looks for child processes in /proc")


@dataclass
class Faulty:
    """Finds the optimum but tells no bound, and then hangs without a look at the clock, or aborts."""

    fault: str
    name, phase = "the faulty solver", "faulty"

    def solve(self, job, progress, offer, fetch):
        progress.raise_bound = lambda _: None
        HighsMip().solve(job, progress, offer, fetch)
        if self.fault == "hangs":
            time.sleep(1000)
        os.kill(os.getpid(), signal.SIGKILL)


@pytest.fixture(params=["fork", "fork server"])
def solvers(request, monkeypatch):
    """Sets the solvers, which all run in child processes."""
    monkeypatch.setattr(child, "is_safe_to_fork", lambda: request.param == "fork")
    monkeypatch.setattr(runner, "_seconds_to_try_here", lambda _: 0.0)
    yield lambda *chosen: monkeypatch.setattr(race, "solvers_for", lambda *_: list(chosen))
    assert children() == []


def test_a_crash_costs_only_that_engine(solvers):
    solvers(Faulty("crashes"), Scip())
    result = solve(NETWORK, method="direct", time_limit=60)
    assert (result.status, result.objective, result.solver) == ("optimal", optimum_of_file(NETWORK), "plain SCIP")
    assert result.notes == ["the faulty solver crashed (signal 9, Killed); the solve went on without it"]


def test_the_incumbent_outlives_the_crash_of_every_engine(solvers):
    solvers(Faulty("crashes"))
    with pytest.raises(SolveError, match="the faulty solver crashed") as caught:
        solve(NETWORK, method="direct", time_limit=60)
    assert (caught.value.result.objective, caught.value.result.bound) == (optimum_of_file(NETWORK), None)


def test_the_time_limit_ends_an_engine_that_hangs(solvers):
    solvers(Faulty("hangs"))
    assert solve(NETWORK, method="direct", time_limit=0.5).status == "time_limit"


def test_so_does_ctrl_c_and_the_incumbent_is_kept(solvers):
    def press_once_it_hangs(event):
        if event.kind == "progress" and event.objective == optimum and not pressed:
            pressed.append(signal.raise_signal(signal.SIGINT))

    optimum, pressed = optimum_of_file(NETWORK), []
    solvers(Faulty("hangs"))
    with pytest.raises(Interrupted) as caught:
        solve(NETWORK, method="direct", callback=press_once_it_hangs, time_limit=60)
    assert (caught.value.result.status, caught.value.result.objective) == ("interrupted", optimum)


def test_a_child_that_may_be_paused_is_not_in_the_callers_process_group():
    """The system would kill the whole group with SIGHUP once its shell has ended."""
    assert call.call_apart("a child", lambda _: os.getpgrp() == os.getpid(), Clock(60))


def test_a_small_model_starts_no_process(monkeypatch):
    monkeypatch.setattr(child.Child, "__init__", lambda *_, **__: pytest.fail("a process was started"))
    patient = runner.RunnerParameters(seconds_before_fork=20.0)  # so that the machine's speed plays no part
    problem = Problem([1, 2], constraints=([1, 1], 3.5, 9), integrality=1, bounds=(0, 2))
    assert tuning.solve(problem, duals=True, parameters=[patient]).objective == 6


def test_without_processes_the_engines_run_here(monkeypatch):
    def refuse(*_, **__):
        raise BlockingIOError("Resource temporarily unavailable")

    monkeypatch.setattr(socket, "socketpair", refuse)
    monkeypatch.setattr(runner, "_seconds_to_try_here", lambda _: 0.0)
    assert solve(NETWORK, method="direct", time_limit=60).objective == optimum_of_file(NETWORK)
    result = solve(ROOT / "instances" / "bakery.cor", workers=2, time_limit=60)
    assert round(result.objective, 2) == 564.52 and "could not be started" in result.notes[0]


def test_a_model_that_cannot_be_sent_is_solved_here(monkeypatch):
    model, x, y = plant_model()
    SPECIAL["cardinality"](model, x, y)
    monkeypatch.setattr(runner, "_seconds_to_try_here", lambda _: 0.0)
    monkeypatch.setattr(multiprocessing, "get_start_method", lambda **_: "spawn")
    result = solve(model, method="direct", time_limit=60)
    model.optimize()
    assert result.objective == pytest.approx(model.getObjVal())


@pytest.mark.parametrize("kind", [kind for kind in SPECIAL if kind != "cardinality"])
def test_side_constraints_reach_a_new_interpreter_whole(kind):
    model, x, y = plant_model()
    SPECIAL[kind](model, x, y)
    sent = pickle.loads(pickle.dumps(read(model).bare()))
    model.optimize()
    assert solve(sent, method="direct", time_limit=60).objective == pytest.approx(model.getObjVal(), rel=1e-5)


def test_a_nonlinear_model_is_never_solved_in_the_callers_process(monkeypatch):
    def note_the_process(*arguments):
        processes.append(os.getpid())
        return plain(*arguments)

    (model, x, y), plain, processes = plant_model(), Scip.solve, []
    SPECIAL["convex"](model, x, y)
    monkeypatch.setattr(Scip, "solve", note_the_process)
    assert solve(model, time_limit=60).solver == "plain SCIP"
    assert processes == []


def descendants(pid):
    return [later for child in direct_children(pid) for later in (child, *descendants(child))]


def is_gone(pid):
    with suppress(FileNotFoundError, ProcessLookupError):
        return "zombie" in Path(f"/proc/{pid}/status").read_text()
    return True


def comes_true(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return bool(condition())


@pytest.mark.parametrize("child_is", ["a fork", "served", "starting"])
def test_no_child_outlives_a_killed_parent(child_is, tmp_path):
    """Children that have started are paused first, so that they cannot end by themselves."""
    script = f"""
import sys, threading, time, scipbenders
if {child_is != "a fork"}:
    threading.Thread(target=time.sleep, args=(60,), daemon=True).start()
if {child_is == "starting"}:
    sys.path.insert(0, {str(tmp_path)!r})
def wait(event):
    if event.cuts:
        print(flush=True)
        time.sleep(60)
scipbenders.solve({str(ROOT / "instances" / "bakery.cor")!r}, workers=2, callback=wait)
"""
    (tmp_path / "numpy.py").write_text("import time\nopen(__file__ + '.seen', 'w')\ntime.sleep(60)\n")
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        if child_is == "starting":
            assert comes_true((tmp_path / "numpy.py.seen").exists)
        else:
            parent.stdout.readline()
            for pid in children(parent.pid):
                os.kill(pid, signal.SIGSTOP)
        started = descendants(parent.pid)
        parent.kill()
    assert started and comes_true(lambda: all(map(is_gone, started)))


def test_a_child_is_not_paused_before_it_has_started(monkeypatch):
    """Until then it has not asked the kernel to kill it with its parent."""
    paused = []
    monkeypatch.setattr(child.Child, "pause", lambda _: paused.append(remote.reply is not None))
    remote = call.Call("a child", lambda _: None)
    remote.begin(60)
    remote.pause()
    while not remote.reply:
        attend([remote], 1)
    remote.pause()
    remote.end()
    assert paused == [True]


def test_half_a_message_holds_up_neither_side():
    ours, theirs = map(Channel, socket.socketpair())
    ours.send(message := bytes(10**7))
    assert not ours.flush(0.01) and not theirs.poll(0.01)
    while not theirs.poll(0):
        ours.flush(0)
    assert theirs.recv() == message


DEMAND = {"scale": 1.0}


class NoWeather(Exception):
    pass


def test_workers_after_polars_has_started_its_threads(monkeypatch):
    """A fork would wait for ever on polars's pool. The workers must also see what the program has changed."""
    polars = pytest.importorskip("polars")
    weather = polars.LazyFrame({"year": range(4), "wind": [0.9, 0.2, 0.5, 0.4]})

    @functools.cache
    def wind(k):
        return weather.filter(polars.col("year") == k).collect()["wind"][0]

    def make(k):
        return Problem([0, 5], constraints=([[wind(k), 1]], demand(), np.inf), names=["size", "bought"]), 1 / 4

    monkeypatch.setitem(DEMAND, "scale", 3.0)
    winds = [wind(k) for k in range(4)]
    result = solve(BlockModel(Problem([1], names=["size"]), 4, make), workers=2, time_limit=30)
    costs = [12 / w + sum(5 / 4 * max(12 - 12 * other / w, 0) for other in winds) for w in winds]  # at each kink
    assert (result.status, result.objective, result.notes) == ("optimal", pytest.approx(min(costs)), [])


def demand():
    return 4 * DEMAND["scale"]


def test_the_programs_own_exception_comes_back_from_a_served_child(monkeypatch):
    def fail(_):
        raise NoWeather(os.environ["REGION"])

    monkeypatch.setattr(child, "is_safe_to_fork", lambda: False)
    monkeypatch.setenv("REGION", "north")
    with pytest.raises(NoWeather, match="north"):
        call.call_apart("a child", fail, Clock(60))


@pytest.mark.parametrize("way", ["module state", "import inside", "library setting"])
def test_a_worker_without_a_fork_makes_the_same_blocks(way, here, monkeypatch):
    """The demands are 30, 60, 90 and 120. A shortage costs 5 / 4 in each block, so the size is the largest of them."""
    Path("study.py").write_text("scale = 1\ndef load(k):\n    global demand\n    demand = 10 * scale * (k + 1)\n")
    monkeypatch.syspath_prepend(here)
    monkeypatch.delitem(sys.modules, "study", raising=False)
    settings = importlib.import_module("study")
    settings.scale = 3
    monkeypatch.setattr(child, "is_safe_to_fork", lambda: False)

    def make(k):
        own = importlib.import_module("study") if way == "import inside" else settings
        own.load(k)
        need = own.demand * (np.get_printoptions()["precision"] / 4 if way == "library setting" else 1)
        return Problem([0, 5], constraints=([[1, 1]], need, np.inf), names=["size", "bought"]), 1 / 4

    with np.printoptions(precision=4):
        result = solve(BlockModel(Problem([1], names=["size"]), 4, make), workers=2, time_limit=30)
    del sys.modules["study"]
    assert (result.status, result.objective) == ("optimal", pytest.approx(120))
    assert bool(result.notes) == (way != "module state")


def test_other_systems_start_a_new_interpreter(monkeypatch):
    monkeypatch.setattr(child, "is_safe_to_fork", lambda: False)
    monkeypatch.setattr(child, "ServedFork", functools.partial(child.Interpreter, child.run_sent_work))
    assert call.call_apart("a child", lambda _, ask: ask(os.getppid()), Clock(60), str) == str(os.getpid())


def test_a_function_that_cannot_be_sent_runs_in_the_main_process(monkeypatch):
    def rule(blocks):
        with lock:
            return blocks.duals

    lock = threading.Lock()
    monkeypatch.setattr(child, "is_safe_to_fork", lambda: False)
    result = solve(ROOT / "instances" / "bakery.cor", workers=2, cut_rule=rule, time_limit=60)
    assert result.objective == pytest.approx(solve(ROOT / "instances" / "bakery.cor").objective)
    assert "could not be started (cannot pickle" in result.notes[0]


def test_workers_need_no_guard_and_take_the_scripts_plug_ins(here):
    Path("script.py").write_text(
        "import multiprocessing, os, pathlib, scipbenders\n"
        "multiprocessing.set_start_method('spawn')\n"
        "print('started')\n"
        "def rule(blocks):\n"
        "    pathlib.Path(f'{os.getpid()}.seen').touch()\n"
        "    return blocks.duals\n"
        "result = scipbenders.solve('instances/bakery.cor', workers=2, cut_rule=rule, time_limit=50)\n"
        "print(round(result.objective, 2), result.notes)\n"
    )
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr, len(list(here.glob("*.seen")))) == ("started\n564.52 []\n", "", 2)


@pytest.mark.parametrize("users_run_comes_first", [False, True])
def test_the_users_own_highs_takes_any_number_of_threads(users_run_comes_first):
    def run_own_highs():
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("threads", os.cpu_count() + 1)
        highs.addVariable(lb=1, ub=2, obj=1)
        outcomes.append(highs.run())

    def work():
        if users_run_comes_first:
            run_own_highs()
        outcomes.append(solve(NETWORK, lp_engine="highs", time_limit=60).notes)
        run_own_highs()
        highspy.Highs.resetGlobalScheduler(True)

    outcomes, thread = [], threading.Thread(target=work)  # a new thread has no pool yet
    thread.start()
    thread.join()
    assert outcomes == [highspy.HighsStatus.kOk] * users_run_comes_first + [[], highspy.HighsStatus.kOk]


def test_a_solve_may_outlive_the_main_thread():
    script = (
        "import threading, scipbenders\n"
        "def work():\n"
        "    threading.main_thread().join()\n"
        "    problem = scipbenders.Problem([1, 2], constraints=([1, 1], 3, 9), bounds=(0, 2))\n"
        "    print(scipbenders.solve(problem, duals=True).duals)\n"
        "threading.Thread(target=work).start()\n"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == ("{'r0': 2.0}\n", "")


def test_the_command_needs_no_standard_output(tmp_path):
    command = [*COMMAND, "solve", NETWORK, "--method", "direct", "--solution", tmp_path / "best.sol"]
    done = subprocess.run(command, preexec_fn=lambda: os.close(1), stderr=subprocess.PIPE, timeout=60)
    assert (done.returncode, done.stderr, (tmp_path / "best.sol").exists()) == (0, b"", True)


def test_the_presolves_memory_does_not_grow_with_its_steps():
    """A chain of equations gives way by one link a step."""

    def peak(links):
        sides, count = np.r_[1.0, np.full(links - 1, -1.0)], 3000
        blocks = sp.hstack([np.ones((2 * count, 1)), sp.kron(sp.eye_array(count), [[1, 1, 1], [1, 2, 0]])])
        matrix = sp.block_diag([blocks, np.eye(links) - 0.9 * np.eye(links, k=-1)])
        rows = matrix, np.r_[np.arange(2.0 * count), sides], np.r_[np.full(2 * count, np.inf), sides]
        lower = np.r_[np.zeros(3 * count + 1), np.full(links, -50)]
        problem = Problem(
            np.ones(len(lower)), constraints=rows, integrality=np.arange(len(lower)) == 0, bounds=(lower, 1e4)
        )
        tracemalloc.start()
        try:
            inspect(problem)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(100) < 2 * peak(3)
