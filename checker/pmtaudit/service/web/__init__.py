"""Routes, pages and their guards."""
