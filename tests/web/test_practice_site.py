import re
from io import BytesIO

import pypdfium2
import pytest

import quizgen
from quizgen.exam.store import ExamStore
from quizgen.exam.students import Student
from quizgen.resources import BUILTIN_EXERCISES, BUILTIN_TEMPLATES
from quizgen.web.app import create_app
from quizgen.web.practice import catalogue
from quizgen.web.practice.codes import Dealer, new_code
from quizgen.web.practice.progress import Progress
from quizgen.workflows.generating import generate
from quizgen.yamlfile import parse_yaml
from tests.web.sites import FIELD, HOSTILE, JSON, make_exam, sides, words

PAGE = "/practice/field/bcdfghjk"
DIE = """
title: A die
given: {n: {range: [1, 6], step: 1}}
statement: It shows {{ n }}.
steps: {square: {ask: Its square, formula: n^2, tolerance: 0.1}}
"""


def numbers(client, page=PAGE):
    return sides(words(client.get(page).text))


def said(client, region, **form):
    form = {name.replace("_", "-"): text for name, text in form.items()}
    return words(client.post(PAGE, data=form, headers=JSON).json[region])


def all_right(client):
    w, h = numbers(client)
    return {
        "answer-area": w * h,
        "answer-twice": 2 * w * h,
        "answer-corner": 30,
        "answer-shape": "B",
    }


def test_each_visit_gets_fresh_numbers(client):
    pages = {client.get("/practice/field").location for _ in range(5)}
    assert len({numbers(client, page) for page in pages}) == 5


def test_answers_are_marked_with_mistakes_and_follow_through(client):
    w, h = numbers(client)
    assert said(client, "verdict-area", answer_area=f"{w * h} m²").startswith("Correct")
    assert "half the perimeter" in said(client, "verdict-area", answer_area=w + h)
    carried = said(client, "verdict-twice", answer_area=w + h, answer_twice=2 * (w + h))
    assert "given your own answer to a" in carried
    assert "The sides differ" in said(client, "verdict-shape", answer_shape="A")
    assert "longer than 200" in said(client, "verdict-area", answer_area="1" * 201)


def test_half_typed_answer_is_echoed_but_not_called_wrong(client):
    assert re.fullmatch(
        r"Read as 12\S* m²", said(client, "verdict-area", answer_area=12, typing="area")
    )


def test_help_comes_in_steps_and_the_key_comes_last(client):
    w, h = numbers(client)
    pages = [client.get(PAGE).text, client.post(PAGE, data={"answer-area": 1}).text]
    pages += [client.post(PAGE, data={"help-area": n, "help": "area"}).text for n in range(4)]
    assert ["Multiply the sides" in page for page in pages] == [
        False,
        False,
        True,
        True,
        True,
        True,
    ]
    assert ['class="working"' in page for page in pages] == [False, False, False, True, True, True]
    assert [str(w * h) in page for page in pages] == [False, False, False, False, True, True]
    assert not any(str(2 * w * h) in page for page in pages)
    assert str(2 * w * h) in client.post(PAGE, data={"solution": "asked"}).text


def test_hint_names_the_ingredients_when_the_author_wrote_none(client):
    assert "You can work it out from" in said(client, "help-twice", help="twice")


def test_progress_counts_a_variant_once_and_not_after_its_solution(client):
    client.post(PAGE, data=all_right(client) | {"help-area": 3})
    assert "best 75%" in client.get("/").text
    for _ in range(2):
        client.post(PAGE, data=all_right(client))
    assert "solved once" in client.get("/").text
    assert "Start here" in client.post("/forget", follow_redirects=True).text


def test_suggestion_prefers_unfinished_then_new_then_least_solved():
    progress = Progress().after("a", "1", 100).after("b", "1", 50)
    assert progress.suggestion(["a", "c", "b"]) == "b"
    progress = progress.after("b", "1", 100)
    assert progress.suggestion(["a", "b", "c"]) == "c"
    progress = progress.after("c", "1", 100).after("a", "2", 100)
    assert Progress.from_cookie(progress.to_cookie() + ".junk").suggestion(["a", "c", "b"]) == "b"


def test_progress_always_fits_in_a_cookie():
    progress = Progress()
    for number in range(400):
        progress = progress.after(str(number), "code", 100)
    assert len(progress.to_cookie()) < 4000
    assert Progress.from_cookie(progress.to_cookie()).of("399").times_solved == 1


def test_language_follows_the_browser_until_one_is_chosen(client):
    italian = {"Accept-Language": "de, it-CH;q=0.8, en;q=0.5"}
    assert "Un campo" in client.get("/", headers=italian).text
    client.get("/?lang=en")
    assert "A field" in client.get("/?lang=../x", headers=italian).text


