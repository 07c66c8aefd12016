"""The letter of a multiple-choice option. Its value is its position, counted from 1."""

import re
from dataclasses import dataclass
from string import ascii_uppercase

from quizgen.quantities.base import Quantity, Reading
from quizgen.quantities.spelling import Unreadable, bare_value

MOST_OPTIONS = 8


@dataclass(frozen=True, kw_only=True)
class Choice(Quantity):
    count: int

    @property
    def letters(self) -> str:
        return ascii_uppercase[: self.count]

    @property
    def unit_symbol(self) -> str:
        return ""

    def read(self, text: str, mark: str = ".") -> Reading:
        match = re.fullmatch(
            r"(?:(?:ANSWER|OPTION|RISPOSTA|OPZIONE|LA):? )?[(\[]?([A-Z])[)\]]?",
            bare_value(text).upper(),
        )
        if not match or match[1] not in self.letters:
            raise Unreadable("choice", letters=", ".join(self.letters))
        return Reading((self.letters.index(match[1]) + 1.0,))

    def show(self, value: float, mark: str = ".") -> str:
        return self.letters[round(value) - 1]

    def show_exactly(self, value: float, mark: str = ".") -> str:
        return self.show(value)

    def resolution(self, value: float = 1.0) -> float:
        return 1.0
