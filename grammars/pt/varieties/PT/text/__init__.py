"""What differs in the running text of Portugal."""
