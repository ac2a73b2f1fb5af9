"""Spreads an oracle over processes or MPI ranks."""
