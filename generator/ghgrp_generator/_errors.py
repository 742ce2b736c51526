"""The generator's one exception."""


class BundleError(ValueError):
    """A schema bundle, or the place for its package, cannot be used."""
