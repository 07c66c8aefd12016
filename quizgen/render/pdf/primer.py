"""Blocks that are laid out only so that the fonts of their run hold certain glyphs."""

import html
from collections.abc import Collection

_LIGATURES = "ff fi fl ffi ffl fj ffj fb fh fk ffb ffh ffk"


def _in_each_face(text: str) -> str:
    return f"{text} <i>{text}</i> <b>{text} <i>{text}</i></b>"


ALL_DIGITS = _in_each_face("0123456789")


def covering(sample: Collection[str]) -> str:
    """A block with every character of the sample, in each face."""
    characters = {*html.unescape("".join(sample)), *"0123456789•…"} - {"\0"}
    # Spaces keep combining marks and joining scripts from forming glyphs of their own.
    return _in_each_face(f"{html.escape(' '.join(sorted(characters)))} {_LIGATURES}")
