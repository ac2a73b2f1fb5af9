"""The files that a model was read from, as an answer remembers them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from scipbenders.io.outputs import paths_among, refuse_overwriting
from scipbenders.io.reading import files_of, paths_of
from scipbenders.io.text import DEFAULT_MAX_FILE_MB
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError


@dataclass(frozen=True)
class InputFiles:
    """Keeps the paths that were named. The files beside those are looked for only when something is written."""

    sources: tuple[list[Path], ...] = ()

    @classmethod
    def of(cls, *sources: object) -> Self:
        """Makes the paths absolute, since the program may change its folder before it writes."""
        return cls(tuple([path.absolute() for path in paths_of(source)] for source in sources))

    def protect_from(self, output: PathLike | None) -> None:
        """Raises `InputError` if writing there would overwrite one of the files."""
        refuse_overwriting(paths_among([output]), self._files())

    def _files(self) -> Iterator[Path]:
        for paths in self.sources:
            yield from paths
            with suppress(InputError, OSError):  # some of them have been moved or deleted since
                yield from files_of(paths, DEFAULT_MAX_FILE_MB, Clock())


NO_FILES = InputFiles()
