"""After a solve with a committable unit, the prices of the LP solved before are gone (HiGHS writes zeros)."""

import pypsa

import scipbenders.interfaces.pypsa  # noqa: F401

n = pypsa.Network(snapshots=range(3))
n.add("Bus", "town")
n.add("Load", "homes", bus="town", p_set=[4, 9, 6])
n.add("Generator", "gas", bus="town", p_nom_extendable=True, capital_cost=10, marginal_cost=2)
n.optimize(solver_name="scipbenders")
assert n.buses_t.marginal_price["town"].round(4).tolist() == [2, 12, 2]
n.add("Generator", "coal", bus="town", committable=True, p_nom=20, marginal_cost=1)
n.optimize(solver_name="scipbenders")
prices = n.buses_t.marginal_price.fillna(0).to_numpy()
assert (prices <= 1 + 1e-6).all(), f"coal at 1 now serves all the load, yet the prices are {prices.ravel()}"
