"""Bulgarian text beyond single words."""
