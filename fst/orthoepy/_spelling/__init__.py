"""The written tasks: syllables, stress, line breaks and counts."""
