"""Spreads the blocks over processes or MPI ranks."""
