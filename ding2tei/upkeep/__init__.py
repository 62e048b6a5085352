"""Upkeep of fix sets: review them against a source, rebase, suggest, and export as a patch."""
