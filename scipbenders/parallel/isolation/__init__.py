"""Starts child processes that can be paused, be killed at once, or crash without harm to their parent."""
