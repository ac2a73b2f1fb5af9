"""A warm start from a saved policy, which holds the cuts and the decisions of a program of many stages."""

from collections.abc import Callable
from pathlib import Path

from scipbenders.driver.warm_start.on_disk import OnDisk
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.multistage.policy import Policy
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note


class PolicyFile(OnDisk):
    """A file of another model, or a damaged one, is refused before anything is written."""

    contents = "the policy"

    def __init__(self, path: Path, present_policy: Callable[[], Policy], progress: Progress, note: Note) -> None:
        super().__init__(path, progress, note)
        self._present_policy = present_policy

    def policy_for(self, graph: PolicyGraph) -> Policy | None:
        if not self._path.exists():
            return None
        policy = Policy.loaded(self._path, graph)
        self._note(f"resumed from {self._path}: {policy}")
        return policy

    def _write(self) -> None:
        self._present_policy().save(self._path)
