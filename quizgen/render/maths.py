"""TeX to MathML for browsers, and to placed glyphs for paper. No LaTeX is needed."""

import html
import re
from functools import lru_cache
from itertools import pairwise
from xml.etree import ElementTree

from quizgen import limits
from quizgen.phrases import Phrase
from quizgen.render.typeset import outlines, values
from quizgen.render.typeset.outlines import Outline

_TAGS = (
    "math mrow mi mn mo mtext mspace mfrac msqrt mroot msub msup msubsup munder mover munderover "
    "mtable mtr mtd mstyle mpadded mphantom menclose"
)
_ATTRIBUTES = (
    "display mathvariant stretchy fence form accent accentunder columnalign linethickness width "
    "displaystyle scriptlevel lspace rspace movablelimits minsize maxsize notation"
)
_MACROS = re.compile(r"\\(?:[a-z]*command|[a-z]*environment|[egx]?def|let|Declare\w*)(?![a-zA-Z])")
_FUNCTION_NAME = re.compile("[a-zA-Z]{2,}")
_SCRIPTED = ("msub", "msup", "msubsup")
_RAISED_MATRIX = re.compile(r"\\begin\{(\w+)\}(?:(?!\\begin).)*?\\end\{\1\}(?=\s*[_^])", re.DOTALL)
_CLOSING = (")", "]", "|", "‖", "!", "}", "′", "⌋", "⌉")
_THIN_SPACE = "0.167em"
# A matrix of values is far longer than any formula.
_LONGEST = 30 * limits.FORMULA_CHARACTERS


class NotTypeset(Exception):
    """Maths that cannot be typeset, with the reason."""


@lru_cache(maxsize=4096)
def mathml(tex: str, display: bool = False) -> str:
    """MathML that holds only known tags and attributes, whatever the TeX says."""
    from latex2mathml.converter import convert_to_element

    bare = re.sub(r"\\.", "", tex)
    if len(tex) > _LONGEST or _MACROS.search(tex):
        raise NotTypeset(Phrase("render.too_long_or_macro"))
    if bare.count("{") != bare.count("}"):
        raise NotTypeset(Phrase("render.unpaired_braces"))
    try:
        root = convert_to_element(_for_converter(tex))
    except Exception as error:  # The converter's errors share no base class.
        raise NotTypeset(Phrase("render.incomplete")) from error
    for element in root.iter():
        _clean(element)
    for row in list(root.iter("mrow")):
        _space_function_names(row)
        _mark_signs(row)
    root.set("displaystyle", str(display).lower())
    return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)


def _for_converter(tex: str) -> str:
    # It has no "aligned", drops a last row that ends in an empty cell, and raises only a group.
    tex = _RAISED_MATRIX.sub(r"{\g<0>}", tex)
    return re.sub(r"&\s*(?=\\end)", r"& \\, ", tex).replace("{aligned}", "{align*}")


def _clean(element: ElementTree.Element) -> None:
    if element.tag not in _TAGS.split():
        element.tag = "mrow"
    element.attrib = {
        name: value
        for name, value in element.attrib.items()
        if name in _ATTRIBUTES.split()
        and re.fullmatch(r"[a-z -]{1,40}|-?\d{0,2}(\.\d+)?[a-z]*", value)
    }
    element.text = html.unescape(element.text or "")
    if element.tag == "mi" and re.match(r"\\[a-zA-Z]", element.text):
        raise NotTypeset(Phrase("render.unknown_command", text=element.text))
    element.text = values.unshielded(element.text)
    if element.tag == "mrow" and [child.text for child in element] == ["&#x0002C;"]:
        element[0].tag = "mn"  # {,} is the decimal comma, which takes no space after it.


def _space_function_names(row: ElementTree.Element) -> None:
    """The converter leaves r sin α as three letters in a row."""
    for index in range(len(row) - 1, 0, -1):
        left, right = row[index - 1], row[index]
        opens = _is_function(right) and (_is_operand(left) or _base(left).text in (")", "]"))
        if opens or (_is_function(left) and _is_operand(right)):
            row.insert(index, ElementTree.Element("mspace", width=_THIN_SPACE))


def _mark_signs(row: ElementTree.Element) -> None:
    """Left alone, the minus of (−2) is spaced like that of a − 2."""
    for left, sign in pairwise(row):
        follows_operator = left.tag == "mo" and left.text not in _CLOSING
        if follows_operator and sign.tag == "mo" and sign.text in ("−", "+", "±"):
            sign.attrib |= {"form": "prefix", "lspace": "0", "rspace": "0"}


def _base(element: ElementTree.Element) -> ElementTree.Element:
    return element[0] if element.tag in _SCRIPTED and len(element) else element


def _is_function(element: ElementTree.Element) -> bool:
    base = _base(element)
    named = base.tag in ("mi", "mo") and _FUNCTION_NAME.fullmatch(base.text or "")
    return bool(named) and "mathvariant" not in base.attrib


def _is_operand(element: ElementTree.Element) -> bool:
    is_bracketed = element.tag == "mrow" and len(element) and element[0].tag == "mo"
    is_sign = _base(element).tag in ("mo", "mspace") and not _is_function(element)
    return not (is_bracketed or is_sign)


def outline(tex: str, display: bool = False) -> Outline:
    r"""Any digits within \text are left open, so one outline serves every student."""
    return _outline(values.zeroed(tex), display)


@lru_cache(maxsize=4096)
def _outline(shape: str, display: bool) -> Outline:
    count = len(values.digits_in(shape))
    marks = "".join(chr(outlines.FIRST_DIGIT_MARK + number) for number in range(count))
    source = mathml(values.with_digits(shape, marks), display)
    try:
        return outlines.outline(source, display)
    except outlines.MissingGlyph as missing:
        raise NotTypeset(Phrase("render.not_in_maths_font", missing=missing)) from missing
    except Exception as error:  # Unsupported MathML surfaces as arbitrary errors.
        raise NotTypeset(Phrase("render.cannot_be_drawn")) from error
