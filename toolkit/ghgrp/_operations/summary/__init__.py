"""A report's totals and their derivation, for people to read."""
