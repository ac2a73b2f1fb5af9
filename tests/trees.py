"""Tests of Benders ask for the tree, so that a hand-over to another solver cannot hide a fault in it."""

from functools import partial

import tuning

import scipbenders

solve = partial(scipbenders.solve, method="tree")
solve_tuned = partial(tuning.solve, method="tree")
