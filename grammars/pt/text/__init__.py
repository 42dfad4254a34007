"""What is read before words are: numerals, initialisms and homographs."""
