"""A printed document as a column of small blocks. Blocks that recur are laid out only once."""

from dataclasses import dataclass

from quizgen.exercise.figures import Drawing

POINTS_PER_MM = 72 / 25.4
# Millimetres.
SIDE_MARGIN, TOP_MARGIN, BOTTOM_MARGIN, FOOTER_HEIGHT = 19.0, 15.0, 20.0, 5.0


@dataclass(frozen=True)
class Picture:
    """A PNG or JPEG image, fitted into its slot."""

    content: bytes


@dataclass(frozen=True)
class QrCode:
    text: str


Graphic = Drawing | Picture | QrCode


@dataclass(frozen=True)
class Block:
    """HTML in which an empty element with data-slot="N" makes room for graphics[N]."""

    html: str
    graphics: tuple[Graphic, ...] = ()
    keep_with_next: bool = False


@dataclass(frozen=True)
class Placed:
    """Something at a fixed place, in millimetres from the page's top-left corner."""

    content: Block | Graphic
    x: float = 0.0
    y: float = 0.0
    width: float = 0.0
    height: float = 0.0


@dataclass(frozen=True)
class Document:
    title: str
    blocks: tuple[Block, ...]
    footer: Block
    numbered: bool = True
    # Pages that follow the flowing ones.
    fixed_pages: tuple[tuple[Placed, ...], ...] = ()
