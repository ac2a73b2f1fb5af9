"""The phases that take a problem from its presolve to its checked answer. Start reading at `pipeline.py`."""
