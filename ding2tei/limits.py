"""Bounds on input, well above real data. Past them, input is refused."""

LINE_CHARACTERS = 50_000
# Every unit refers to every other unit of its side, so output grows with the square of this.
UNITS_PER_SIDE = 600
BRACKET_DEPTH = 16
SOURCE_BYTES = 1 << 30
YAML_NODES = 200_000
YAML_DEPTH = 40
PATTERN_SECONDS = 5.0
