"""The search through packed FSTs. Nothing here knows about running text."""
