"""PDF data sheets: what is painted, what of it can be seen, its words, and its tables."""
