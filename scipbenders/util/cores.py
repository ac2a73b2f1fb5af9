"""The cores that a solve may use, and from when."""

import math
import multiprocessing
import os
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from scipbenders.util.words import Note

# What Slurm, Grid Engine, PBS, Torque and LSF have given the job.
_GRANTS = "SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NSLOTS", "NCPUS", "PBS_NUM_PPN", "LSB_DJOB_NUMPROC"
_SIBLINGS = "SLURM_NTASKS", "OMPI_COMM_WORLD_SIZE", "PMI_SIZE"


@dataclass
class Cores:
    """Until the time `due`, only one of them is usable. `note` is told what the others are taken for."""

    count: int = 1
    due: float = -math.inf
    note: Note = lambda _: None
    for_blocks: int = 1  # the processes that hold blocks at present

    @property
    def usable(self) -> int:
        return self.count if time.perf_counter() >= self.due else 1

    def take(self, purpose: str, most: int) -> int:
        """How many to use for it, this process's own included."""
        if (count := min(self.usable, most)) > 1:
            self.note(f"spare cores were used for {purpose}; workers=1 (--workers 1) keeps a solve on one core")
        return count


def allowed_cores(cgroups: Path = Path("/sys/fs/cgroup"), own_groups: Path = Path("/proc/self/cgroup")) -> int:
    """By the affinity, the cgroup and the batch system. One of several ranks or pool workers leaves them the rest."""
    if multiprocessing.parent_process() or max(_numbers(_SIBLINGS), default=1) > 1:
        return 1
    affinity = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(min([affinity, *_numbers(_GRANTS), *_quotas(cgroups, own_groups)]), 1)


def _numbers(variables: tuple[str, ...]) -> list[int]:
    return [int(text) for name in variables if (text := os.environ.get(name, "")).isdecimal()]


def _quotas(cgroups: Path, own_groups: Path) -> list[int]:
    """In whole cores, of this process's groups and those above them. The two versions of cgroups have other files."""
    folders, quotas = {cgroups, cgroups / "cpu"}, []
    with suppress(OSError, ValueError):
        for _, controllers, name in (line.split(":", 2) for line in own_groups.read_text().splitlines()):
            group = Path(name.lstrip("/"))
            folders |= {cgroups / controllers / above for above in (group, *group.parents)}
    for folder in folders:
        for files in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            with suppress(OSError, ValueError, ZeroDivisionError):  # also where the quota is "max"
                quota, period = map(int, " ".join((folder / name).read_text() for name in files).split())
                quotas += [quota // period] * (quota > 0)
    return quotas
