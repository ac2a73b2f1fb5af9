"""A node of SCIP's tree, as the plug-ins see it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from scipbenders.util.arrays import Array


@dataclass
class Node:
    """Where in SCIP's tree the search is."""

    number: int
    depth: int
    bounds: Callable[[], tuple[Array, Array]]  # of x
    scip_node: Any
    rounds: int = 0  # of cuts from the blocks, at this node
    gain: float = 0.0  # by how much the last of them were violated in all
    is_candidate: bool = False  # the point is whole, and must be cut off or accepted

    def lineage(self) -> Iterator[int]:
        """Its own number, its parent's, and so on."""
        node = self.scip_node
        while node is not None:
            yield node.getNumber()
            node = node.getParent()
