"""Reversible steps that bring every spelling of a model to one form. Knows nothing of blocks or solvers."""
