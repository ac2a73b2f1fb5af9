"""Cut-and-project: rows that hold for whole x are added to the blocks, whose Benders cuts then pass the LP bound."""
