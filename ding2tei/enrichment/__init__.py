"""Enrichment: a line's tree to terms, and pure passes that infer what Ding leaves unsaid."""
