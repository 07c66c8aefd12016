"""The Exercises pages, without a browser."""

from io import BytesIO

import pytest
from PIL import Image

from quizgen.course.authoring.patterns import patterns
from quizgen.exercise.load import load
from tests.desk.courses import FIELD, add_exam, finished

EDIT = "/exercises/edit/field"
JSON = {"Accept": "application/json"}


def ask(client, path, **fields):
    return client.post(EDIT + path, data=fields, headers=JSON)


def png(colour):
    Image.new("RGB", (60, 40), colour).save(content := BytesIO(), "PNG")
    return content.getvalue()


def test_the_shelves_show_own_broken_and_bank_exercises_as_text(client, folder):
    (folder / "exercises" / "bad.yaml").write_text("title: [", "utf-8")
    (folder / "exercises" / "odd.yaml").write_text(FIELD.replace("A field", "<b>Odd</b>"), "utf-8")
    page = client.get("/exercises").text
    assert "A rectangular field is" in page
    assert "Has an error" in page
    assert "Radii of curvature at the pole" in page
    assert "&lt;b&gt;Odd" in page
    assert client.get("/exercises/edit/bad").status_code == 200


def test_a_copy_of_the_banks_exercise_does_not_hide_the_original(client, folder):
    reply = client.post("/exercises/bank/pole-radii", data={"title": "Pole radii"})
    assert reply.location == "/exercises/edit/pole-radii-2"
    title = load(folder / "exercises" / "pole-radii-2.yaml").title
    assert (title.source("en"), title.source("it")) == ("Pole radii", "Raggi di curvatura al polo")
    assert set(title.versions) == {"en", "it"}


def test_a_key_mended_after_printing_is_said_to_be_old_until_it_is_applied(client, folder):
    add_exam(folder)
    file = folder / "exercises" / "field.yaml"
    file.write_text(file.read_text("utf-8").replace("a * b", "a * b / 2"), "utf-8")
    corrections = "/assessments/midterm/corrections"
    assert (
        f'<a href="{corrections}">'
        in client.get("/assessments/midterm/print").text.partition("banner warn")[2]
    )
    preview = finished(client, client.post(corrections, data={"do": "files"}))
    assert "The key changes on 3 sheets" in preview.text


def test_a_pattern_brings_its_picture_and_replaces_none(client, folder):
    (folder / "exercises" / "beam.svg").write_text("mine")
    client.post("/exercises/patterns/picture", data={"title": "../Trave è"})
    copy = folder / "exercises" / "trave-e" / "trave-e.yaml"
    assert load(copy).figure
    assert (folder / "exercises" / "beam.svg").read_text() == "mine"
    pattern = patterns()["picture"].read_text("utf-8")
    assert copy.read_text("utf-8") == pattern.replace("A loaded beam", "../Trave è")


def test_the_preview_follows_the_unsaved_text_and_the_variant(client, folder):
    source = FIELD.replace("rectangular", "muddy")
    first, second = (ask(client, "/preview", source=source, variant=n).json for n in (1, 2))
    assert "A muddy field" in first["preview"]
    assert first["preview"] != second["preview"]
    assert (folder / "exercises" / "field.yaml").read_text("utf-8") == FIELD


def test_findings_name_their_lines(client):
    broken = ask(client, "/preview", source=FIELD.replace("a * b", "a * c")).json
    assert broken["error"]["line"] == 7
    (finding,) = ask(client, "/check", source=FIELD.replace("m^2", "m")).json["findings"]
    assert (finding["severity"], finding["line"]) == ("warning", 7)


@pytest.mark.parametrize(
    "source",
    [
        "",
        "- a",
        "title: [",
        "title: {}\ngiven: [a]\nsteps: x\nexamples: 3\nfigure: [1]\nrequire: {a: b}",
        "statement: [a]\ngiven: {a: {range: x, kind: [b]}, b: [1], c: {choose: {x: y}}}\n"
        "steps: {a: {ask: {}, options: {x: y}, mistakes: z, tolerance: [1]}}\nexamples: [a]",
    ],
)
def test_a_half_written_file_is_an_error_and_no_fault(client, source):
    assert ask(client, "/preview", source=source).json["error"]["message"]
    for section in ("text", "given", "steps", "figure", "require", "examples"):
        for path in ("/form", "/preview"):
            reply = ask(client, path, source=source, section=section, part="a", name="a")
            assert reply.status_code in (200, 422)


def test_a_save_never_replaces_an_unseen_change(client, folder):
    file = folder / "exercises" / "field.yaml"
    seen = client.get(EDIT, headers=JSON).json["version"]
    file.write_bytes(f"# theirs\n{FIELD}".replace("\n", "\r\n").encode())
    assert ask(client, "", source="# mine", seen=seen).status_code == 409
    assert ask(client, "", source="# mine").status_code == 409
    plain_form = client.post(EDIT, data={"source": "# mine", "seen": seen})
    assert plain_form.status_code == 409
    assert "# mine</textarea>" in plain_form.text
    assert file.read_text().startswith("# theirs")

    seen = client.get(EDIT, headers=JSON).json["version"]
    assert ask(client, "", source="# mine\n", seen=seen).status_code == 200
    assert file.read_bytes() == b"# mine\r\n"


def test_pictures_of_one_name_are_both_kept(client, folder):
    def send(content, name):
        return ask(client, "/picture", file=(BytesIO(content), name))

    assert send(png("red"), "../My photo.PNG").json == {"image": "my-photo.png"}
    assert send(png("blue"), "my photo.png").json == {"image": "my-photo-2.png"}
    assert (folder / "exercises" / "my-photo.png").read_bytes() == png("red")
    assert "notes.png" in send(b"words", "notes.png").json["problem"]
    assert not (folder / "exercises" / "notes.png").exists()


def test_an_exercise_is_set_aside_unless_an_exam_uses_it(client, folder):
    add_exam(folder)
    assert "used in: Midterm" in client.post(f"{EDIT}/remove", follow_redirects=True).text
    (folder / "exercises" / "spare.yaml").write_text(FIELD, "utf-8")
    client.post("/exercises/edit/spare/remove")
    assert [path.name for path in (folder / "exercises").iterdir()] == ["field.yaml"]
    assert next(folder.glob(".desk/removed/*/spare.yaml")).read_text("utf-8") == FIELD


def test_the_unsaved_text_prints(client):
    assert client.post(f"{EDIT}/sheet.pdf", data={"source": FIELD}).data.startswith(b"%PDF")
