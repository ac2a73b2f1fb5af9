"""Benders decomposition (Benders 1962), run inside one branch-and-bound tree. This folder is the whole method.

    min c'x + d'y   subject to   lo <= T x + W y <= hi

For a fixed x, the rest falls into LPs, the blocks. The master replaces their cost by variables θ, and learns about θ
from cuts. Read the files in this order:

    master.py       the master problem over x and θ
    subproblem.py   what the blocks answer at a point x
    elastic.py      the LP of a block, with slacks that keep it feasible
    big_m.py        from those slacks to an exact answer: the block's optimum, or a proof that it has none
    duality.py      from row multipliers to optimality and feasibility cuts
    cuts.py         the cuts as data; cut_rows.py writes them as rows
    pool.py         the cut pool and its rules of selection; store.py has the pool of a whole search
    search.py       the state of one solve, through which every point is evaluated
    evaluator.py    its way to the blocks, with a cache of their answers
    relaxation.py   the master's LP relaxation
    loop.py         the cut loop
    handler.py      the constraint handler that stands for the blocks in SCIP; scip_variables.py reads SCIP's LP
    tree.py         branch-and-Benders-cut
    alternatives.py the handler that takes the tree past the plans in known_plans.py
    plug_ins.py     where all that only makes it faster comes in
"""
