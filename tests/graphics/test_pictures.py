"""Picture files, however they were saved, and those that must be refused."""

import base64
import io
import unicodedata

import numpy as np
import pikepdf
import pytest
from PIL import Image, ImageCms

from quizgen import limits
from quizgen.graphics.folder import read_picture
from quizgen.graphics.picture import NotAPicture
from quizgen.render.pdf.graphics import picture_object

RED, WHITE, GREY = (200, 30, 30), (255, 255, 255), (128, 128, 128)


def saved(image, kind="PNG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def halves(mode, left, right):
    image = Image.new(mode, (64, 32), right)
    image.paste(Image.new(mode, (32, 32), left))
    return image


def svg(body, size='viewBox="0 0 64 32"'):
    link = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {link} {size}>{body}</svg>'.encode()


def read(folder, content, width=None):
    (folder / "p.png").write_bytes(content)
    return read_picture(folder, "p.png", frozenset([width]))


def in_pdf(picture):
    with pikepdf.new() as pdf:
        return pikepdf.PdfImage(picture_object(pdf, picture.content)).as_pil_image().convert("RGB")


def palette_with_a_clear_colour():
    image = halves("P", 0, 1)
    image.putpalette([*RED, 0, 0, 0])
    return saved(image, transparency=1)


LEFT_HALF = '<rect width="32" height="32" fill="#c81e1e"/>'
INNER = base64.b64encode(saved(halves("RGB", RED, WHITE))).decode()
LEFT_THEN_WHITE = {
    "colour": (saved(halves("RGB", RED, WHITE)), RED),
    "progressive": (saved(halves("RGB", RED, WHITE), "JPEG", progressive=True), RED),
    "clear over black": (saved(halves("RGBA", (*RED, 255), (0, 0, 0, 0))), RED),
    "half clear grey": (saved(halves("LA", (0, 127), (0, 0))), GREY),
    "palette": (palette_with_a_clear_colour(), RED),
    "one bit": (saved(halves("1", 0, 1)), (0, 0, 0)),
    "sixteen bits": (saved(halves("I;16", 0x8080, 0xFFFF)), GREY),
    "cmyk": (saved(halves("CMYK", (55, 225, 225, 0), (0, 0, 0, 0)), "JPEG"), RED),
    "broken profile": (saved(halves("RGB", RED, WHITE), icc_profile=b"no profile"), RED),
    "webp under another name": (saved(halves("RGB", RED, WHITE), "WEBP", lossless=True), RED),
    "svg": (svg(LEFT_HALF), RED),
    "svg in UTF-16": (svg(LEFT_HALF).decode().encode("utf-16"), RED),
    "svg with no namespace": (f'<svg width="64" height="32">{LEFT_HALF}</svg>'.encode(), RED),
    "svg with entities": (
        b'<!DOCTYPE svg [<!ENTITY ink "#c81e1e">]>' + svg(LEFT_HALF.replace("#c81e1e", "&ink;")),
        RED,
    ),
    "svg holding a picture": (
        svg(f'<image width="64" height="32" xlink:href="data:image/png;base64,{INNER}"/>'),
        RED,
    ),
}


@pytest.mark.parametrize("name", LEFT_THEN_WHITE)
def test_colours_reach_the_pdf(tmp_path, name):
    content, left = LEFT_THEN_WHITE[name]
    image = in_pdf(read(tmp_path, content))
    assert image.width == pytest.approx(2 * image.height, abs=1)
    found = [image.getpixel((image.width * n // 4, image.height // 2)) for n in (1, 3)]
    assert np.abs(np.subtract(found, [left, WHITE])).max() <= 4


def test_a_phone_s_photo_is_upright_small_and_says_nothing_of_its_maker(tmp_path):
    grain = np.random.default_rng(0).integers(0, 30, (1500, 2000, 1), dtype=np.uint8)
    lying = np.asarray(halves("RGB", RED, GREY).resize((2000, 1500))) + grain
    exif = Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "Ada Prova"  # Turn clockwise; the artist.
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    extras = {"exif": exif, "comment": "Ada Prova", "icc_profile": profile, "quality": 92}
    content = saved(Image.fromarray(lying), "JPEG", **extras)
    picture = read(tmp_path, content)
    image = in_pdf(picture)
    assert picture.pixels == (1500, 2000)
    assert image.height == pytest.approx(75 / 25.4 * 220, abs=2)
    assert image.getpixel((400, 20))[0] > 190 > image.getpixel((20, 600))[0]
    assert b"Ada" not in picture.content and b"Exif" not in picture.content
    assert len(picture.content) < len(content) / 20


def test_nothing_but_pixels_is_kept_of_an_svg(tmp_path):
    hidden = '<script>alert(1)</script><text y="20" x="40" display="none">key 42</text>'
    assert read(tmp_path, svg(LEFT_HALF + hidden)) == read(tmp_path, svg(LEFT_HALF))


@pytest.mark.parametrize("font", ["", "Nowhere Gothic", "sans-serif", "'Arial'", "monospace"])
def test_text_is_drawn_whatever_its_font(tmp_path, font):
    picture = read(tmp_path, svg(f'<text y="20" font-family="{font}">AB</text>'))
    assert in_pdf(picture).convert("L").getextrema()[0] < 50


def test_an_svg_keeps_its_size(tmp_path):
    picture = read(tmp_path, svg(LEFT_HALF, 'width="8cm" height="40mm" viewBox="0 0 64 32"'))
    assert picture.natural == pytest.approx((80, 40))


NESTED = base64.b64encode(svg('<image href="other.png"/>')).decode()
REFUSED = {
    "outside itself": svg('<image xlink:href="other.png" width="9" height="9"/>'),
    "'other.svg#a'": svg('<use href="other.svg#a"/>'),
    "'other.png'": svg(f'<image href="data:image/png;base64,{NESTED}"/>'),
    "not a valid SVG": b'<!DOCTYPE svg [<!ENTITY e SYSTEM "other.txt">]>' + svg("<text>&e;</text>"),
    "only some programs": svg("<foreignObject><p>12 m</p></foreignObject>"),
    "Save it as PNG": svg(
        "<switch><foreignObject>Span 12 m</foreignObject><text>Spa...</text></switch>"
    ),
    "shows nothing": svg(""),
    "has no size": svg(LEFT_HALF, ""),
    "nested more": svg("<g>" * 200 + "</g>" * 200),
    "not a PNG, JPEG or SVG": b"%PDF-1.4",
    "Save it as one": b"",
    "cut short": saved(Image.effect_noise((99, 99), 50))[:3000],
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_cause(tmp_path, cause):
    with pytest.raises(NotAPicture, match=cause):
        read(tmp_path, REFUSED[cause])


@pytest.mark.parametrize(
    ("limit", "content", "cause"),
    [
        ("PICTURE_BYTES", LEFT_THEN_WHITE["colour"][0], "larger than the limit"),
        ("IMAGE_PIXELS", LEFT_THEN_WHITE["colour"][0], "megapixels"),
        ("SVG_SECONDS", svg(LEFT_HALF), "seconds to draw"),
    ],
    ids=["bytes", "pixels", "seconds"],
)
def test_limits(tmp_path, monkeypatch, limit, content, cause):
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(NotAPicture, match=cause):
        read(tmp_path, content)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "own" / "Img").mkdir(parents=True)
    decomposed = unicodedata.normalize("NFD", "Città 1.PNG")
    for path in ("secret.png", f"own/Img/{decomposed}"):
        (tmp_path / path).write_bytes(LEFT_THEN_WHITE["colour"][0])
    (tmp_path / "own" / "link.png").symlink_to(tmp_path / "secret.png")
    (tmp_path / "own" / "up").symlink_to(tmp_path)
    return tmp_path / "own"


@pytest.mark.parametrize("name", ["img/città 1.png", r".\Img\Città 1.PNG"])
def test_a_name_written_on_another_system_is_found(folder, name):
    assert read_picture(folder, name, frozenset([None])).pixels == (64, 32)


@pytest.mark.parametrize(
    "name",
    ["../secret.png", r"Img\..\..\secret.png", "link.png", "up/secret.png", "{}", "file://{}"],
)
def test_no_path_leaves_the_folder(folder, name):
    with pytest.raises(NotAPicture, match="not in or below the folder"):
        read_picture(folder, name.format(folder.parent / "secret.png"), frozenset([None]))
