"""How running text is read otherwise than in American English."""
