"""What is typed for an exam or an exercise is what gets printed, or the page says why not."""

import re
import subprocess
from io import BytesIO

import pytest
from lxml import html
from PIL import Image

from quizgen.course import storage
from quizgen.course.model import load_course
from quizgen.exam.store import ExamStore
from tests.desk.courses import FIELD, add_exam, enrol, finished, settle

EXAM = "/assessments/quiz"
JSON = {"Accept": "application/json"}


def draft(folder, entry, language="en", more=""):
    enrol(folder)
    settle(folder, language=language, assessments={"quiz": {"kind": "exam"}})
    text = f"title: Quiz\nlanguage: {language}\n{more}exercises:\n  - {entry}\n"
    (folder / "quiz.exam.yaml").write_text(text, "utf-8")
    return folder / "quiz.exam.yaml"


def form(client, **typed):
    page = html.fromstring(client.get(f"{EXAM}/setup").text)
    own = {f"given-0-{k[2:]}" if k.startswith("g_") else k: v for k, v in typed.items()}
    return dict(page.get_element_by_id("setup").form_values()) | own


def below(page, name):
    """All that stands with a field."""
    (field,) = html.fromstring(page.text).xpath(f"//*[@name='{name}']/..")
    return " ".join(field.text_content().split())


def printed(reply):
    read = subprocess.run(["pdftotext", "-raw", "-", "-"], input=reply.data, capture_output=True)
    return read.stdout.decode().replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("language", "exercise", "name", "typed", "written", "said"),
    [
        ("en", "field", "a", "100; 150; 200", {"choose": ["100", "150", "200"]}, "100 m; 150 m;"),
        ("en", "field", "a", "30-40", {"range": ["30", "40"]}, "From 30 m to 40 m"),
        ("en", "pole-radii", "ell", "hayford; wgs84", {"choose": ["hayford", "wgs84"]}, "WGS"),
        ("en", "closed-traverse", "d", "90; 91; 92; 93; 94", list(map(str, range(90, 95))), "list"),
        ("en", "loan", "C", "10,000", "10000", "10000 € for everyone"),
        ("it", "loan", "C", "10.000", "10000", "10000 € per tutti. Per i decimali scrivi 10,000"),
        ("it", "loan", "C", "da 1.200 a 4.800", {"range": ["1200", "4800"]}, "1200 € a 4700 €"),
        ("it", "loan", "rate", "3,125; 4.5", {"choose": ["3.125", "4.5"]}, "3,125 %; 4,500 %"),
        ("it", "inclined-plane", "theta", "30.125°", "30.125°", "30,125° per tutti"),
    ],
)
def test_a_narrowing_is_read_as_meant_and_says_so(
    client, folder, language, exercise, name, typed, written, said
):
    path, field = draft(folder, exercise, language), f"given-0-{name}"
    sent = form(client) | {field: typed}
    echo = client.post(f"{EXAM}/preview/numbers", data=sent).json["echoes"][field]
    assert said in echo["text"]
    assert said.partition(". ")[0] in below(
        client.post(f"{EXAM}/setup", data=sent, follow_redirects=True), field
    )
    assert storage.read_document(path)["exercises"][0]["given"] == {name: written}
    before = path.read_text("utf-8")
    assert client.post(f"{EXAM}/setup", data=form(client)).status_code == 303
    assert path.read_text("utf-8") == before


def test_a_choice_that_an_older_desk_wrote_as_a_list_is_made_as_a_choice(client, folder):
    draft(folder, "{use: field, given: {a: ['30', '40'], b: '120'}}")
    finished(client, client.post(f"{EXAM}/setup", data=form(client, do="make")))
    with ExamStore(folder / "quiz") as store:
        assert {sheet.variants[0].given["a"] for sheet in store.sheets(store.exam())} <= {30, 40}


def test_thousands_that_an_older_desk_took_for_decimals_are_questioned(client, folder):
    draft(folder, "{use: loan, given: {C: '10.000'}}", "it")
    page = client.post(f"{EXAM}/setup", data=form(client, do="make"))
    assert "Intendevi 10000?" in below(page, "given-0-C")
    assert not (folder / "quiz").exists()


