"""orthoepy."""
