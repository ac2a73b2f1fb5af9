"""The oracle for any family of LP blocks."""
