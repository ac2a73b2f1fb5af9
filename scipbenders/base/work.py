"""Estimates of the seconds that each kind of step takes. The search paces itself by these, so that runs repeat."""

USER_CALL = 1e-3
CUTSET_ROUND = 3e-3
ROUNDING = 5e-4
SMALL_MIP = 0.02


def lp_solve(columns: int, rows: int, pivots: int, priced_columns: int = 0) -> float:
    return 4e-5 + 1e-8 * priced_columns + (columns + 4 * rows) * (1e-7 + 5e-9 * pivots)


def cuts_from_duals(cuts: int, columns: int) -> float:
    return 5e-4 + 3e-8 * cuts * columns


def knapsacks(items: int) -> float:
    return 3e-4 + 2e-8 * items


def ascent_setup(table_size: int) -> float:
    return 1e-3 + 4e-8 * table_size


def ascent_step(table_size: int) -> float:
    return 6e-5 + 1e-8 * table_size


def neighbourhood(table_size: int, thetas: int) -> float:
    return 5e-4 + 2e-9 * table_size + 3e-6 * thetas


def scip_search(nodes: int, pivots: int, rows: int) -> float:
    return 1e-3 * nodes + pivots * (5e-6 + 4e-8 * rows)


def pattern_search(entries: int) -> float:
    return 8e-3 + 5e-7 * entries


def small_lp(columns: int) -> float:
    return 1.2e-4 + 2e-7 * columns


def lockstep_setup(columns: int) -> float:
    return 3e-4 + 4e-8 * columns


def lockstep_pivots(members: int, rows: int, entries: int) -> float:
    return 2e-4 + 3e-8 * members * rows + 2e-8 * entries
