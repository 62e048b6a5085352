"""Fixes: versioned corrections of single lines, applied before parsing."""
