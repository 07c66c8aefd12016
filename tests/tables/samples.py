"""Files for the table tests, written by other libraries than the product's. People are invented."""

import io
import zipfile
from datetime import timedelta

import openpyxl
import xlwt
from odf import opendocument, table, text

from quizgen.exam.students import Student
from quizgen.tables.answers import read_answers
from quizgen.tables.reader import TableOptions
from quizgen.tables.roster import read_roster

CLASS = (
    Student("007", "Ada Prova", "ada@example.org", {"canvas_id": "101"}),
    Student("S2", "Niccolò D'Esempio", "nic@example.org"),
    Student("S3", "Eva De Finta"),
)
LABELS = ("1a", "1b", "2a")


def save(folder, content, name="table.csv"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def roster(folder, content, **options):
    return read_roster(save(folder, content), TableOptions(**options))


def people(folder, content, **options):
    return [(s.id, s.name) for s in roster(folder, content, **options).students]


def answers(folder, content, students=CLASS, mark=".", **options):
    return read_answers(save(folder, content), students, LABELS, TableOptions(**options), mark)


def filled(result):
    return [(e.student, e.label, e.typed) for e in result.entries if e.typed]


def _bytes(write):
    output = io.BytesIO()
    write(output)
    return output.getvalue()


def _cells(rows):
    """A cell is a value, or a value and its number format."""
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            yield r, c, *(cell if isinstance(cell, tuple) else (cell, "General"))


def xlsx(rows, **other_sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in {**other_sheets, "main": rows}.items():
        sheet = book.create_sheet(name)
        for r, c, value, number_format in _cells(content):
            sheet.cell(r + 1, c + 1, value).number_format = number_format
    return _bytes(book.save)


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("main")
    for r, c, value, number_format in _cells(rows):
        sheet.write(r, c, value, xlwt.easyxf(num_format_str=number_format))
    return _bytes(book.save)


def ods(rows):
    """A dict gives a cell's own attributes."""
    document = opendocument.OpenDocumentSpreadsheet()
    sheet = table.Table(name="main")
    for row in rows:
        line = table.TableRow()
        for value in row:
            if isinstance(value, dict):
                cell = table.TableCell(**value)
            elif isinstance(value, str):
                cell = table.TableCell(valuetype="string")
                cell.addElement(text.P(text=value))
            else:
                cell = table.TableCell(valuetype="float", value=value)
            line.addElement(cell)
        sheet.addElement(line)
    document.spreadsheet.addElement(sheet)
    return _bytes(document.write)


def days(**parts):
    return timedelta(**parts) / timedelta(days=1)


def zipped(files):
    def write(output):
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)

    return _bytes(write)


def rewritten(workbook, member, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert old in files[member]
    return zipped(files | {member: files[member].replace(old, new)})
