"""Archives on disk: the FAR that users exchange, the packed store that is installed, and older formats."""
