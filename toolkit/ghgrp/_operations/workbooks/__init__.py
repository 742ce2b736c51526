"""From a report to a workbook, and back."""
