"""A look at a workbook's XML for what calamine does not tell.

Calamine allocates a sheet's whole rectangle and aborts the process if it cannot, so the size must
be known first. It also returns error cells as empty, 12% as 0.12 and times to a millisecond.
"""

import html
import re
from dataclasses import dataclass
from datetime import timedelta
from xml.etree import ElementTree
from zipfile import ZipFile

from quizgen import limits
from quizgen.tables.cells import Cell, Percent


@dataclass(frozen=True)
class SheetDetails:
    area: int  # rows times columns, from A1 to the last cell in use
    corrections: dict[tuple[int, int], Cell]  # by row and column, counted from 0


_BUILT_IN_FORMATS = {"9": "0%", "10": "0%", "14": "d", "15": "d", "16": "d", "17": "d"} | {
    str(number): "h:mm:ss" for number in (18, 19, 20, 21, 22, 45, 46, 47)
}
_LONGEST_DURATION_DAYS = 417  # Excel takes a typed time of up to 9999 hours
_PREFIX = re.compile(r"(</?)\w+:")
_USED_CELL = re.compile(r'<c\s(?:[^>]*?\s)?r="([A-Za-z]+)(\d+)"[^>]*(?<!/)>')
_UNPLACED_CELL = re.compile(r'<c(?=[\s>])(?![^>]*\sr=")')
_ODS_TAG = re.compile(r"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*|/)?>")


def inspect_xlsx(archive: ZipFile) -> dict[str, SheetDetails]:
    """By sheet name."""
    names = {name.lower(): name for name in archive.namelist()}

    def part(name: str) -> bytes:
        return archive.read(names[name.lower()])

    relations = ElementTree.fromstring(part("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    formats = _formats_by_style(part("xl/styles.xml")) if "xl/styles.xml" in names else {}
    inspected = {}
    for sheet in ElementTree.fromstring(part("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        xml = part(target[1:] if target.startswith("/") else f"xl/{target}").decode()
        if "<sheetData" not in xml:
            xml = _PREFIX.sub(r"\1", xml)
        inspected[sheet.get("name", "")] = SheetDetails(
            _xlsx_area(xml), _xlsx_corrections(xml, formats)
        )
    return inspected


def _formats_by_style(styles: bytes) -> dict[str, str]:
    """The number formats that change what a cell means, without their literal text."""
    root = ElementTree.fromstring(styles)
    codes = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): entry.get("formatCode", "")
        for entry in root.iterfind("{*}numFmts/{*}numFmt")
    }
    formats = {}
    for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        code = codes.get(style.get("numFmtId", ""), "").lower()
        code = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', "", code)
        if re.search(r"[%hsdy]|^00+$", code):
            formats[str(index)] = code
    return formats


def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _xlsx_area(xml: str) -> int:
    used = _USED_CELL.findall(xml)
    width = max((_column_index(letters) + 1 for letters in {cell[0] for cell in used}), default=0)
    height = max(map(int, {cell[1] for cell in used}), default=0)
    if _UNPLACED_CELL.search(xml):  # such a cell follows the one before it
        rows = xml.split("<row")
        width += max(len(_UNPLACED_CELL.findall(row)) for row in rows)
        height = max([len(rows), *map(int, re.findall(r'<row\s[^>]*?\br="(\d+)"', xml))])
    return width * height


def _xlsx_corrections(xml: str, formats: dict[str, str]) -> dict[tuple[int, int], Cell]:
    signs = ['t="e"', "<f[ >]", *(f' s="{style}"' for style in formats)]
    starts = {xml.rfind("<c ", 0, sign.end()) for sign in re.finditer("|".join(signs), xml)}
    corrections = {}
    for start in starts:
        if start < 0 or not (tag := _USED_CELL.match(xml, start)):
            continue
        inside = xml[tag.end() : xml.find("</c>", start)]
        cell = _corrected(tag[0], inside, formats.get(_attribute(tag[0], "s"), ""))
        if cell is not None:
            corrections[int(tag[2]) - 1, _column_index(tag[1])] = cell
    return corrections


def _corrected(tag: str, inside: str, number_format: str) -> Cell | None:
    kind, value, formula = _attribute(tag, "t"), _content(inside, "v"), _content(inside, "f")
    if kind == "e":
        return f"{value} ={formula}" if formula else value
    if kind not in ("", "n"):
        return None
    if not value:
        return f"={formula}" if formula else None  # saved without being calculated
    number = float(value)
    if "%" in number_format:
        return Percent(number)
    if re.fullmatch("00+", number_format) and number.is_integer():
        return f"{int(number):0{len(number_format)}}"
    if re.search("[hsdy]", number_format) and abs(number) < _LONGEST_DURATION_DAYS:
        # Under a format with no time, this is a plain number in a cell that once held a date.
        return timedelta(days=number) if re.search("[hs]", number_format) else number
    return None


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf'\s{name}="([^"]*)"', tag)
    return html.unescape(found[1]) if found else ""


def _content(xml: str, element: str) -> str:
    found = re.search(rf"<{element}(?:\s[^>]*)?>([^<]*)</", xml)
    return html.unescape(found[1]) if found else ""


def inspect_ods(archive: ZipFile) -> dict[str, SheetDetails]:
    """By sheet name."""
    xml = archive.read("content.xml").decode()
    inspected: dict[str, SheetDetails] = {}
    corrections: dict[tuple[int, int], Cell] = {}
    name, top, bottom, column, width = "", 0, 0, 0, 0
    for found in _ODS_TAG.finditer(xml):
        tag, element = found[0], found[1]
        if element == "table":
            name, bottom, width, corrections = _attribute(tag, "table:name"), 0, 0, {}
        elif element == "table-row":
            top, bottom, column = bottom, bottom + _repeats(tag, "rows"), 0
        else:
            left, column = column, column + _repeats(tag, "columns")
            if "value" not in tag and "formula" not in tag:
                continue
            if column > width or inspected[name].area < width * bottom:
                width = max(width, column)
                inspected[name] = SheetDetails(width * bottom, corrections)
            cell = _corrected_ods(tag)
            if cell is not None and width * bottom <= limits.TABLE_CELLS:
                places = ((r, c) for r in range(top, bottom) for c in range(left, column))
                corrections.update(dict.fromkeys(places, cell))
    return inspected


def _repeats(tag: str, what: str) -> int:
    return int(_attribute(tag, f"table:number-{what}-repeated") or 1) if "-repeated" in tag else 1


def _corrected_ods(tag: str) -> Cell | None:
    if 'value-type="error"' in tag:
        return f"#ERROR {_attribute(tag, 'table:formula').removeprefix('of:')}".strip()
    if 'value-type="percentage"' in tag:
        return Percent(float(_attribute(tag, "office:value")))
    if "time-value" in tag:
        pattern = r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?"
        if parts := re.fullmatch(pattern, _attribute(tag, "office:time-value")):
            days, hours, minutes, seconds = (float(part or 0) for part in parts.groups()[1:])
            duration = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
            return -duration if parts[1] else duration
    return None
