"""TeX to MathML for browsers, and to vector outlines for paper. No LaTeX is needed."""

import html
import re
from dataclasses import dataclass
from functools import lru_cache
from xml.etree import ElementTree

from quizgen import limits

_TAGS = (
    "math mrow mi mn mo mtext mspace mfrac msqrt mroot msub msup msubsup munder mover munderover "
    "mtable mtr mtd mstyle mpadded mphantom menclose"
)
_ATTRIBUTES = (
    "display mathvariant stretchy fence form accent accentunder columnalign linethickness width "
    "displaystyle scriptlevel lspace rspace movablelimits minsize maxsize notation"
)
_MACROS = re.compile(r"\\(?:[a-z]*command|[a-z]*environment|[egx]?def|let|Declare\w*)(?![a-zA-Z])")
_POINTS = 100
# ziamath leaves these variant letters upright.
_ITALIC_VARIANTS = {"ϑ": "𝜗", "ϕ": "𝜙", "ϵ": "𝜖", "ϱ": "𝜚"}
_VARIANT = re.compile(f"[{''.join(_ITALIC_VARIANTS)}]")


class NotTypeset(Exception):
    """Maths that cannot be typeset, with the reason."""


@dataclass(frozen=True)
class Outline:
    """An SVG image with its size in ems, and how far it reaches below the baseline."""

    svg: str
    width: float
    height: float
    depth: float


@lru_cache(maxsize=4096)
def mathml(tex: str, display: bool = False) -> str:
    """MathML that holds only known tags and attributes, whatever the TeX says."""
    from latex2mathml.converter import convert_to_element

    bare = re.sub(r"\\.", "", tex)
    if len(tex) > 3 * limits.FORMULA_CHARACTERS or _MACROS.search(tex):
        raise NotTypeset("it is too long or defines a macro")
    if bare.count("{") != bare.count("}"):
        raise NotTypeset("its braces do not pair up")
    try:
        root = convert_to_element(_for_converter(tex))
    except Exception as error:  # The converter's errors share no base class.
        raise NotTypeset("it is incomplete") from error
    for element in root.iter():
        _clean(element)
    root.set("displaystyle", str(display).lower())
    return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)


def _for_converter(tex: str) -> str:
    # It has no "aligned", and drops a last row that ends in an empty cell.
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
        raise NotTypeset(f"{element.text} is not a known command")
    if element.tag == "mrow" and [child.text for child in element] == ["&#x0002C;"]:
        element[0].tag = "mn"  # {,} is the decimal comma, which takes no space after it.


@lru_cache(maxsize=4096)
def outline(tex: str, display: bool = False) -> Outline:
    import ziamath

    ziamath.config.svg2 = False
    ziamath.config.precision = 1
    source = _VARIANT.sub(lambda letter: _ITALIC_VARIANTS[letter[0]], mathml(tex, display))
    if display:
        source = source.replace('display="inline"', 'display="block"', 1)
    try:
        image = ziamath.Math(source, size=_POINTS, margin=2).svgxml()
    except Exception as error:  # Unsupported MathML surfaces as arbitrary errors.
        raise NotTypeset("it uses something that cannot be drawn") from error
    _, top, width, height = (float(number) / _POINTS for number in image.attrib["viewBox"].split())
    return Outline(ElementTree.tostring(image, encoding="unicode"), width, height, top + height)
