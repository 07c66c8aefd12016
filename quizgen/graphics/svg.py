"""An SVG file to a Picture.

It is drawn once, as pixels. Every output then shows the same thing, whatever fonts a reader has,
and no script, hidden layer or editor's note in the file reaches a student.
"""

import base64
import binascii
import io
import re
import subprocess
import sys
from urllib.parse import unquote, unquote_to_bytes
from xml.etree import ElementTree

from PIL import Image

from quizgen import limits
from quizgen.graphics.picture import NotAPicture, Picture, printed_size
from quizgen.graphics.raster import LINE_DENSITY, encoded, opened
from quizgen.phrases import Phrase
from quizgen.resources import template_file

_NAMESPACE = "http://www.w3.org/2000/svg"
_MM_PER_PIXEL = 25.4 / 96
_PIXELS_PER = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "in": 96, "em": 16}
_PIXELS_PER |= {"mm": 1 / _MM_PER_PIXEL, "cm": 10 / _MM_PER_PIXEL}
_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_WEB_TEXT = ("foreignObject", "flowRoot")
_MOST_LEVELS = 100
_OWN_FONT = "STIX Two Text"
_FACES = ("Regular", "Italic", "SemiBold", "SemiBoldItalic")
_DRAW = """
import sys, resvg_py
sys.stdout.buffer.write(resvg_py.svg_to_bytes(
    sys.stdin.buffer.read().decode(), background="#ffffff", dpi=96,
    font_family=sys.argv[1], serif_family=sys.argv[1], font_files=sys.argv[2:]))
"""
# The first that the computer has stands in for a font that it lacks.
_SANS = ("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans", "Noto Sans")
_GENERIC_SANS = re.compile(r"\b(?:sans-serif|Arial|Helvetica|Calibri|Aptos|Verdana)\b(?![ \w-])")


