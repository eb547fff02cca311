"""Pages, plots, styles and messages."""
