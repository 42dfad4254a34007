"""The shapes of running text, written once. A language gives them its words, orders and forms in a Wording."""
