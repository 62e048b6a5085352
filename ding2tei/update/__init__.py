"""Follow upstream: what was accepted, what becomes of its fixes, and the text of a pull request."""

TEXT = "update.md"
