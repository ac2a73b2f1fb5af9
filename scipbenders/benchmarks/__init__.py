"""Generators and benchmarks. They use the solver only through its public API."""
