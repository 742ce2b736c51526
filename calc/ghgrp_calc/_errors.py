"""What the package raises and warns."""


class CalculationError(ValueError):
    """An input cannot be used, or a figure cannot be computed from what was given."""


class CalculationWarning(UserWarning):
    """A figure was computed, but rests on something that its user should confirm."""
