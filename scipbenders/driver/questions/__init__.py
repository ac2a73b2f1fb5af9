"""What a user can ask beside the optimum: duals, alternatives, the structure, and why there is no optimum."""
