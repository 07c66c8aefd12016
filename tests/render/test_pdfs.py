"""PDFs are read back with Poppler and PDFium, which share no code with what writes them."""

import re
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
import zxingcpp

from quizgen.exam.definition.load import load_exam
from quizgen.exam.definition.variants import draw_sheets
from quizgen.exam.students import Student
from quizgen.language import get_language
from quizgen.render.blocks import presenters
from quizgen.render.document import Block, Document, Inset
from quizgen.render.feedback import solution_document
from quizgen.render.pdf import digits
from quizgen.render.pdf.compose import Composer
from quizgen.render.pdf.weasy import engine
from quizgen.render.sheets import sheet_document
from tests.support.running import Quizgen
from tests.support.samples import (
    BOX,
    HANDOUT_EXAM,
    ROOT,
    answers_file,
    box_exam,
    pdf_pages,
    printed_keys,
    read_key,
    write,
    write_table,
)


def images(pdf, scale=1.5):
    return [
        page.render(scale=scale, grayscale=True).to_numpy() for page in pypdfium2.PdfDocument(pdf)
    ]


def test_the_demo_prints_and_grades_a_class(tmp_path):
    folder = tmp_path / "demo"
    summary = Quizgen()("demo", folder)
    assert "29 graded, 1 absent" in summary
    assert "Copy flag: SIM029 gave the keys of SIM001" in summary
    assert (
        len(list(folder.glob("sheets/*.pdf"))) == len(list(folder.glob("feedback/*.pdf"))) + 1 == 30
    )

    # Each student starts on a right-hand page, and no exercise is split.
    everything = pdf_pages(folder / "print.pdf")
    assert [n % 2 for n, page in enumerate(everything) if "Pagina 1 di" in page] == [0] * 30
    key = read_key(folder)[11]
    sheet = pdf_pages(folder / "sheets" / "SIM012.pdf")
    assert all("Simulated student 12 · SIM012" in page for page in sheet)
    assert "15 gennaio 2027" in sheet[0]
    questions = [page for page in sheet if "Correzione" not in page]
    for exercise in key["exercises"]:
        labels = [question["label"] for question in exercise["questions"]]
        assert sorted({sum(f" {x} " in page for x in labels) for page in questions}) == [
            0,
            len(labels),
        ]

    # The sheet holds this student's own numbers, and the key theirs.
    for name in "XYZ":
        given = f"{key['exercises'][5]['given'][name]:.3f}".replace(".", ",").replace("-", "−")
        assert f"{name} = {given} m" in " ".join(sheet)
    entry = re.search("SIM012 (.*?) SIM013", " ".join(pdf_pages(folder / "key.pdf")))[1]
    feedback = " ".join(pdf_pages(folder / "feedback" / "SIM012.pdf"))
    for label, printed in printed_keys(folder)["SIM012"].items():
        assert f"{label} {printed}" in entry
        assert f"= {printed}" in feedback
    assert all(word in feedback for word in ("hai scritto", "letto come", "Iterazione", "Voto"))


def test_reused_blocks_look_exactly_as_if_laid_out_alone(monkeypatch):
    exam = load_exam(HANDOUT_EXAM)
    sheets = draw_sheets(exam, "1", [Student(f"10{n}", "Ada Prova") for n in range(5)])
    documents = []
    for sheet, views in zip(sheets, presenters(exam, sheets), strict=True):
        documents += [
            sheet_document(exam, sheet, views, None, ""),
            solution_document(exam, sheet, views),
        ]
    reused = Composer(documents, (210, 297), exam.language).file([8, 9])
    monkeypatch.setattr(digits, "shape_and_digits", lambda html: (html, ""))
    alone = Composer(documents[8:], (210, 297), exam.language).file([0, 1])
    for first, second in zip(images(reused), images(alone), strict=True):
        assert np.array_equal(first, second)


@pytest.mark.parametrize("markup", ["<i>{}</i>", "<b><i>{}</i></b>"])
def test_a_text_looks_the_same_whatever_scripts_the_class_wrote_in(markup):
    def pages(texts):
        documents = [Document("T", (Block(markup.format(t)),), Inset("")) for t in texts]
        composer = Composer(documents, (210, 297), get_language("en"))
        return [images(composer.file([index]))[0] for index in range(len(texts))]

    texts = ["محمد", "😀", "אבג", "Բարեւ", "⇒ ∞"]
    for text, among_others in zip(texts, pages(texts), strict=True):
        assert np.array_equal(among_others, pages([text])[0]), text


@pytest.mark.parametrize(
    "style", ["font-family: sans-serif", "font-variant-numeric: oldstyle-nums"]
)
def test_digits_that_cannot_be_swapped_are_laid_out_one_by_one(tmp_path, style):
    texts = ["1111", "2468", "9070"]
    blocks = tuple(Block(f'<p style="{style}">{text}</p>') for text in texts)
    composer = Composer([Document("T", blocks, Inset("x"), False)], (210, 297), get_language())
    (tmp_path / "t.pdf").write_bytes(composer.file([0]))
    assert pdf_pages(tmp_path / "t.pdf") == ["1111 2468 9070 x"]


def test_letter_paper_a_long_exercise_and_no_answer_page(cli):
    long = BOX.replace("A floor", '"' + "A paragraph.\\n\\n" * 120).replace("{{ d }}.", '{{ d }}."')
    box_exam(cli, pdf=True, settings="paper: Letter\nanswer_page: false\n", source=long)
    pages = pdf_pages("out/sheets/002.pdf")
    assert " ".join(pages).count("A paragraph.") == 120
    assert "Volume" in pages[-1]
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    assert pypdfium2.PdfDocument("out/sheets/002.pdf")[0].get_size() == pytest.approx((612, 792))


