"""What the word transducers cannot read by themselves."""
