"""What every layer needs: findings, files, limits and small aids."""
