"""How a measurement is asked for in a numerical gap, which reads one plain number."""

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from quizgen.exercise.model import Step
from quizgen.language import Language
from quizgen.quantities.angle import Angle
from quizgen.quantities.angle_text import DEGREES_PER
from quizgen.quantities.bearing import Bearing
from quizgen.quantities.clock import Clock
from quizgen.quantities.station import Station
from quizgen.render.views import accuracy

# A value and its absolute tolerance.
Span = tuple[float, float]

# In arcseconds. A wider tolerance is not cut at each minute.
_WIDEST_CUT = 3600


def as_typed(step: Step) -> Step:
    """Moodle reads 12°30′ and 12+30 as 12, so it is asked for decimal degrees and distances."""
    if not step.kind.measured or is_spaced(step):
        return step
    quantity = step.quantity.azimuth if isinstance(step.quantity, Bearing) else step.quantity
    if isinstance(quantity, Station):
        return replace(step, quantity=quantity.distance)
    if isinstance(quantity, Clock):
        return replace(step, quantity=quantity.hours)
    if not (isinstance(quantity, Angle) and quantity.notation == "dms"):
        return step
    decimal = replace(quantity, notation="degrees")
    return replace(step, quantity=decimal.resolving((step.tolerance.size or 1e-9) / 10))


def is_spaced(step: Step) -> bool:
    """Degrees, minutes and seconds that are demanded as such share one gap, as 7 05 03.

    Moodle deletes the spaces and compares 70503. Three gaps would each be marked alone: they
    would pay for the degrees of a wrong angle, and could not carry over at 59′60″.
    """
    angle = step.quantity
    if not isinstance(angle, Angle) or isinstance(angle, Bearing):
        return False
    return angle.notation == "dms" and angle.strict


def loses_its_notation(step: Step) -> bool:
    return step.quantity.strict and as_typed(step) is not step


def instructions(step: Step, language: Language) -> str:
    """Its examples have no decimals, since the mark to type depends on the reader."""
    typed, quantity = as_typed(step), step.quantity
    phrases = [accuracy(typed, language)]
    if isinstance(quantity, Station):
        whole, length = replace(quantity, decimals=0), quantity.interval * 12 + 5.0
        example, plain = whole.show(length), f"{length:.0f}"
        phrases.append(language.say("moodle_station", example=example, plain=plain))
    elif isinstance(quantity, Clock):
        phrases.append(language.say("moodle_time"))
    elif is_spaced(step):
        phrases.append(language.say("moodle_spaced_angle"))
    elif typed is not step:
        phrases += [language.say("moodle_bearing")] * isinstance(quantity, Bearing)
        phrases.append(language.say("moodle_decimal_degrees"))
    if isinstance(quantity, Angle) and quantity.kind in ("latitude", "longitude"):
        phrases.append(language.say(f"moodle_{quantity.kind}"))
    return "; ".join(phrases)


def spans(step: Step, value: float, width: float) -> Iterator[Span]:
    """The numbers that Moodle reads from the answers within `width` of `value`."""
    angle = step.quantity
    if not isinstance(angle, Angle) or angle.in_own_unit:
        yield value, width
        return
    unit = "arcsec" if is_spaced(step) else angle.bare_unit
    scale = 1 / (angle.one_degree * DEGREES_PER[unit])
    # Moodle does not compare around the circle.
    for turn in (0, -1, 1) if angle.kind in ("azimuth", "longitude") else (0,):
        turned = value + turn * math.tau
        if -math.pi - width <= turned <= math.tau + width or not turn:
            span = turned * scale, float(f"{width * scale:.12g}")
            yield from _spaced(*span) if is_spaced(step) else (span,)


def _spaced(seconds: float, width: float) -> Iterator[Span]:
    """A span for each minute that is reached, since 59 75 lies between 59 59 and 1 00 00."""
    middle, reach = Decimal(f"{seconds:.8f}"), Decimal(f"{width:.8f}")
    low, high = middle - reach, middle + reach
    first, last = math.floor(low / 60), math.floor(high / 60)
    if first != last:
        # Moodle shows the first answer as the right one.
        yield float(_packed(middle, middle)), 0.0
    if width > _WIDEST_CUT:
        yield _between(_packed(low, low), _packed(high, high))
        return
    for minute in range(first, last + 1):
        start, end = max(low, Decimal(60 * minute)), min(high, Decimal(60 * minute + 60))
        within = (start + end) / 2
        yield _between(_packed(start, within), _packed(end, within))


def _packed(seconds: Decimal, same_minute: Decimal) -> Decimal:
    whole_minutes = abs(same_minute) // 60
    degrees, minutes = divmod(whole_minutes, 60)
    packed = degrees * 10_000 + minutes * 100 + abs(seconds) - whole_minutes * 60
    return -packed if same_minute < 0 else packed


def _between(low: Decimal, high: Decimal) -> Span:
    return float((low + high) / 2), float((high - low) / 2)


def unpadded(step: Step, value: float, width: float) -> Iterator[Span]:
    """What Moodle reads from 7 5 3, a right answer without its zeros. It may be another angle."""
    if not is_spaced(step):
        return
    seconds, reach = (math.degrees(each) * 3600 for each in (abs(value), width))
    degrees, minutes = divmod(int(seconds // 60), 60)
    rest = seconds % 60
    padded = f"{degrees}{minutes:02d}{rest:09.6f}"
    spellings = {f"{degrees}{minutes:0{m}d}{rest:0{s}.6f}" for m in (1, 2) for s in (8, 9)} - {
        padded
    }
    for spelling in sorted(spellings):
        yield math.copysign(float(spelling), value), float(f"{reach:.12g}")
