"""Programs of many stages: nested Benders (Birge 1985) and SDDP (Pereira and Pinto 1991).

A stage is a block that has a master of its own. Read in this order:

    future.py    the cuts that stand for all later stages
    answers.py   the cut that a stage gives to the one before, from any multipliers
    stage.py     one stage at many states and outcomes; `stage_lp.py` solves each, and `cut_lp.py` keeps that LP small
                 `integer_stage.py` adds SCIP for a first stage with integer columns
    stages.py    all of them, perhaps spread over processes
    recourse.py  the expectation over the outcomes of a stage, of which `shared_duals.py` spares most
    training.py  the forward and the backward pass
    rounds.py    when the passes end
    policy.py    what the user gets; `decisions.py` and `ties.py` make it the policy that was priced

All values here belong to the minimisation, and count in `Stages.unit`.
"""
