"""Whole algorithms, put together from the method and its plug-ins."""
