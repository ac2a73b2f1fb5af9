"""Programs of many stages: nested Benders (Birge 1985) and SDDP (Pereira and Pinto 1991).

A stage is a family of blocks that has cut rows. Read in this order:

    cost_to_go.py  the pool of the cuts that stand for all later stages
    families.py    the outcomes of a stage as families of blocks, from which `benders/duality.py` makes the cuts
    stage.py       one stage at many states and outcomes, with the tables of `answers.py`
                   `stage_lp.py` solves each, and `cut_lp.py` keeps that LP small
                   `rules.py` lets a cut rule choose the cuts
                   `integer/` is for stages with integer columns, and `squares.py` for quadratic costs
    stages.py      all of them, perhaps spread over processes
    recourse.py    the expectation over the outcomes of a stage, of which `shared_duals.py` spares most
    training.py    the forward and the backward pass, in which a risk measure weighs the outcomes' cuts
    floors.py      the first cuts of a cycle, from nodes that choose their own incoming state by `free_state.py`
    pricing.py     the objective of a policy on a listed tree
    rounds.py      when the passes end; `price_cap.py` gives them a second try where penalties are huge
    policy.py      what the user gets; `decisions.py` and `ties.py` make it the policy that was priced

All values here belong to the minimisation, and count in `Stages.unit`.
"""
