"""Rows to and from a report's objects, and the cell of each finding."""
