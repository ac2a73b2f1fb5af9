"""Valid inequalities on x that need no block to be solved."""
