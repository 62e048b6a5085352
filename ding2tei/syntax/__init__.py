"""Syntax: one line of Ding to a tree and its diagnostics."""
