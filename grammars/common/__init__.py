"""What several grammars share."""
