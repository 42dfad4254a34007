"""Other ways to write Bulgarian phones."""
