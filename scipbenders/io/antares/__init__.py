"""The studies that Antares-Xpansion writes for Benders: a master, a file for each block, and `structure.txt`."""

from scipbenders.io.antares.reader import read_study
from scipbenders.io.antares.study import is_study, locate_study

__all__ = ["is_study", "locate_study", "read_study"]
