from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    """Edits that make an example break a rule, and like edits that do not."""

    code: str
    example: str
    says: str
    fails: tuple
    passes: tuple = ()
    given: tuple = ()  # Made first, in both.
    attachments: tuple | None = None


def case(code, example, says, fails, passes=(), given=(), attachments=None):
    edits = (
        tuple(e) if isinstance(e, list | tuple) else (e,)
        for e in (fails, passes, given)
    )
    return Case(code, example, says, *edits, attachments)
