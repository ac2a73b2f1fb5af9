"""One benchmark run, in a process of its own: `python -m scipbenders.benchmarks.job JOB.json OUTCOME.json`."""

import json
import os
import select
import sys
import threading
from pathlib import Path
from typing import Any

import scipbenders
from scipbenders import InputError, SolveError
from scipbenders.benchmarks.peers import PEERS, Task
from scipbenders.benchmarks.suite import with_plug_ins
from scipbenders.parallel.isolation.fork import IS_LINUX, die_with_parent
from scipbenders.util.atomic import write_text


def run(job: dict[str, Any]) -> dict[str, Any]:
    if job["options"] is None:
        return PEERS[job["solver"]](Task(Path(job["files"][0]), job["time_limit"], job["gap"], job["seed"]))
    # No hand-over is to hide a weak Benders, and the peers have one core too.
    options = {"method": "tree", "workers": 1, **with_plug_ins(job["options"], job["folder"])}
    result = scipbenders.solve(job["files"], time_limit=job["time_limit"], gap=job["gap"], seed=job["seed"], **options)
    return result.to_dict() | {"root_bound": result.statistics.root_bound}


def peak_megabytes() -> float | None:
    """Of the largest process. Linux carries our own `ru_maxrss` over from the parent, so its other counter is asked."""
    if sys.platform == "win32":
        return None
    import resource

    own, children = (resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    if (status := Path("/proc/self/status")).exists():
        own = next(int(line.split()[1]) for line in status.read_text().splitlines() if line.startswith("VmHWM"))
    return max(own, children) / (2**20 if sys.platform == "darwin" else 2**10)


def _exit_with_parent() -> None:
    """The parent holds the other end of the standard input, and never writes to it.

    On Linux no thread waits for that. It would have the solve use the fork server, whose children are not measured.
    """

    def wait_and_exit() -> None:
        os.read(0, 1)
        os._exit(1)

    if IS_LINUX:
        die_with_parent()
        if select.select([0], [], [], 0)[0]:
            os._exit(1)
    else:
        threading.Thread(target=wait_and_exit, daemon=True).start()


if __name__ == "__main__":
    _exit_with_parent()
    started = sum(os.times()[:4])
    try:
        outcome = run(json.loads(Path(sys.argv[1]).read_text()))
    except Exception as error:
        cause = str(error) if isinstance(error, InputError | SolveError) else repr(error)
        outcome = {"status": "error", "error": cause}
    write_text(
        sys.argv[2], json.dumps(outcome | {"peak_mb": peak_megabytes(), "cpu_seconds": sum(os.times()[:4]) - started})
    )
    os._exit(0)
