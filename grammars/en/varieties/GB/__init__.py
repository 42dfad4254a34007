"""Standard southern British English."""
