"""What the subparts that burn Table C-1's fuels share."""
