"""One cell to and from a value: numbers, dates and choices."""
