"""Bytes to text: what the file marks, else UTF-8, else Western Windows if that reads well."""

import codecs
import re

from quizgen.errors import Place, QuizgenError
from quizgen.phrases import Phrase
from quizgen.tables.cells import quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts as the UTF-16 mark does
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FILES = {
    b"%PDF": "tables.a_pdf",
    b"\x89PNG": "tables.a_picture",
    b"\xff\xd8\xff": "tables.a_picture",
    b"{\\rtf": "tables.an_rtf",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_LETTER = "A-Za-zÀ-ÖØ-öø-ÿ"
_ACCENTED_WORD = re.compile(r"[^\W\d_]{0,30}[À-ÖØ-öø-ÿŠšŽžŒœ][^\W\d_]{0,30}")
# What other code pages look like when read as cp1252, and Western text does not.
_NOT_WESTERN = re.compile(
    rf"""(?=[^\x00-\x7f])(?:
      \ufffd | [ƒ†‡ˆ˜¤¦¨¬¯¸]
    | [À-ÖØ-öø-ÿ]{{4}}                                  # Cyrillic, Greek
    | [ÂÃ][\x80-\xbf] | â€                              # UTF-8 mixed in
    | (?<=[a-z])[À-ÖØ-ÞŠŽŒŸ]                            # a capital inside a word
    | (?<=[{_LETTER}])[‚„•‰‹›¡¢£¥¶¹¼½¾¿]
    | [‚£¥³¹¼¾±][a-z]{{2}} | (?<=[{_LETTER}]{{3}})³     # Polish, Slovak
    | ø[áéí]                                            # Czech
    | (?<=[a-z])[…“—–](?=[,;\t])                        # DOS and Mac final accents
    | (?<=\d)[ø¡]                                       # DOS and Mac degree signs
    )""",
    re.VERBOSE,
)


def decode(content: bytes, file: str, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    """The text with plain line ends, and a notice if its encoding was assumed."""
    for start, kind in _OTHER_FILES.items():
        if content.startswith(start):
            raise QuizgenError(Phrase("tables.other_kind_of_file", kind=Phrase(kind)), Place(file))
    if encoding:
        _check_name(encoding, file)
    known = _evident_encoding(content) or encoding
    text = _decode_as(content, known, file) if known else content.decode("cp1252", "replace")
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x00\x1a")
    if len(_CONTROL.findall(text[:2000])) > max(2, len(text[:2000]) // 50):
        raise QuizgenError(Phrase("tables.not_a_table"), Place(file))
    return text, () if known else _check_western(text, content, file)


def _check_name(encoding: str, file: str) -> None:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError) as error:
        raise QuizgenError(
            Phrase("tables.unknown_encoding", encoding=quoted(encoding)),
            Place(file),
        ) from error


def _evident_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _decode_as(content: bytes, encoding: str, file: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise QuizgenError(
            Phrase("tables.line_not_in_encoding", encoding=encoding),
            Place(file, line),
        ) from error


def _check_western(text: str, content: bytes, file: str) -> tuple[str, ...]:
    if odd := _NOT_WESTERN.search(text):
        from charset_normalizer import from_bytes

        usual = ["cp1250", "cp1251", "cp1253", "cp1254", "cp850", "mac_roman", "gb18030", "cp932"]
        guess = from_bytes(content[:100_000], cp_isolation=usual).best()
        line = text.count("\n", 0, odd.start())
        shown = quoted(text.split("\n")[line])
        raise QuizgenError(
            Phrase(
                "tables.unclear_encoding", shown=shown, guess=guess.encoding if guess else "cp1250"
            ),
            Place(file, line + 1),
        )
    if not text.isascii() and (word := _ACCENTED_WORD.search(text)):
        place = Place(file, text.count("\n", 0, word.start()) + 1)
        return (Phrase("tables.read_as_western", place=place, word=quoted(word[0])),)
    return ()
