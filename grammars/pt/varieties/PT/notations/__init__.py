"""Other ways to write the phones."""
