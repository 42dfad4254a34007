"""How a text is said: the stages from `normalize` on, and the views of their tokens."""
