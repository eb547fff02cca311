"""Problems, and their words in English and Japanese."""
