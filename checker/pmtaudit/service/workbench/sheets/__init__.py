"""A job's field sheets: the tables found in them, their titles, and corrections to how they are read."""
