"""What `refresh()` needs to make data/. The build imports none of it."""
