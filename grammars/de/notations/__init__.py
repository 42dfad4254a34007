"""Other ways to write German phones."""
