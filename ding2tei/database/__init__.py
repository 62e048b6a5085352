"""A dictionary as a tree in SQLite. The modules that only read import nothing heavy: a lookup must be quick."""
