"""Configuration: its typed model, and reading it from YAML."""
