"""Diff: the headwords added, removed and changed between two sources."""
