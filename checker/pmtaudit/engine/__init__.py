"""One submission from file to verdict, and a run of many."""
