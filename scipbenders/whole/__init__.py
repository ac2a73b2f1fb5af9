"""Solves a model whole, without Benders cuts: the engines, and the turns that they take."""
