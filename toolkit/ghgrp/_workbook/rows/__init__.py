"""Grids to and from rows that know their columns and their parents."""
