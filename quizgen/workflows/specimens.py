"""One sheet of an exam that is not yet stored, as a PDF or as a picture of its pages."""

from contextlib import closing
from io import BytesIO

from PIL import Image, ImageOps

from quizgen.exam.definition.model import Exam
from quizgen.exam.definition.variants import draw_sheets
from quizgen.exam.students import Student
from quizgen.workflows.sheet_pdfs import specimen_pdf

_PAGE_PIXELS, _GAP_PIXELS, _MOST_PAGES = 900, 20, 12


def specimen(exam: Exam, name: str, variant: int) -> bytes:
    """Its numbers are no student's."""
    (sheet,) = draw_sheets(exam, f"specimen {variant}", [Student("000000", name)])
    return specimen_pdf(exam, sheet)


def pictured(pdf: bytes) -> bytes:
    """The first pages below one another, as a PNG. PDFium bears one thread at a time."""
    import pypdfium2

    pages = []
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        for number in range(min(len(document), _MOST_PAGES)):
            with closing(document[number]) as page:
                drawn = page.render(scale=_PAGE_PIXELS / page.get_width())
                pages.append(ImageOps.expand(drawn.to_pil().convert("RGB"), 1, "#c8ced8"))
                drawn.close()
    step = pages[0].height + _GAP_PIXELS
    strip = Image.new("RGBA", (pages[0].width, step * len(pages) - _GAP_PIXELS))
    for number, picture in enumerate(pages):
        strip.paste(picture, (0, number * step))
    strip.save(content := BytesIO(), "PNG", compress_level=1)
    return content.getvalue()
