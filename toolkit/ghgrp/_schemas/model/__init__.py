"""The schema as a generated package carries it in its classes' metadata."""

from ghgrp._schemas.model.content import Group
from ghgrp._schemas.model.field import Field
from ghgrp._schemas.model.shape import Shape, describe, is_model
from ghgrp._schemas.model.value import Value

__all__ = ["Field", "Group", "Shape", "Value", "describe", "is_model"]
