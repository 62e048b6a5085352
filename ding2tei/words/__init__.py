"""From lines to words: gather the senses of each spelling, rank them, and decide the keys and links."""
