"""When a machine is closed."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta

from project import Json, whole

Span = tuple[int, int]

UNITS = {
    "s": timedelta(seconds=1),
    "min": timedelta(minutes=1),
    "h": timedelta(hours=1),
    "day": timedelta(days=1),
}
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


def closed_spans(project: Json, machine: Json, horizon: int) -> tuple[Span, ...]:
    """The closed time between 0 and the horizon, in order, with touching spans joined."""
    spans = [(whole(begin), whole(end)) for begin, end in machine.get("down", [])]
    if machine.get("calendar") is not None:
        open_until = 0
        for opens, closes in sorted(_shifts(project, project["calendars"][machine["calendar"]], horizon)):
            spans.append((open_until, opens))
            open_until = max(open_until, closes)
        spans.append((open_until, horizon))

    joined: list[Span] = []
    for begin, end in sorted((max(begin, 0), min(end, horizon)) for begin, end in spans):
        if begin >= end:
            continue
        if joined and begin <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((begin, end))
    return tuple(joined)


def _shifts(project: Json, calendar: Json, horizon: int) -> Iterator[Span]:
    origin = datetime.fromisoformat(project["start"])
    unit = UNITS[project["time_unit"]]
    # From the day before, whose night shift may still be running at instant 0.
    for days in range(-1, (horizon * unit).days + 2):
        date = origin.date() + timedelta(days=days)
        if date.isoformat() in calendar.get("holidays", []):
            continue
        midnight = datetime.combine(date, time()) - origin
        for window in calendar["week"].get(WEEKDAYS[date.weekday()], []):
            opens, closes = map(_since_midnight, window)
            overnight = timedelta(days=1 if closes <= opens else 0)
            yield whole((midnight + opens) / unit), whole((midnight + closes + overnight) / unit)


def _since_midnight(clock: str) -> timedelta:
    hours, minutes = clock.split(":")
    return timedelta(hours=int(hours), minutes=int(minutes))
