"""The MPI ranks of this run, from the `mpi` extra."""

from typing import Any

from scipbenders.util.errors import import_extra


def world() -> Any:
    return import_extra("mpi4py.MPI", "mpi").COMM_WORLD
