"""Tables of readings, from loggers and field sheets."""
