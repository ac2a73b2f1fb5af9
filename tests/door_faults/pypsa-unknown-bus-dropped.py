"""A load on a bus that does not exist is refused, as network.optimize() refuses it, and not left out of the model."""

import pypsa

import scipbenders.interfaces.pypsa  # noqa: F401

n = pypsa.Network(snapshots=range(3))
n.add("Bus", "town")
n.add("Load", "homes", bus="town", p_set=[4, 9, 6])
n.add("Generator", "gas", bus="town", p_nom_extendable=True, capital_cost=10, marginal_cost=2)
n.add("Load", "works", bus="twon", p_set=5)
for optimize in (lambda: n.optimize(solver_name="highs"), lambda: n.optimize(solver_name="scipbenders")):
    try:
        ending = optimize()
    except ValueError:  # both ConsistencyError and InputError
        continue
    raise SystemExit(f"solved without the load: {ending}, {n.objective}")
