"""The rule engine. It names no subpart, and is handed each one's `Rules`."""
