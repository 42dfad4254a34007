"""German text beyond single words."""
