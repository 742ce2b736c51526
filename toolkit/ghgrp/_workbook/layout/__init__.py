"""Which sheets and columns there are, and what they are called."""