def test_both_languages_have_the_same_phrases_and_placeholders():
    def placeholders(code):
        source = (BUILTIN_TEMPLATES / "translations" / code / "web.yaml").read_text("utf-8")
        entries = parse_yaml(source, code).entries()
        return {key: set(re.findall(r"{\w+}", node.text())) for key, node in entries.items()}

    assert placeholders("en") == placeholders("it")


def test_typed_text_stays_text(client):
    form = {"answer-area": HOSTILE, "answer-twice": "1 <b>", "help-area": HOSTILE}
    page = client.post(PAGE, data=form).text
    assert "&lt;script&gt;" in page
    assert "<img src=x" not in page
    assert "<b>”" not in page


def test_sheet_holds_these_numbers_and_their_solution(client):
    w, h = numbers(client)
    document = pypdfium2.PdfDocument(BytesIO(client.get(f"{PAGE}/sheet.pdf").data))
    first, last = (document[n].get_textpage().get_text_range() for n in (0, len(document) - 1))
    assert str(w) in first
    assert str(w * h) not in first
    assert str(w * h) in last
    assert client.get("/sheet.pdf").data.startswith(b"%PDF")


def test_broken_files_are_left_out_until_mended(folder, monkeypatch, caplog):
    monkeypatch.setattr(catalogue, "_FRESH_SECONDS", -1)
    own = folder / "exercises"
    (own / "syntax.yaml").write_text("title: [", encoding="utf-8")
    (own / "binary.yaml").write_bytes(bytes(range(256)))
    (own / "undefined.yaml").write_text(DIE.replace("n^2", "sqrt(-n)"), encoding="utf-8")
    client = create_app([own]).test_client()
    assert client.get("/").text.count("<li>") == 1
    assert re.search(r"syntax.yaml:\d: this is not valid YAML", caplog.text)
    (own / "syntax.yaml").write_text(DIE, encoding="utf-8")
    assert "It shows" in client.get("/practice/syntax", follow_redirects=True).text


def test_every_exercise_of_the_bank_shows_with_all_its_help():
    client = create_app([BUILTIN_EXERCISES]).test_client()
    links = re.findall(r'<li><a href="([^"]+)"', client.get("/").text)
    assert len(links) >= 20
    for link in links:
        exercise = quizgen.load(link.rpartition("/")[2])
        for level in (1, 2):
            form = {f"help-{name}": level for name in exercise.question_names} | {"solution": 1}
            page = client.post(f"{link}/bcdfghjk", data=form)
            assert page.status_code == 200
            assert " style=" not in page.text


def test_shared_link_survives_a_restart_but_cannot_be_searched_for_offline(client, folder):
    with ExamStore(folder / "out") as reopened:
        restarted = create_app([folder / "exercises"], reopened).test_client()
        assert numbers(restarted) == numbers(client)
    offline = [numbers(create_app([folder / "exercises"]).test_client()) for _ in range(2)]
    assert offline[0] == offline[1] != numbers(client)


def test_numbers_cannot_be_chosen(client):
    assert numbers(client, f"{PAGE}?w=1234&seed=the-exam-seed") == numbers(client)
    assert client.get("/practice/field/the-exam-seed").status_code == 404


@pytest.mark.parametrize("name", ["field", "a-copy"])
def test_practice_avoids_every_sheet_even_with_few_variants(tmp_path, name):
    students = [Student(str(number)) for number in range(80)]
    make_exam(tmp_path, DIE, students[:4])
    (tmp_path / f"{name}.yaml").write_text(DIE, encoding="utf-8")
    exercise = quizgen.load(tmp_path / f"{name}.yaml")
    with ExamStore(tmp_path / "out") as store:
        dealer = Dealer(store)
        taken = {sheet.variants[0].given["n"] for sheet in store.sheets(store.exam())}
        dealt = {dealer.variant(exercise, new_code()).given["n"] for _ in range(30)}
        assert dealt <= set(range(1, 7)) - taken
        generate(tmp_path / "exam.yaml", students, tmp_path / "out", pdf=False)
        assert dealer.variant(exercise, new_code()) is None
        assert (
            create_app([tmp_path / "exercises"], store).test_client().get(PAGE).status_code == 409
        )


def test_exercise_text_cannot_carry_script(tmp_path):
    hostile = FIELD.replace("A field is", "<script>alert(1)</script> [x](javascript:alert(1))")
    (tmp_path / "field.yaml").write_text(hostile.replace("A field,", "<i>x</i>,"), encoding="utf-8")
    page = create_app([tmp_path]).test_client().get(PAGE).text
    assert "&lt;script&gt;alert" in page
    assert not re.search(r'<script>|<i>|href="javascript', page)
