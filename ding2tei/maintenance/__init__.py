"""Maintenance: lint a source, carry its fixes to the next release, and gate what is built."""
