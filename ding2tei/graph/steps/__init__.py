"""One module for each task, or for tasks of one kind."""
