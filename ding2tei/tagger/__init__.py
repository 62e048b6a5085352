"""Running text to CoNLL-U, with the words of a database."""