def test_the_preview_is_of_what_is_typed_and_saves_nothing(client, folder):
    path = draft(folder, "field")
    before, lines = path.read_bytes(), ["V = b h", "A = 2 r", "M = q L", "then stop"]
    wrapped = "Answer each of the questions on this sheet in ink, and then hand\nit in."
    sent = form(client, g_a="33", g_b="144", formula_sheet="\r\n".join(lines), instructions=wrapped)
    text = printed(client.post(f"{EXAM}/preview.pdf", data=sent))
    assert "33 m by 144 m" in text
    assert "\n".join(lines) in text
    assert "hand it in" in text
    assert "numbers differ" not in text
    assert "same numbers" in client.post(f"{EXAM}/preview", data=sent).json["warnings"][0]
    assert path.read_bytes() == before


def test_why_nothing_can_be_printed_is_said_at_its_field_without_a_line(client, folder):
    draft(folder, "inclined-plane")
    sent = form(client, g_theta="5° .. 6°")
    assert "never holds" in client.post(f"{EXAM}/preview", data=sent).json["problem"]
    page = client.post(f"{EXAM}/setup", data=sent, follow_redirects=True)
    assert "never holds" in page.text
    assert "preview.png" not in page.text
    page = client.post(f"{EXAM}/setup", data=form(client, do="make"))
    assert re.search(r'id="refusal"[^>]*>With what you set for ϑ', page.text)
    assert "much" in below(client.post(f"{EXAM}/setup", data=form(client, g_m="much")), "given-0-m")
    assert ".yaml" not in page.text
    assert "Loosen" not in page.text


def test_an_exercise_that_changed_under_a_draft_is_named(client, folder):
    draft(folder, "{use: field, given: {a: 30}}")
    own = folder / "exercises" / "field.yaml"
    own.write_text(re.sub(r"\ba\b", "w", FIELD), "utf-8")
    assert "no longer has a given called a" in below(client.get(f"{EXAM}/setup"), "given-0-a")
    own.write_text(FIELD.replace("a * b", "a * c"), "utf-8")
    page = html.fromstring(client.get(f"{EXAM}/setup").text)
    assert "unknown name 'c'" in page.find_class("flawed")[0].text_content()
    assert "unknown name 'c'" in page.get_element_by_id("preview").text_content()


def test_a_second_logo_replaces_the_first(client, folder):
    path = draft(folder, "field", more="letterhead: Scuola Inventata\n")
    for colour in ("red", "blue"):
        Image.new("RGB", (60, 40), colour).save(picture := BytesIO(), "PNG")
        sent = form(client, file=(BytesIO(picture.getvalue()), f"{colour}.png"))
        client.post(f"{EXAM}/setup", data=sent)
    letterhead = storage.read_document(path)["letterhead"]
    assert letterhead == "![](blue.png){width=30mm}\n\nScuola Inventata\n"
    shown = form(client)
    assert shown["letterhead"].strip() == "Scuola Inventata"
    client.post(f"{EXAM}/setup", data=shown)
    assert storage.read_document(path)["letterhead"] == letterhead
    client.post(f"{EXAM}/setup", data={k: v for k, v in form(client).items() if k != "logo"})
    assert storage.read_document(path)["letterhead"].strip() == "Scuola Inventata"


def test_each_exercise_with_the_same_answers_for_all_is_named(client, folder):
    idle = FIELD.replace("A field", "Idle").replace("a * b", "b * b").replace("(a + b)", "b")
    (folder / "exercises" / "idle.yaml").write_text(idle, "utf-8")
    fixed = "{use: loan, given: {C: 10000, rate: 3, n: 3}}\n  - {use: idle, given: {b: 120}}"
    draft(folder, f"{fixed}\n  - {{use: field, given: {{a: 30}}}}")
    warnings = client.post(f"{EXAM}/preview", data=form(client)).json["warnings"]
    alike = [each.partition(":")[0] for each in warnings if "same answers" in each]
    assert alike == ["Repaying a loan", "Idle"]


def test_givens_rows_and_languages_have_the_names_that_she_knows(client, folder):
    draft(folder, "simple-beam\n  - loan\n  - own", "it")
    own = FIELD.replace("A field", "{en: A field, it: Un campo}")
    (folder / "exercises" / "own.yaml").write_text(own, "utf-8")
    page = client.post(f"{EXAM}/setup", data=form(client, g_material="vetro"))
    assert below(page, "given-1-rate") == "r (%)"
    assert below(page, "given-0-material").startswith("acciaio S235 / ")
    assert "acciaio S355, legno lamellare" in below(page, "given-0-material")
    warnings = client.post(f"{EXAM}/preview", data=form(client, language="de")).json["warnings"]
    assert "Un campo: questo esercizio non è tradotto in «Deutsch»" in " ".join(warnings)


