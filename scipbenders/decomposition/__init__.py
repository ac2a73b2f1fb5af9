"""Chooses the master, finds the blocks and strengthens them. Knows nothing of solvers."""
