"""Speed and memory on EPA's bundle. Run `nox -s benchmark -- BUNDLE`."""
