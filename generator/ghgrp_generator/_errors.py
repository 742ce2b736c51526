"""The generator's exceptions."""


class BundleError(ValueError):
    """A schema bundle, or the place for its package, cannot be used."""


class Unbindable(Exception):
    """A construct that fields cannot hold. The element around it becomes generic."""
