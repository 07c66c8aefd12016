"""Moodle XML, and the syntax of its cloze gaps."""

import base64
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
# Each of these ends or escapes something inside a gap. Moodle decodes entities there, once, so
# the &lt; of an author's text must arrive as an entity still.
_IN_GAP = str.maketrans({sign: f"&#{ord(sign)};" for sign in "{}~\\#&"} | {"\n": " "})
_MOST_WEIGHT = 1000


@dataclass(frozen=True)
class Alternative:
    """A value with its absolute tolerance, or the HTML of an option."""

    answer: tuple[float, float] | str
    credit: Fraction
    feedback: str = ""


@dataclass(frozen=True)
class ClozeQuestion:
    name: str
    text: str
    solution: str
    # By the name that `text` gives them after @@PLUGINFILE@@/.
    files: Mapping[str, bytes]
    # Moodle shows these only when it shows the solution.
    solution_files: Mapping[str, bytes] = field(default_factory=dict)


def integer_weights(points: Sequence[Fraction]) -> list[int]:
    """Whole numbers in proportion: Moodle shows a gap of weight 1.5 as text, key and all."""
    scale = math.lcm(*(share.denominator for share in points))
    weights = [int(share * scale) for share in points]
    divisor = math.gcd(*weights) if scale > 1 else 1
    largest = max(weights) // divisor
    shrink = Fraction(min(largest, _MOST_WEIGHT), largest * divisor)
    return [max(round(weight * shrink), 1) if weight else 0 for weight in weights]


def _number(value: float) -> str:
    """With a point and no exponent, whatever the language: Moodle stores 1,5 as 15."""
    return f"{Decimal(f'{value + 0.0:.15g}'):f}"


def _inside_gap(html: str) -> str:
    # After decoding, Moodle takes the backslash from \} and \#.
    return re.sub(r"\\(?=[}#])", r"\\\\", html).translate(_IN_GAP)


def gap(weight: int, alternatives: Sequence[Alternative], kind: str = "") -> str:
    """Moodle takes the first alternative that matches."""
    parts = []
    for alternative in alternatives:
        credit = "=" if alternative.credit == 1 else f"%{math.floor(alternative.credit * 100)}%"
        answer = alternative.answer
        if kind == "MULTIRESPONSE" and alternative.credit > 0:
            credit = "="  # Moodle shares the points equally among these.
        elif kind.startswith("SHORTANSWER") and isinstance(answer, str):
            answer = answer.replace("*", r"\*")  # Otherwise it would match anything.
        text = _inside_gap(answer) if isinstance(answer, str) else ":".join(map(_number, answer))
        feedback = f"#{_inside_gap(alternative.feedback)}" if alternative.feedback else ""
        parts.append(credit + text + feedback)
    kind = kind or ("MULTICHOICE_V" if isinstance(alternatives[0].answer, str) else "NUMERICAL")
    return f"{{{weight}:{kind}:{'~'.join(parts)}}}"


def outside_gaps(html: str) -> str:
    """Keep an author's braces from being taken for a gap or for Moodle's own {#1}."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def quiz_xml(categories: Mapping[tuple[str, str], Sequence[ClozeQuestion]]) -> bytes:
    quiz = ElementTree.Element("quiz")
    for path, questions in categories.items():
        nested = "/".join(["$course$/top", *(level.replace("/", "-") for level in path)])
        _text(ElementTree.SubElement(quiz, "question", type="category"), "category", nested)
        for question in questions:
            element = ElementTree.SubElement(quiz, "question", type="cloze")
            _text(element, "name", question.name)
            for tag, html, files in (
                ("questiontext", question.text, question.files),
                ("generalfeedback", question.solution, question.solution_files),
            ):
                text = _text(element, tag, html, format="html")
                for name, content in files.items():
                    file = ElementTree.SubElement(
                        text, "file", name=name, path="/", encoding="base64"
                    )
                    file.text = base64.b64encode(content).decode()
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, encoding="UTF-8", xml_declaration=True))


def _text(
    parent: ElementTree.Element, tag: str, text: str, **attributes: str
) -> ElementTree.Element:
    holder = ElementTree.SubElement(parent, tag, attributes)
    ElementTree.SubElement(holder, "text").text = _NOT_XML.sub("", text)
    return holder
