"""A parsed formula."""

from dataclasses import dataclass

from quizgen.errors import Place


@dataclass(frozen=True)
class Literal:
    value: float
    text: str


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Apply:
    """An operator or a function, with its operands. The unary minus is called "neg"."""

    operation: str
    operands: tuple["Expression", ...]
    depth: int = 1


Expression = Literal | Name | Apply


@dataclass(frozen=True)
class Formula:
    source: str
    tree: Expression
    # As written, so an ellipsoid's attribute appears as "ell.a".
    names: frozenset[str]
    place: Place | None = None

    @property
    def inputs(self) -> frozenset[str]:
        """The givens and steps that it uses."""
        return frozenset(name.partition(".")[0] for name in self.names)
