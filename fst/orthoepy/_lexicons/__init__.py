"""Users' lexicons in, and lexicons for other tools out."""
