"""Programs of many stages: nested Benders (Birge 1985) and SDDP (Pereira and Pinto 1991).

A stage is a block that has a master of its own. Read in this order:

    future.py    the cuts that stand for all later stages
    answers.py   the cut that a stage gives to the one before, from any multipliers
    stage.py     one stage at many states and outcomes, by `lockstep.py` or `cut_lp.py`
    stages.py    all of them, perhaps spread over processes
    training.py  the forward and the backward pass
    policy.py    what the user gets

All values here belong to the minimisation, and count in `Stages.unit`.
"""
