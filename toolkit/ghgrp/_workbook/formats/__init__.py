"""Files to and from grids of cells: xlsx, CSV and JSON."""