def looks_like_svg(content: bytes) -> bool:
    return content[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")[:1] == b"<"


def read_svg(content: bytes, widths: frozenset[float | None]) -> Picture:
    root = _self_contained(content)
    pixels = _size(root)
    natural = (pixels[0] * _MM_PER_PIXEL, pixels[1] * _MM_PER_PIXEL)
    width, height = max(printed_size(natural, each) for each in widths)
    root.attrib.setdefault("viewBox", f"0 0 {pixels[0]} {pixels[1]}")
    root.set("width", str(max(round(width * LINE_DENSITY), 1)))
    root.set("height", str(max(round(height * LINE_DENSITY), 1)))
    image = Image.open(io.BytesIO(_drawn(root))).convert("RGB")
    if image.convert("L").getextrema() == (255, 255):
        raise NotAPicture(Phrase("graphics.all_white"))
    return Picture(encoded(image, width), natural, pixels)


def _drawn(root: ElementTree.Element) -> bytes:
    """In a process of its own, since nothing else can stop filters that would run for minutes."""
    fonts = [str(template_file(f"fonts/STIXTwoText-{face}.ttf")) for face in _FACES]
    try:
        return subprocess.run(
            # -P keeps the working folder's files from being imported.
            [sys.executable, "-P", "-c", _DRAW, _OWN_FONT, *fonts],
            input=ElementTree.tostring(root, encoding="unicode").encode(),
            capture_output=True,
            check=True,
            timeout=limits.SVG_SECONDS,
        ).stdout
    except subprocess.TimeoutExpired as error:
        cause = Phrase("graphics.too_slow", most=limits.SVG_SECONDS)
        raise NotAPicture(cause) from error
    except subprocess.CalledProcessError as error:
        reason = error.stderr.decode(errors="replace").strip().rpartition("\n")[2][:100]
        raise NotAPicture(Phrase("graphics.cannot_be_drawn", english=reason)) from error


def _self_contained(content: bytes, level: int = 0) -> ElementTree.Element:
    """Expat reads no outside entity, and stops those that multiply."""
    try:
        root = ElementTree.fromstring(content.lstrip())
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise NotAPicture(Phrase("graphics.not_valid_svg", english=str(error))) from error
    if _local(root.tag) != "svg":
        raise NotAPicture(Phrase("graphics.not_png_jpeg"))
    _clean(root, level)
    return root


def _clean(element: ElementTree.Element, level: int) -> None:
    if level > _MOST_LEVELS:
        raise NotAPicture(Phrase("graphics.too_deep", most=_MOST_LEVELS))
    tag = _local(element.tag)
    if tag == element.tag:
        element.tag = f"{{{_NAMESPACE}}}{tag}"
    for name, value in list(element.attrib.items()):
        if _local(name) == "href" and tag not in ("a", "script"):
            element.set(name, _inside(value.strip(), level))
        elif name in ("font-family", "style"):
            element.set(name, _with_fallbacks(value))
    if tag == "style":
        element.text = _with_fallbacks(element.text or "")
    _refuse_web_text(element)
    for child in element:
        _clean(child, level + 1)


def _refuse_web_text(element: ElementTree.Element) -> None:
    """Only browsers draw it, so unless the file has plain text in its stead it would be lost."""
    web = [child for child in element if _local(child.tag) in _WEB_TEXT]
    others = [child for child in element if _local(child.tag) not in _WEB_TEXT]
    # diagrams.net cuts its plain text short with dots, and adds a notice for such programs.
    stands_in = others and not any(_words(other).endswith("...") for other in others)
    if any(map(_words, web)) and not (_local(element.tag) == "switch" and stands_in):
        raise NotAPicture(Phrase("graphics.holds_web_text"))
    is_notice = others and others[0].get("requiredFeatures", "").endswith("#Extensibility")
    element[:] = [] if is_notice and _local(element.tag) == "switch" else others


def _words(element: ElementTree.Element) -> str:
    return "".join(element.itertext()).strip()


def _inside(address: str, level: int) -> str:
    """The address of a part of this file, or of a picture in it that passes the same checks."""
    if address[:1] in ("", "#"):
        return address
    kind, comma, data = address.partition(",")
    if not (comma and kind.lower().startswith("data:")):
        raise NotAPicture(Phrase("graphics.refers_outside_itself", address=address[:60]))
    try:
        is_base64 = kind.lower().endswith("base64")
        content = base64.b64decode(unquote(data) + "==") if is_base64 else unquote_to_bytes(data)
    except (binascii.Error, ValueError) as error:
        raise NotAPicture(Phrase("graphics.holds_damaged_picture")) from error
    if looks_like_svg(content):
        kind, content = "svg+xml", ElementTree.tostring(_self_contained(content, level + 20))
    else:
        with opened(content) as image:
            kind = (image.format or "").lower().replace("mpo", "jpeg")
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def _with_fallbacks(style: str) -> str:
    def widened(font: re.Match[str]) -> str:
        quoted = style[font.end() : font.end() + 1] in ("'", '"')
        return font[0] if quoted else ", ".join([font[0], *_SANS])

    return _GENERIC_SANS.sub(widened, style)


def _size(root: ElementTree.Element) -> tuple[float, float]:
    """In CSS pixels."""
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    box = [float(number) for number in re.findall(_NUMBER, root.get("viewBox", ""))]
    if len(box) == 4 and min(box[2:]) > 0:
        width = width or (height * box[2] / box[3] if height else max(box[2], 200))
        height = height or width * box[3] / box[2]
    if not (1e-6 < width < 1e9 and 1e-6 < height < 1e9):
        raise NotAPicture(Phrase("graphics.no_size"))
    return width, height


def _length(text: str) -> float:
    found = re.fullmatch(rf"\s*({_NUMBER})\s*([a-z]*)\s*", text)
    return float(found[1]) * _PIXELS_PER.get(found[2], 0) if found else 0.0


def _local(name: str) -> str:
    return name.rpartition("}")[2]
