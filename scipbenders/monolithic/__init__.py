"""Solves a model whole, without Benders cuts: the solvers, and the turns that they take."""
