"""AMPL's `.nl` format, as text or binary (Gay, "Writing .nl Files"). Rows and columns keep the order of the file."""

from scipbenders.files.nl.reader import NlFile, read_nl

__all__ = ["NlFile", "read_nl"]
