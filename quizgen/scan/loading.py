"""Pages out of PDF and image files, one at a time."""

import hashlib
import warnings
from collections.abc import Generator, Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import count, islice
from pathlib import Path

import cv2
import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

from quizgen import limits
from quizgen.errors import Place, QuizgenError
from quizgen.files import explain_os_error
from quizgen.phrases import Phrase
from quizgen.scan.cells import Pixels

_LONGEST_SIDE = 4100  # a 12-megapixel photo; more only costs time
_PDF_SIDE = 2900  # 250 dpi on A4, whatever size a scanning app claims the page to be
_IMAGE_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")
_TOO_LARGE = Phrase("scan.picture_too_large", most=f"{limits.IMAGE_PIXELS / 1e6:g}")
_DAMAGED = Phrase("scan.file_damaged")


@dataclass(frozen=True, eq=False)
class Scan:
    """One page of a file, counted from 1. Scanning in `black_and_white` can erase pencil."""

    file: str
    number: int
    grey: Pixels
    black_and_white: bool = False

    @property
    def digest(self) -> str:
        """The same for the same image, in whatever file."""
        return hashlib.sha256(self.grey.tobytes()).hexdigest()

    @property
    def whitened(self) -> bool:
        """The paper is pure white, so whatever was nearly as light is gone."""
        return bool(np.median(self.grey[::16, ::16]) >= 254)


def load_scans(path: Path, first: int = 1) -> Generator[Scan, None, None]:
    """The pages from `first` on. A fault is raised when reached, after the sound pages before."""
    try:
        with path.open("rb") as file:
            start = file.read(1024)
        size = path.stat().st_size
    except OSError as error:
        raise explain_os_error(error, path) from error
    if not start:
        raise _fault(path, Phrase("scan.file_empty"))
    if size > limits.SCAN_BYTES:
        raise _fault(path, Phrase("scan.file_too_large", most=f"{limits.SCAN_BYTES / 1e9:g}"))
    if start[4:8] == b"ftyp" and start[8:12] in _HEIC_BRANDS:
        raise _fault(
            path,
            Phrase("scan.heic"),
        )
    if b"%PDF-" in start:
        yield from _pdf_scans(path, first)
    else:
        yield from islice(_image_scans(path), first - 1, None)


def load_scan(path: Path, number: int) -> Scan:
    with closing(load_scans(path, number)) as scans:
        if scan := next(scans, None):
            return scan
    raise _fault(path, Phrase("scan.no_such_page", number=number))


def count_pages(path: Path) -> int:
    """For a progress bar: 1 unless the file is a sound PDF."""
    try:
        with closing(pdfium.PdfDocument(path)) as document:
            return len(document)
    except (pdfium.PdfiumError, OSError):
        return 1


def _fault(path: Path, cause: str) -> QuizgenError:
    return QuizgenError(cause, Place(str(path)))


def _pdf_scans(path: Path, first: int) -> Iterator[Scan]:
    try:
        with closing(pdfium.PdfDocument(path)) as document:
            for index in range(first - 1, len(document)):
                with closing(document[index]) as page:
                    scan = _render(path, index + 1, page)
                yield scan
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise _fault(path, Phrase("scan.pdf_needs_password")) from error
        raise _fault(path, _DAMAGED) from error


def _render(path: Path, number: int, page: pdfium.PdfPage) -> Scan:
    images = list(page.get_objects(filter=[pdfium.raw.FPDF_PAGEOBJ_IMAGE]))
    if any(np.prod(image.get_px_size(), dtype=float) > limits.IMAGE_PIXELS for image in images):
        raise _fault(path, Phrase("scan.at_page", number=number, cause=_TOO_LARGE))
    one_bit = bool(images) and all(image.get_metadata().bits_per_pixel == 1 for image in images)
    with closing(page.render(scale=_PDF_SIDE / max(page.get_size()))) as bitmap:
        grey = _darkest_channel(bitmap.to_numpy())
    return Scan(str(path), number, grey, one_bit)


def _image_scans(path: Path) -> Iterator[Scan]:
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns this on
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(path, formats=_IMAGE_FORMATS)
        with image:
            for number in count(1):
                if image.width * image.height > limits.IMAGE_PIXELS:
                    raise _fault(path, _TOO_LARGE)
                with warnings.catch_warnings(action="ignore"):
                    grey = _to_grey(ImageOps.exif_transpose(image))
                two_tones = np.count_nonzero(cv2.calcHist([grey], [0], None, [256], [0, 256])) <= 2
                yield Scan(str(path), number, shrink(grey, _LONGEST_SIDE), bool(two_tones))
                # Further frames in a phone's JPEG are previews and depth maps, not pages.
                if image.format != "TIFF" or number == getattr(image, "n_frames", 1):
                    return
                image.seek(number)
    except Image.DecompressionBombError as error:
        raise _fault(path, _TOO_LARGE) from error
    except UnidentifiedImageError as error:
        raise _fault(path, Phrase("scan.not_a_scan")) from error
    except (OSError, ValueError, SyntaxError, EOFError, TypeError) as error:
        raise _fault(path, _DAMAGED) from error


def _to_grey(image: Image.Image) -> Pixels:
    if image.mode.startswith(("I", "F")):  # Pillow would clip deep pixels, not scale them
        deep = np.asarray(image, np.float32)
        return cv2.convertScaleAbs(deep, alpha=255 / max(1.0, float(deep.max())))
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    if image.mode in ("1", "L"):
        return np.asarray(image.convert("L"))
    return _darkest_channel(np.asarray(image.convert("RGB")))


def _darkest_channel(colour: Pixels) -> Pixels:
    """Ink of any colour is dark in at least one channel."""
    first, second, third = cv2.split(colour)[:3]
    return cv2.min(cv2.min(first, second), third)


def shrink(grey: Pixels, longest_side: float) -> Pixels:
    scale = longest_side / max(grey.shape)
    if scale >= 1:
        return grey
    height, width = (max(1, round(side * scale)) for side in grey.shape)
    return cv2.resize(grey, (width, height), interpolation=cv2.INTER_AREA)
