import pytest

from quizgen.web.practice.preview import create_preview
from tests.web.sites import FIELD, sides, words


@pytest.fixture
def path(tmp_path):
    (tmp_path / "field.yaml").write_text(FIELD, encoding="utf-8")
    return tmp_path / "field.yaml"


def test_shows_keys_findings_other_numbers_and_languages(path):
    client = create_preview(path).test_client()
    page = words(client.get("/").text)
    w, h = sides(page)
    assert f"Key: {w * h}" in page
    assert "warning:" in page
    assert sides(words(client.get("/?seed=2").text)) != (w, h)
    assert f"Un campo è largo w = {w} m" in words(client.get("/?lang=it").text)


@pytest.mark.parametrize(
    ("formula", "cause"), [("w * hh", "hh"), ("sqrt(-w)", "not a finite number")]
)
def test_error_shows_its_line(path, formula, cause):
    path.write_text(FIELD.replace("w * h", formula), encoding="utf-8")
    page = create_preview(path).test_client().get("/").text
    line = FIELD.splitlines().index("    formula: w * h") + 1
    assert f"field.yaml:{line}: error" in page
    assert cause in page
    assert f"<mark>  {line}      formula: {formula}</mark>" in page


def test_file_may_vanish_while_an_editor_saves_it(path):
    client = create_preview(path).test_client()
    before = client.get("/version").text
    path.unlink()
    assert client.get("/version").text != before
    assert "no such file" in client.get("/").text


def test_keys_go_to_no_other_host_name(path):
    reply = create_preview(path).test_client().get("/", headers={"Host": "elsewhere.example"})
    assert reply.status_code == 403
