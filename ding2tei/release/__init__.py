"""What FreeDict keeps beside a dictionary's TEI, and the archives that it publishes."""
