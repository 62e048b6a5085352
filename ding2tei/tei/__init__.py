"""TEI: entries and the header as FreeDict's XML, and their validation."""
