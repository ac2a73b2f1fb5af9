"""Stages with integer columns, as in SDDiP (Zou, Ahmed and Sun 2019).

solver.py      the decisions of such a stage, and its three kinds of cut
mips.py        its MIPs, by a short branch-and-bound; `by_scip.py` takes those that stay open
lagrangian.py  cuts from a stage that chooses its own incoming state at a price
choice.py      which kind of cut a sampled pass makes
"""
