"""Other ways to write the sounds."""
