"""What one solve leaves for the next solve of an edited model."""
