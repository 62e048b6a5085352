"""The cache: self-checking files under the output folder. Anything in it may be lost or damaged."""

STATE = ".ding2tei"
