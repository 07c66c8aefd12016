"""Have WeasyPrint measure and draw each stretch of text once, however many blocks repeat it.

What is remembered hangs on a computed style, and so ends with its document.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

_Function = Callable[..., Any]
_Calls = list[tuple[str, tuple[Any, ...]]]


def replacements(weasyprint: Any) -> list[tuple[Any, str, Any]]:
    inline, preferred, draw = weasyprint.layout.inline, weasyprint.layout.preferred, weasyprint.draw
    split = _split_once(inline.split_first_line)
    return [
        (inline, "split_first_line", split),
        (preferred, "split_first_line", split),
        (inline, "strut", _strut_once(inline.strut)),
        (inline, "can_break_text", lru_cache(maxsize=1024)(inline.can_break_text)),
        (draw, "draw_text", _drawn_once(draw.draw_text)),
    ]


def remembered(style: Any, name: str) -> dict[Any, Any]:
    kept: dict[Any, Any] = vars(style).setdefault(name, {})
    return kept


def _strut_once(strut: _Function) -> _Function:
    def once(style: Any) -> Any:
        if "known_strut" not in vars(style):
            style.known_strut = strut(style)
        return style.known_strut

    return once


def _split_once(split: _Function) -> _Function:
    def first_line(
        text: str,
        style: Any,
        context: Any,
        room: float | None,
        spacing: float,
        is_line_start: bool = True,
        minimum: bool = False,
    ) -> Any:
        known = remembered(style, "known_lines")
        line = known.get((text, spacing))
        # Text that fits whole, with an em to spare, comes out alike in any room.
        if not line or (room is not None and line[3] + style["font_size"] > room):
            key = (text, spacing, room, is_line_start, minimum)
            if not (line := known.get(key)):
                line = split(text, style, context, room, spacing, is_line_start, minimum)
                known[key] = line
                is_whole = line[2] is None and (room is None or line[3] <= room)
                if is_whole and line[0].text == text:
                    known[text, spacing] = line
        # Drawing changes the layout, so each box has its own.
        layout = object.__new__(type(line[0]))
        vars(layout).update(vars(line[0]), max_width=room)
        return layout, *line[1:]

    return first_line


class _Recorder:
    """Stands in for a page's stream, and notes what is drawn on it."""

    def __init__(self, stream: Any) -> None:
        self.ink_rect, self.logical_rect = stream.ink_rect, stream.logical_rect
        self.add_font, self._stream = stream.add_font, stream
        self.calls: _Calls = []

    def __getattr__(self, name: str) -> Any:
        def noted(*arguments: Any, **named: Any) -> Any:
            self.calls.append((name, arguments))
            return getattr(self._stream, name)(*arguments, **named)

        return noted


# Anything else, such as an underline or an emoji, holds a position.
_PLAIN_CALLS = frozenset(
    ("set_color", "begin_text", "set_text_matrix", "set_font_size", "show_text", "end_text")
)


def _drawn_once(draw: _Function) -> _Function:
    def draw_text(stream: Any, box: Any, offset: float, overflow: str, ellipsis: Any) -> None:
        style, layout = box.style, box.pango_layout
        if overflow != "clip" or ellipsis != "none" or style["text_decoration_line"] != "none":
            draw(stream, box, offset, overflow, ellipsis)
            return
        known = remembered(style, "known_drawings")
        key = (box.text, layout.text, layout.justification_spacing)
        if key in known:
            here = (1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
            for name, arguments in known[key]:
                getattr(stream, name)(*(here if name == "set_text_matrix" else arguments))
            return
        recorder = _Recorder(stream)
        draw(recorder, box, offset, overflow, ellipsis)
        if _PLAIN_CALLS.issuperset(name for name, _ in recorder.calls):
            known[key] = recorder.calls

    return draw_text
