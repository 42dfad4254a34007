"""What Dutch text holds besides plain words."""
