import pytest

from quizgen.errors import QuizgenError
from quizgen.exam.definition.load import load_exam, read_blueprint
from quizgen.exam.definition.variants import draw_sheets
from quizgen.exam.store import ExamStore, as_stored, create_store
from quizgen.exam.students import Student
from quizgen.workflows.generating import generate

PIPE = """\
title: A pipe
given:
  d: {range: [800, 6000], step: 100, unit: cm}
statement: Its diameter is {{ d }}.
steps:
  r: {ask: Radius, formula: d / 2, unit: cm, tolerance: 0.1}
"""
CLASS = [Student("7001", "Ada Prova"), Student("7002", "Bruno Finto")]


def exam_file(folder, setting, language="it"):
    (folder / "pipe.yaml").write_text(PIPE)
    entry = f"{{use: pipe, given: {{d: {setting}}}}}"
    (folder / "exam.yaml").write_text(f"title: T\nlanguage: {language}\nexercises: [{entry}]\n")
    return folder / "exam.yaml"


@pytest.mark.parametrize(
    ("setting", "advice"),
    [
        ("['100', '150', '200']", r"write d: {choose: \[100, 150, 200\]}"),
        ("{range: ['1.200', '4.800']}", "printed as 1,2, .* mean 1200"),
    ],
)
def test_a_narrowing_that_would_not_print_as_meant_is_refused(tmp_path, setting, advice):
    with pytest.raises(QuizgenError, match=advice):
        generate(exam_file(tmp_path, setting), CLASS, tmp_path / "out", pdf=False)
    assert not (tmp_path / "out").exists()


def test_an_exam_that_was_generated_with_one_keeps_its_numbers_and_takes_late_students(tmp_path):
    path, out = exam_file(tmp_path, "[100, 150]"), tmp_path / "out"
    exam = as_stored(read_blueprint(path))
    out.mkdir()
    create_store(out, exam, "seed", "00000000", draw_sheets(exam, "seed", CLASS[:1]), None)
    generate(path, CLASS, out, pdf=False)
    with ExamStore(out) as store:
        assert [s.variants[0].given["d"] for s in store.sheets(store.exam())] == [(100, 150)] * 2


@pytest.mark.parametrize(
    ("setting", "is_alike"),
    [("900", True), ("{range: [900, 950]}", True), ("{choose: [9, 8]}", False)],
)
def test_numbers_that_cannot_differ_bring_a_warning(tmp_path, setting, is_alike):
    path = exam_file(tmp_path, setting)
    warnings = generate(path, CLASS, tmp_path / "out", pdf=False).warnings
    assert ("same-numbers" in [each.code for each in warnings]) == is_alike
    assert load_exam(path).has_own_numbers != is_alike
