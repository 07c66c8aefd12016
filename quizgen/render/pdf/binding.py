"""Join PDFs into one that remembers what it holds, so that a later run can add to it."""

import io
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path

import pikepdf

_CONTENTS = "/QuizgenContents"
_UNREADABLE = (OSError, pikepdf.PdfError, pikepdf.PasswordError)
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


def contents(path: Path) -> tuple[str, int]:
    """The file's edition, and how many students it holds: none if it is missing or damaged."""
    try:
        with pikepdf.open(path, inherit_page_attributes=False) as pdf:
            edition, _, count = str(pdf.docinfo.get(_CONTENTS, "")).rpartition(" ")
    except _UNREADABLE:
        return "", 0
    return edition, int(count) if count.isdecimal() else 0


def leaves(path: Path) -> int:
    """The sheets of paper that it takes, on both sides: none if it is missing or damaged."""
    try:
        with pikepdf.open(path) as pdf:
            return (len(pdf.pages) + 1) // 2
    except _UNREADABLE:
        return 0


def label(title: str, edition: str = "", students: int = 0) -> Label:
    return {"/Title": title, _CONTENTS: f"{edition} {students}"}


def bound(parts: Sequence[Path | bytes], label: Label) -> bytes:
    with ExitStack() as stack:
        sources = (io.BytesIO(part) if isinstance(part, bytes) else part for part in parts)
        opened = [stack.enter_context(pikepdf.open(source)) for source in sources]
        if len(parts) == 1 and isinstance(parts[0], bytes) and _bears(opened[0], label):
            return parts[0]
        # A first part that was just made needs no copying.
        pdf = opened.pop(0) if isinstance(parts[0], bytes) else stack.enter_context(pikepdf.new())
        set_pages(pdf, (page.obj for source in opened for page in source.pages))
        if len(parts) > 1:
            _share_pictures(pdf.Root.Pages.Kids.as_list())
        set_label(pdf, label)
        content = io.BytesIO()
        pdf.save(content)
        return content.getvalue()
