"""European Portuguese, as it is spoken in Lisbon."""
