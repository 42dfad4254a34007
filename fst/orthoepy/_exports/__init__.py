"""Pronunciation lexicons for speech tools, from the words of a corpus."""
