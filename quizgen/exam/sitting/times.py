"""Times as an instructor writes and reads them. A zone of None is this computer's."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta, tzinfo
from zoneinfo import ZoneInfo

from quizgen.errors import QuizgenError, suggest
from quizgen.phrases import Moment, Phrase

Zone = tzinfo | None

_DURATION = re.compile(
    r"(?=\d)(?:(\d{1,3})d(?:ays?)?)?(?:(\d{1,4})h(?:ours?)?)?(?:(\d{1,5})m(?:in(?:ute)?s?)?)?"
)
_TIME_OF_DAY = re.compile(r"(\d?\d)[:.](\d\d)")
_DATE_AND_TIME = re.compile(r"2\d{3}-\d\d-\d\d[T ]\d\d:\d\d.*")


@dataclass(frozen=True)
class Duration:
    # Of the calendar: a day after 18:00 is 18:00, also when the clocks change.
    days: int = 0
    minutes: int = 0

    def after(self, moment: datetime, zone: Zone) -> datetime:
        if self.days:
            clock = moment.astimezone(zone).replace(tzinfo=zone, fold=0)
            moment = (clock + timedelta(self.days)).astimezone(UTC)
        return moment + timedelta(minutes=self.minutes)

    def __bool__(self) -> bool:
        return bool(self.days or self.minutes)

    def __str__(self) -> str:
        parts = zip((self.days, *divmod(self.minutes, 60)), "dhm", strict=True)
        return "".join(f"{count}{unit}" for count, unit in parts if count) or "0m"


def duration_in(text: str) -> Duration | None:
    """Such as 3d, +1h30m or 15 minutes."""
    if found := _DURATION.fullmatch("".join(text.lower().split()).removeprefix("+")):
        days, hours, minutes = (int(part or 0) for part in found.groups())
        return Duration(days, 60 * hours + minutes)
    return None


def zone_named(name: str) -> Zone:
    if not name:
        return None
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        from zoneinfo import available_timezones

        advice = suggest(name, available_timezones()) or Phrase("exam.time_zone_example")
        raise QuizgenError(Phrase("exam.not_a_time_zone", name=name, advice=advice)) from None


def read_time(text: str, now: datetime, start: datetime | None, zone: Zone) -> datetime:
    """In `zone`, unless an offset is written. A duration counts from `start`, if still to come."""
    text, start = text.strip(), max(now, start or now)
    try:
        if text.lower() == "now":
            return now
        if text.startswith("+") and (duration := duration_in(text)) is not None:
            return duration.after(start, zone)
        if clock := _TIME_OF_DAY.fullmatch(text):
            day = start.astimezone(zone).date()
            return _moment(datetime.combine(day, time(int(clock[1]), int(clock[2]))), zone)
        if _DATE_AND_TIME.fullmatch(text):
            return _moment(datetime.fromisoformat(text), zone)
    except ValueError:
        pass
    raise QuizgenError(Phrase("exam.not_a_time", text=text))


def _moment(written: datetime, zone: Zone) -> datetime:
    """Where summer time begins or ends, a local time may name no moment, or two."""
    if written.tzinfo:
        return written.astimezone(UTC)
    first, second = (written.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first == second:
        return first
    clock = f"{written:%Y-%m-%d %H:%M}"
    if first.astimezone(zone).replace(tzinfo=None) != written:
        raise QuizgenError(Phrase("exam.time_is_skipped", clock=clock))
    early, late = (moment.astimezone(zone).isoformat(" ", "minutes") for moment in (first, second))
    raise QuizgenError(Phrase("exam.time_comes_twice", clock=clock, first=early, second=late))


def show_time(moment: datetime, zone: Zone = None) -> str:
    return Moment.of(moment.astimezone(zone))
