"""The doit task graph: a thin shell of caching and scheduling around the pure stages."""
