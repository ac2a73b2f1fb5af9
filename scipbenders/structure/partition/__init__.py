"""Finds what holds the blocks together: the columns of the master, and the linking rows. Knows nothing of solvers."""
