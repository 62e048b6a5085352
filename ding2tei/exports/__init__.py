"""Exports: articles and indexes in the formats that readers open."""
