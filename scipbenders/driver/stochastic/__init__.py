"""Figures that take further solves of a stochastic program: the cost of a plan, sampling, risk, VSS and EVPI."""
