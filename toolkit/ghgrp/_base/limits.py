"""Limits on users' files, far above any real report. See docs/performance.md."""

MAX_FILE_BYTES = 128 * 2**20
MAX_UNZIPPED_BYTES = 128 * 2**20
MAX_ZIP_DEPTH = 3  # of zips that hold many reports
MAX_ELEMENTS = 2_000_000
MAX_ROWS = 200_000  # filled ones, in all of a workbook's sheets
MAX_CELLS = 2_000_000
MAX_FAULTS = 100_000  # against the schema, in one report
MAX_DEPTH = 256  # libxml2's own; EPA's schema nests less than 20 deep
MAX_TEXT_BYTES = 10_000_000  # libxml2's own
MAX_DIGITS = 100