def test_the_hand_in_link_is_a_qr_code(cli):
    box_exam(cli, pdf=True, settings="hand_in_url: https://exam.example.org/\n", students=1)
    (code,) = zxingcpp.read_barcodes(images("out/sheets/001.pdf", scale=3)[0])
    assert re.fullmatch(r"https://exam\.example\.org/exam/[\w-]{22}", code.text)


def test_names_and_answers_stay_text_everywhere(cli):
    name, answer = '=1+1 <b data-slot="7">{{ 7*7 }}</b> & $x$ Жо', "<script>alert(1)</script>"
    write("box.yaml", BOX), write("exam.yaml", "title: <i>T</i>\nexercises: [box.yaml]\n")
    roster = write_table("roster.csv", [("id", "name"), ("../con", name)])
    cli("generate", "exam.yaml", "--roster", roster, "--out", "out")
    cli("grade", "out", answers_file({"../con": {"1a": answer, "1b": "1 \x1b[2J"}}))
    (sheet,), (feedback,) = Path("out/sheets").iterdir(), Path("out/feedback").iterdir()
    assert all(text in pdf_pages(sheet)[0] for text in (name, "<i>T</i>"))
    assert answer in pdf_pages(feedback)[0]
    report = Path("out/report.html").read_text("utf-8")
    assert "&lt;script&gt;alert(1)" in report
    assert not any(tag in report for tag in ("<script", "<b data", "<i>"))
    assert "'=1+1" in Path("out/grades.csv").read_text("utf-8")
    assert "\x1b" not in cli("grade", "out", "--no-pdf")


def test_only_changed_feedback_is_written_again(cli):
    cli("grade", "out", answers_file(box_exam(cli)))
    before = {path.name: path.stat().st_mtime_ns for path in Path("out/feedback").iterdir()}
    cli("override", "out", "002", "1a", "1", "--reason", "Late by a day")
    cli("grade", "out")
    after = {path.name: path.stat().st_mtime_ns for path in Path("out/feedback").iterdir()}
    assert [name for name in before if before[name] != after[name]] == ["002.pdf"]
    assert "Late by a day" in pdf_pages("out/feedback/002.pdf")[0]
    cli("grade", "out", answers_file({"003": {"1a": "", "1b": ""}}), "--force")
    assert not Path("out/feedback/003.pdf").exists()


def test_solutions_need_no_grading_and_the_key_follows_corrections(cli):
    keys = box_exam(cli, pdf=True)
    cli("solutions", "out")
    assert keys["003"]["1b"] in pdf_pages("out/solutions/003.pdf")[0]
    cli("regrade", "out", "--formula", "1b=half * 8", "--yes")
    corrected = printed_keys("out")["003"]["1b"]
    assert corrected != keys["003"]["1b"]
    assert corrected in pdf_pages("out/key.pdf")[0]


def test_a_user_s_template_comes_first(cli):
    shutil.copytree(ROOT / "templates" / "print", "templates/print")
    sheet = Path("templates/print/sheet.html")
    sheet.write_text(sheet.read_text("utf-8").replace("<h1>", "Our University<h1>"), "utf-8")
    box_exam(cli, pdf=True, students=1)
    assert pdf_pages("out/sheets/001.pdf")[0].startswith("Our University")


def test_a_style_that_adds_a_page_of_its_own_is_explained(cli):
    shutil.copytree(ROOT / "templates" / "print", "templates/print")
    with Path("templates/print/print.css").open("a") as styles:
        styles.write('body::before {content: "x"}')
    box_exam(cli, pdf=False, students=1)
    assert "print.css: a rule adds content outside the texts" in cli.error("solutions", "out")


def test_weasyprint_reaches_neither_the_network_nor_other_files(tmp_path):
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    secret = tmp_path / "secret.svg"
    secret.write_text('<svg xmlns="http://www.w3.org/2000/svg"><text y="20">secret</text></svg>')
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        sources = [
            f"http://127.0.0.1:{server.server_port}/a.svg",
            secret.as_uri(),
            "../" * 12 + str(secret),
            "%2e%2e/" * 12 + str(secret),
            "file:///templates/" + "%2e%2e%2f" * 12 + str(secret),
            "data:image/svg+xml,"
            + secret.read_text().replace("secret", "allowed").replace('"', "'"),
        ]
        body = "".join(f'<img src="{source}">' for source in sources)
        engine.render_html(body, "en", "").write_pdf(tmp_path / "t.pdf")
        server.shutdown()
    assert (requests, pdf_pages(tmp_path / "t.pdf")) == ([], ["allowed"])


def test_the_key_keeps_labels_apart_from_values(cli):
    write("exam.yaml", "title: T\nexercises: [loan, closed-traverse]\n")
    cli("generate", "exam.yaml", "--count", "1", "--out", "out")
    page = pypdfium2.PdfDocument(Path("out/key.pdf").read_bytes())[0].get_textpage()
    text = page.get_text_range()
    for label in printed_keys("out")["001"]:
        start = text.index(label)
        first, last = (page.get_charbox(at, loose=True) for at in (start, start + len(label) - 1))
        _, bottom, right, top = last
        assert abs(first[1] - bottom) < 1, label
        # In points: nothing within half an em of it, and then its value.
        near, far = (
            page.get_text_bounded(right + 1, bottom + 4, right + d, top - 4) for d in (4, 25)
        )
        assert not near.strip() and far.strip(), label
