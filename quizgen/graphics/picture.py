"""A picture as it is printed and stored."""

import base64
import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

from quizgen.errors import Explained

# Millimetres: the most that a picture takes unless its width is given, and the most with it.
USUAL_ROOM = (120.0, 75.0)
MOST_ROOM = (160.0, 200.0)


def printed_size(natural: tuple[float, float], width: float | None) -> tuple[float, float]:
    """Width and height in millimetres, for a picture whose own size is `natural`."""
    wide, high = MOST_ROOM if width else USUAL_ROOM
    scale = min(width / natural[0] if width else 1.0, wide / natural[0], high / natural[1])
    return max(round(natural[0] * scale, 2), 0.1), max(round(natural[1] * scale, 2), 0.1)


@dataclass(frozen=True)
class Picture:
    """An upright, opaque PNG or JPEG with 8-bit sRGB colours, holding nothing but its pixels."""

    content: bytes = field(repr=False)
    # The size of the author's file, upright: in millimetres, and in its own pixels.
    natural: tuple[float, float]
    pixels: tuple[float, float]

    @property
    def format(self) -> str:
        return "png" if self.content.startswith(b"\x89PNG") else "jpeg"

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()[:20]

    @cached_property
    def data_url(self) -> str:
        return f"data:image/{self.format};base64,{base64.b64encode(self.content).decode()}"

    def to_json(self) -> dict[str, Any]:
        content = base64.b64encode(self.content).decode()
        return {"content": content, "natural": self.natural, "pixels": self.pixels}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        return cls(base64.b64decode(data["content"]), tuple(data["natural"]), tuple(data["pixels"]))


class NotAPicture(Explained):
    """A file that cannot be shown, with the reason as the end of a sentence."""
