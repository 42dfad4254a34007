"""`phonemizer.backend.espeak`."""
