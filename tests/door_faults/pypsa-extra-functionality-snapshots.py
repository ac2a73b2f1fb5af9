"""extra_functionality gets the snapshots as a pandas Index, as from network.optimize(), even if a list was given."""

import pypsa

import scipbenders.interfaces.pypsa  # noqa: F401

n = pypsa.Network(snapshots=range(3))
n.add("Bus", "town")
n.add("Load", "homes", bus="town", p_set=[4, 9, 6])
n.add("Generator", "gas", bus="town", p_nom_extendable=True, capital_cost=10, marginal_cost=2)
seen = []
n.optimize([0, 1], solver_name="highs", log_to_console=False, extra_functionality=lambda n, sns: seen.append(sns))
n.optimize([0, 1], solver_name="scipbenders", extra_functionality=lambda n, sns: seen.append(sns))
assert type(seen[1]) is type(seen[0]) and seen[1].equals(seen[0]), seen
