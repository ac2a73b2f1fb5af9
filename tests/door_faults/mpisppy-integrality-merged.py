"""A column that is integer in one scenario only stays continuous in the other, or the model is refused."""

import pyomo.environ as pyo
from mpisppy.utils import sputils

import scipbenders
from scipbenders.interfaces.mpisppy import from_scenarios


def creator(name):
    m, demand = pyo.ConcreteModel(), {"s0": 3, "s1": 6.5}[name]
    m.early = pyo.Var(bounds=(0, 3))
    m.late = pyo.Var(bounds=(0, 20), domain=pyo.Integers if name == "s0" else pyo.Reals)
    m.meet = pyo.Constraint(expr=m.early + m.late >= demand)
    m.cost = pyo.Objective(expr=2 * m.early + 3.5 * m.late)
    sputils.attach_root_node(m, 2 * m.early, [m.early])
    m._mpisppy_probability = 0.5
    return m


whole = sputils.create_EF(["s0", "s1"], creator)
pyo.SolverFactory("highs").solve(whole)
try:
    ours = scipbenders.solve(from_scenarios(creator, ["s0", "s1"])).objective
except scipbenders.InputError:
    raise SystemExit(0) from None
assert abs(ours - pyo.value(whole.EF_Obj)) < 1e-3, (ours, pyo.value(whole.EF_Obj))
