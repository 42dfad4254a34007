"""Reading, tokenising and writing text."""
