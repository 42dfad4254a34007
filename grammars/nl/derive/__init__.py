"""Derives the tables in data/ from pinned packages. Building the grammar needs none of this."""
