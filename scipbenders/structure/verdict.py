"""Whether Benders is likely to beat a solver of the whole model, judged from the structure alone."""

from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.network import find_network
from scipbenders.structure.partition.finder import LEAST_RATIO

_MANY_BLOCKS = 4
_RATIO_WITH_FEW_BLOCKS = 30  # of block columns to master columns
NO_PARTITION = (
    "the search found nothing to decompose: without its dense columns, long rows and storage levels, the model does not"
    " fall into blocks that would repay the rounds. If you know columns that link its parts, give them as master"
)


def objection(decomposition: Decomposition) -> str | None:
    """Why Benders is unlikely to pay, or None if it is likely to."""
    inside, master = decomposition.inner_columns, len(decomposition.master_columns)
    if not inside or not master:
        return NO_PARTITION if inside else "there is nothing to decompose"
    has_curved_rows = any((family.W.indices >= family.epigraphs.start).any() for family in decomposition.families)
    if decomposition.has_squares and decomposition.has_integers and not has_curved_rows:  # SCIP is slow on such costs
        return None
    if inside >= LEAST_RATIO * master and _is_network_design(decomposition):
        return None
    many = decomposition.independent_blocks >= _MANY_BLOCKS
    if inside < master * (LEAST_RATIO if many else _RATIO_WITH_FEW_BLOCKS):
        return f"the master keeps {master / (master + inside):.0%} of the columns"
    largest = max(family.W.shape[1] for family in decomposition.families)
    linked = sum(len(f) * int(f.link.counts()[0].sum()) for f in decomposition.families if f.link is not None)
    if 2 * largest > inside and 2 * linked < inside:
        return "one block holds most of the model, and the master does not bound its columns"
    return None


def _is_network_design(decomposition: Decomposition) -> bool:
    """Where flows cost nothing, the blocks give only feasibility cuts. Rounded, those pay even with a single block."""
    largest = max(decomposition.families, key=lambda family: len(family) * family.W.shape[1])
    is_whole = decomposition.master.integer[decomposition.influence.linked].all()
    return bool(is_whole and not largest.cost.any() and find_network(largest))
