"""Runs work in other processes, so that it can be paused, be stopped at once, or crash without harm to the caller."""
