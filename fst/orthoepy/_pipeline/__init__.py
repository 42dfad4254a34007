"""Tasks over text: what the library and the command line both call."""
