"""An author's Markdown and maths as HTML. Raw HTML, links and images stay text."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from quizgen.exercise.text import VALUE_END, VALUE_START
from quizgen.exercise.wording import Wording
from quizgen.marking.marks import Note
from quizgen.render import maths, symbols

_VALUE = re.compile(f"{VALUE_START}(.*?){VALUE_END}")
_MATHS_TOKENS = ("math_inline", "math_inline_double", "math_block")
# "φ = 45°" should not break at its equals sign.
_BEFORE_VALUE = re.compile(rf"\s=\s(?={VALUE_START})")


@dataclass(frozen=True)
class Typesetter:
    """`write_maths` turns TeX into HTML, in display style if its second argument is true."""

    write_maths: Callable[[str, bool], str]

    def maths(self, tex: str, *, display: bool = False) -> Markup:
        try:
            return Markup(self.write_maths(with_upright_values(tex), display))
        except maths.NotTypeset:
            return Markup("<code>{}</code>").format(tex)

    def paragraphs(self, markdown: str) -> Markup:
        return _html(self, markdown, False)

    def line(self, markdown: str) -> Markup:
        return _html(self, markdown, True)

    def note(self, note: Note, wording: Wording) -> Markup:
        """An author's hint is Markdown. Any other note may quote a student, and stays text."""
        return (
            self.line(wording.fill(note.hint)) if note.hint else Markup.escape(note.plain(wording))
        )


def with_upright_values(tex: str) -> str:
    return _VALUE.sub(lambda value: rf"\text{{{re.sub(r'[{}]', '', value[1])}}}", tex.strip())


def maths_in(markdown: str) -> Iterator[str]:
    for block in _parser().parse(markdown):
        for token in (block, *(block.children or ())):
            if token.type in _MATHS_TOKENS:
                yield with_upright_values(token.content)


@lru_cache(maxsize=4096)
def _html(typesetter: Typesetter, markdown: str, inline: bool) -> Markup:
    render = _parser().renderInline if inline else _parser().render
    html = render(_BEFORE_VALUE.sub("\u00a0=\u00a0", markdown), {"typesetter": typesetter})
    return Markup(_VALUE.sub(lambda value: value[1].replace(" ", "\u00a0"), html).strip())


def _maths_rule(_: object, tokens: Sequence[Token], index: int, __: object, env: Any) -> str:
    display = tokens[index].type != "math_inline"
    html = env["typesetter"].maths(tokens[index].content, display=display)
    return f'<span class="display">{html}</span>' if display else str(html)


def _cell_rule(_: object, tokens: Sequence[Token], index: int, *__: object) -> str:
    # A class, since the site's content policy forbids style attributes.
    side = str(tokens[index].attrGet("style") or "").removeprefix("text-align:")
    return f'<{tokens[index].tag} class="{side}">' if side else f"<{tokens[index].tag}>"


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.disable(["image", "link", "autolink", "reference"])
    parser.use(dollarmath_plugin, allow_labels=False, allow_digits=False, double_inline=True)
    for name in _MATHS_TOKENS:
        parser.add_render_rule(name, _maths_rule)
    for name in ("td_open", "th_open"):
        parser.add_render_rule(name, _cell_rule)
    return parser


def _for_paper(tex: str, display: bool) -> str:
    if not display and (simple := symbols.as_html(tex)):
        return simple
    shape = maths.outline(tex, display)
    # An empty box of the right size; the outline is placed on it when the page is composed.
    return (
        f'<span class="maths" data-slot="{"D" if display else "I"}{escape(tex)}" '
        f'style="width:{shape.width:.3f}em;height:{shape.height:.3f}em;'
        f'vertical-align:{-shape.depth:.3f}em"></span>'
    )


def _for_mathjax(tex: str, display: bool) -> str:
    style = r"\displaystyle " if display else ""
    return rf"\({style}{escape(tex)}\)"


PAPER = Typesetter(_for_paper)
BROWSER = Typesetter(maths.mathml)
MATHJAX = Typesetter(_for_mathjax)
