"""Runs work in other processes: a pool of workers over child processes or MPI ranks. Knows nothing of Benders."""
