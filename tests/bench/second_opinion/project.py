"""Project files as they are written, and the limits of what can be modelled."""

from typing import Any

Json = dict[str, Any]


class NotModelledError(Exception):
    """The project may be sound, but no opinion can be given on it."""


def whole(number: float) -> int:
    """CP-SAT counts in integers. With whole data some best plan has whole times, so nothing is lost."""
    if abs(number - round(number)) > 1e-6:
        raise NotModelledError(f"{number} is not a whole number")
    return round(number)
