"""Splitting compounds: dictionaries, the lattice of a word's parts, and views of it."""
