"""Values as a text sees them: they compare as what they are, and print as on the sheet."""

from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.formula.misfit import Misfit, Shape, describe
from quizgen.phrases import Numerals, Phrase

# Filled-in values are fenced by these, so that renderers can keep them whole and upright.
VALUE_START, VALUE_END = "\ue000", "\ue001"
# Around TeX that needs dollar signs unless it already stands in maths.
MATHS_START, MATHS_END = "\ue002", "\ue003"


def fenced(text: str) -> str:
    return f"{VALUE_START}{text}{VALUE_END}"


def unfenced(filled: str) -> str:
    return filled.replace(VALUE_START, "").replace(VALUE_END, "")


class Shown(float):
    """Compares as its number and prints as its text."""

    text: str

    def __new__(cls, value: float, text: str) -> "Shown":
        shown = super().__new__(cls, value)
        shown.text = text
        return shown

    def __str__(self) -> str:
        return fenced(self.text)


class ShownWord(str):
    """Compares as its id and prints as its Markdown. Holds further values as attributes."""

    _markdown: str

    def __new__(
        cls, word: str, markdown: str, attributes: Mapping[str, object] | None = None
    ) -> "ShownWord":
        shown = super().__new__(cls, word)
        vars(shown).update(attributes or {}, _markdown=markdown)
        return shown

    def __str__(self) -> str:
        return self._markdown


@dataclass(frozen=True)
class ShownList:
    """A list, or a matrix row by row. Its title and names are Markdown."""

    cells: tuple[Shown, ...]
    shape: Shape
    unit: str
    title: str
    names: tuple[str, ...] = ()
    column_names: tuple[str, ...] = ()

    def __getitem__(self, index: float | tuple[float, ...]) -> Shown:
        return self.cells[offset(self.shape, index if isinstance(index, tuple) else (index,))]

    def __str__(self) -> str:
        return self.as_matrix() if len(self.shape) > 1 else "; ".join(map(str, self.cells))

    @property
    def shared_unit(self) -> str:
        """The unit if it follows every number, so that it can be written once."""
        return self.unit if all(c.text.endswith(f" {self.unit}") for c in self.cells) else ""

    def rows(self) -> list[list[str]]:
        """The cells without their shared unit. A list is one column."""
        unit, width = f" {self.shared_unit}", len(self.cells) // self.shape[0]
        bare = [cell.text.removesuffix(unit) for cell in self.cells]
        return [bare[start : start + width] for start in range(0, len(bare), width)]

    def as_matrix(self) -> str:
        body = r" \\ ".join(" & ".join(map(fenced, row)) for row in self.rows())
        unit = rf"\,{fenced(self.shared_unit)}" if self.shared_unit else ""
        return rf"{MATHS_START}\begin{{bmatrix}} {body} \end{{bmatrix}}{unit}{MATHS_END}"


def offset(shape: Shape, index: tuple[float, ...]) -> int:
    """Where an element lies among all of them, from its positions counted from 1."""
    if len(index) != len(shape):
        form = (Phrase("exercise.no_index"), "[i]", "[i, j]")[len(shape)]
        raise Misfit(Phrase("exercise.takes_index", shape=describe(shape), index=form))
    found = 0
    for position, length in zip(index, shape, strict=True):
        if position not in range(1, length + 1):
            raise Misfit(
                Phrase(
                    "formula.no_position",
                    what=describe(shape),
                    position=Numerals.of(f"{position:g}"),
                    length=length,
                )
            )
        found = found * length + int(position) - 1
    return found
