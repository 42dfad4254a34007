"""The varieties of Portuguese, each of which states what differs from the Brazilian one."""
