"""Join PDFs into one that remembers what it holds, so that a later run can add to it."""

import io
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path

import pikepdf

from quizgen.files import replacing

_CONTENTS = "/QuizgenContents"
# A page's name for a picture is this and a digest of its content.
PICTURE_PREFIX = "/Picture"
# What a file says of itself.
Label = Mapping[str, str]


def set_pages(pdf: pikepdf.Pdf, pages: Iterable[pikepdf.Object]) -> None:
    """Add pages of other PDFs to one made here. Appending them one by one takes quadratic time."""
    tree = pdf.Root.Pages
    copies = [pdf.copy_foreign(page) for page in pages]
    for page in copies:
        page.Parent = tree
    tree.Kids = pikepdf.Array([*tree.Kids.as_list(), *copies])
    tree.Count = len(tree.Kids)


def set_label(pdf: pikepdf.Pdf, label: Label) -> None:
    for name, text in label.items():
        pdf.docinfo[name] = text


def _bears(pdf: pikepdf.Pdf, label: Label) -> bool:
    return all(str(pdf.docinfo.get(name)) == text for name, text in label.items())


def _share_pictures(pages: Iterable[pikepdf.Object]) -> None:
    """Each part brings its own copy of a picture, and one is enough."""
    first: dict[str, pikepdf.Object] = {}
    for page in pages:
        drawn = page.get("/Resources", pikepdf.Dictionary()).get("/XObject", pikepdf.Dictionary())
        for name in drawn:
            if str(name).startswith(PICTURE_PREFIX):
                drawn[str(name)] = first.setdefault(str(name), drawn[str(name)])


def students_bound(path: Path, edition: str) -> int:
    """How many students the file holds: 0 if it is missing, damaged or of another edition."""
    try:
        with pikepdf.open(path, inherit_page_attributes=False) as pdf:
            found, _, count = str(pdf.docinfo.get(_CONTENTS, "")).rpartition(" ")
    except (OSError, pikepdf.PdfError, pikepdf.PasswordError):
        return 0
    return int(count) if found == edition and count.isdecimal() else 0


def label(title: str, edition: str = "", students: int = 0) -> Label:
    return {"/Title": title, _CONTENTS: f"{edition} {students}"}


def bind(path: Path, parts: Sequence[Path | bytes], label: Label) -> None:
    """`parts` may include `path` itself."""
    with replacing(path) as scratch, ExitStack() as stack:
        sources = (io.BytesIO(part) if isinstance(part, bytes) else part for part in parts)
        opened = [stack.enter_context(pikepdf.open(source)) for source in sources]
        if len(parts) == 1 and isinstance(parts[0], bytes) and _bears(opened[0], label):
            scratch.write_bytes(parts[0])
            return
        # A first part that was just made needs no copying.
        pdf = opened.pop(0) if isinstance(parts[0], bytes) else stack.enter_context(pikepdf.new())
        set_pages(pdf, (page.obj for source in opened for page in source.pages))
        if len(parts) > 1:
            _share_pictures(pdf.Root.Pages.Kids.as_list())
        set_label(pdf, label)
        # Through memory, so that a full disk is reported by Python and not inside the library.
        content = io.BytesIO()
        pdf.save(content)
        scratch.write_bytes(content.getbuffer())
