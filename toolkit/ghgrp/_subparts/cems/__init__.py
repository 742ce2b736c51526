"""CEMS monitoring locations, which several subparts describe alike."""
