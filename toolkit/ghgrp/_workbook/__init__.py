"""The workbook engine. It names no subpart, and is handed each one's `Sheets`.

    files <-> grids (formats/) <-> rows (rows/, cells/) <-> objects (objects/)

The sheets and columns come from the bindings (layout/).
"""
