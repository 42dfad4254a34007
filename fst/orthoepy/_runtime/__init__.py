"""Archives and the compiled decoder. Nothing here knows about text."""