@pytest.mark.parametrize(
    ("mark", "formula", "said"),
    [
        (",", "a*9.81/1.000", "1.000 is 1. If you mean 1000"),
        (",", "max(a, 9,81)", "write 9.81"),
        (".", "max(a, 1,000)", "write 1000"),
        (",", "0.125*a + 1000.125", ""),
        (".", "a/1.000 + max(1,2)", ""),
    ],
)
def test_a_formulas_doubtful_number_is_put_to_her(client, mark, formula, said):
    sent = {"source": FIELD, "section": "steps", "part": "area", "mark": mark, "formula": formula}
    echoes = client.post("/exercises/edit/field/numbers", data=sent).json["echoes"]
    assert said in echoes["formula"]["text"] if said else "formula" not in echoes


def test_an_edit_after_printing_is_said_where_it_matters(client, folder):
    add_exam(folder)
    editor, exam = "/exercises/edit/field", "/assessments/midterm"

    def leading_to_corrections(source):
        seen = client.get(editor, headers=JSON).json["version"]
        saved = client.post(editor, data={"source": source, "seen": seen}, headers=JSON)
        return (
            f"{exam}/corrections" in saved.json["outdated"],
            "still follow the earlier version" in client.get(f"{exam}/results").text,
            f"{exam}/corrections" in client.get("/").text,
        )

    assert leading_to_corrections(FIELD.replace("Area", "Surface")) == (True, False, False)
    assert leading_to_corrections(f"# A remark.\n{FIELD}") == (False, False, False)
    assert leading_to_corrections(mended := FIELD.replace("a * b", "a * b / 2")) == (True,) * 3
    proposal = finished(client, client.post(f"{exam}/corrections", data={"do": "files"}))
    finished(client, client.post(proposal.request.path))
    assert leading_to_corrections(mended) == (False, False, False)


def test_a_double_click_makes_one_and_in_the_courses_present_language(client, folder):
    add_exam(folder)
    (folder / "midterm.exam.yaml").write_text("title: Midterm\nlanguage: en\nexercises: [field]\n")
    settle(folder, language="it")
    for address, button in [
        ("/", {"kind": "exam"}),
        ("/", {"kind": "homework"}),
        ("/assessments/midterm/setup", {}),
    ]:
        (known,) = html.fromstring(client.get(address).text).xpath("//*[@name='known']/@value")
        action = "/assessments" if button else f"{address}/resit"
        assert (
            len({client.post(action, data=button | {"known": known}).location for _ in "12"}) == 1
        )
    _, exam, _, _ = load_course(folder).assessments.values()
    assert storage.read_document(exam.exam_file)["language"] == "it"


def test_the_editor_reads_and_shows_numbers_in_the_desks_language(client, folder):
    settle(folder, language="it")
    edit, part = "/exercises/edit/field", {"section": "given", "part": "a", "name": "a"}
    typed = {"origin": "range", "lowest": "1.200", "highest": "4.800", "step": "0,125", "unit": "m"}
    sent = part | typed | {"source": FIELD, "kind": "number"}
    echoes = client.post(f"{edit}/numbers", data=sent).json["echoes"]
    assert echoes["lowest"]["text"].startswith("Letto come 1200 m")
    assert echoes["drawn"]["text"].endswith("a passi di 0,125 m: 28801 valori")
    source = client.post(f"{edit}/preview", data=sent).json["source"]
    assert "a: {range: [1200, 4800], step: 0.125, unit: m}" in source
    assert (
        'value="0,125"' in client.post(f"{edit}/form", data=part | {"source": source}).json["form"]
    )


def test_a_blank_exercise_is_unfinished_and_not_faulty(client, folder):
    address = client.post("/exercises/new", data={"title": "Beams: 1"}).location
    source = client.get(address, headers=JSON).json["source"]
    reply = client.post(f"{address}/preview", data={"source": source}).json
    assert (source, "error" in reply) == ('title: "Beams: 1"\n', False)


def test_a_pictures_grid_shows_in_the_editor_and_never_on_a_sheet(client, folder):
    Image.new("RGB", (300, 200), "white").save(folder / "exercises" / "plot.png")
    source = FIELD + "figure: {image: plot.png, description: A plot, grid: true}\n"
    draft(folder, "field")
    shown = client.post("/exercises/edit/field/preview", data={"source": source}).json["preview"]
    assert "40%" in shown
    sheets = set()
    for text in (source, source.replace(", grid: true", "")):
        (folder / "exercises" / "field.yaml").write_text(text, "utf-8")
        sheets.add(client.get(f"{EXAM}/preview.png").data)
    (sheet,) = sheets
    assert sheet.startswith(b"\x89PNG")
