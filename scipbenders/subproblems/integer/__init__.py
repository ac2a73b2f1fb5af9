"""Blocks with integer columns. `oracle.py` answers the search, and `members.py` has the steps that close a MIP."""
