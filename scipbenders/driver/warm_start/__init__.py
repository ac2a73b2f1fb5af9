"""What one solve leaves for a later one: in memory for an edited model, or on disk as a checkpoint."""
