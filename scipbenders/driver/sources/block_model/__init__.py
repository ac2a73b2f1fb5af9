"""Solves a `BlockModel`. The blocks stay in the processes that have made them, and each checks its own."""
