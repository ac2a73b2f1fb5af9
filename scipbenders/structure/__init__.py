"""Cuts a model into its master and its blocks, and strengthens them. Knows nothing of solvers."""
