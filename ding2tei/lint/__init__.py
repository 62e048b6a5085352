"""Lint: the problems of a Ding file as it is, and what was probably meant."""
