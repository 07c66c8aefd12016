"""What work costs that comes after it was due, and for how long it is taken."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from fractions import Fraction

from quizgen.errors import QuizgenError
from quizgen.exam.sitting.times import Duration, Zone, duration_in
from quizgen.phrases import Phrase
from quizgen.quantities.printing import shortest

KEYS = ("penalty", "at_most", "grace", "until")
DAY, HOUR, ONCE = "day", "hour", "once"

_PERCENT = r"(\d{1,3}(?:[.,]\d{1,4})?)%"
_PENALTY = re.compile(rf"{_PERCENT}(?:(?:/|per|an?)(d|day|h|hour))?")
_USUAL_WINDOW = Duration(days=7)


class BadRule(QuizgenError):
    def __init__(self, key: str, cause: str) -> None:
        super().__init__(cause)
        self.key = key


@dataclass(frozen=True)
class LateRule:
    # Shares of the points earned.
    penalty: Fraction = Fraction(0)
    per: str = ONCE
    at_most: Fraction = Fraction(1)
    # Work within it is on time. Past it, lateness counts from the due time.
    grace: Duration = field(default_factory=Duration)
    until: Duration | None = None

    @property
    def window(self) -> Duration:
        """For how long late work is taken, where no closing time is given."""
        if self.until is not None:
            return self.until
        return _USUAL_WINDOW if self.penalty else self.grace

    def cost(self, due: datetime, moment: datetime, zone: Zone) -> Fraction:
        """The share lost by work done at `moment`. A day or an hour that has begun counts whole."""
        if moment <= self.grace.after(due, zone):
            return Fraction(0)
        begun = 1
        if self.per == HOUR:
            begun = math.ceil((moment - due) / timedelta(hours=1))
        elif self.per == DAY:
            begun = max(1, (moment - due).days)
            while Duration(begun).after(due, zone) < moment:
                begun += 1
        return min(self.penalty * begun, self.at_most)

    def texts(self) -> dict[str, str]:
        """As course.yaml has it, and `read_rule` reads it."""
        per = "" if self.per == ONCE else f"/{self.per}"
        texts = {
            "penalty": f"{percent(self.penalty)}%{per}",
            "at_most": f"{percent(self.at_most)}%" if self.at_most < 1 else "",
            "grace": str(self.grace or ""),
            "until": "" if self.until is None else f"+{self.until}",
        }
        return {key: text for key, text in texts.items() if text}


def percent(share: Fraction, decimal_mark: str = ".") -> str:
    return shortest(share * 100, decimal_mark, 4)


def read_rule(texts: Mapping[str, str]) -> LateRule:
    """By the names in KEYS, of which any may be missing."""
    plain = {key: "".join(text.lower().split()) for key, text in texts.items()}
    penalty = _PENALTY.fullmatch(plain.get("penalty") or "0%")
    if not penalty or _share(penalty[1]) > 1:
        cause = Phrase("exam.not_a_penalty", text=texts["penalty"])
        raise BadRule("penalty", cause)
    cap = re.fullmatch(_PERCENT, plain.get("at_most") or "100%")
    if not cap or _share(cap[1]) > 1:
        raise BadRule("at_most", Phrase("exam.not_a_share", text=texts["at_most"]))
    durations = {key: duration_in(plain[key]) for key in ("grace", "until") if plain.get(key)}
    for key, duration in durations.items():
        if duration is None:
            raise BadRule(key, Phrase("exam.not_a_duration", text=texts[key]))
    per = {"d": DAY, "h": HOUR}.get((penalty[2] or "")[:1], ONCE)
    grace = durations.get("grace") or Duration()
    return LateRule(_share(penalty[1]), per, _share(cap[1]), grace, durations.get("until"))


def _share(digits: str) -> Fraction:
    return Fraction(digits.replace(",", ".")) / 100
