"""Source: find or download a Ding file, and read it as tidy lines."""
