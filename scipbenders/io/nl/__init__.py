"""AMPL's `.nl` format, as text or binary (Gay, "Writing .nl Files"). Rows and columns keep the order of the file."""

from scipbenders.io.nl.reader import NlFile, name_files, read_nl

__all__ = ["NlFile", "name_files", "read_nl"]
