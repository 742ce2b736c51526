"""What most subparts state alike: their gases, periods, names and inputs."""
