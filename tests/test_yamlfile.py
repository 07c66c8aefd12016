import pytest

from quizgen.errors import QuizgenError
from quizgen.yamlfile import parse_yaml, read_source


def test_scalars_stay_as_typed():
    node = parse_yaml("a: 45:03:48\nb: 010\nc: 1e-3\nno: no\nd: 2027-01-15\n", "f")
    assert node.plain() == {"a": "45:03:48", "b": "010", "c": "1e-3", "no": "no", "d": "2027-01-15"}


def test_aliases_and_merges_work():
    node = parse_yaml("a: &x {u: m, v: 1}\nb: {<<: *x, v: 2}\n", "f")
    assert node.plain()["b"] == {"u": "m", "v": "2"}


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("a: 1\nb: 2\na: 3\n", "f:3: 'a' is repeated; it is already on line 1"),
        ("a:\n\tb: 1\n", "f:2: .*not tabs"),
        ("a: 1\nb: [1, 2\nc: 3\n", "f:2: .*brackets"),
        ("a: 1\nb: note: this\n", "f:2: .*quotes"),
        ('a: "$\\sin x$"\n', "f:1: .*single quotes"),
        ("a: {{ x }}\n", "f:1: .*quotes"),
        ("a: 1\nb: \x00\n", "f:2: .*not text"),
        ("a: !!python/object/apply:os.system [true]\n", "f:1: YAML tags are not allowed"),
        ("a: &a [*a]\n", "f:1: no '&a' comes before"),
        ("a: 1\n---\nb: 2\n", "f:3: a second document"),
        ("# nothing\n", "f:1: the file is empty"),
        ("a: " + "[" * 40 + "]" * 40, "f:1: nested more than"),
        (BOMB, "f:5: more than 50000 values"),
    ],
    ids=lambda text: text[:20],
)
def test_errors_name_the_line(source, message):
    with pytest.raises(QuizgenError, match=message):
        parse_yaml(source, "f")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_reads_a_file_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "f").write_bytes("a: 45° è\r\nb: 2\r\n".encode(encoding))
    assert read_source(tmp_path / "f") == "a: 45° è\nb: 2\n"


@pytest.mark.parametrize("content", ["b: Тест".encode("cp1251"), "b: 45°".encode() + b"\xff"])
def test_an_encoding_that_would_be_a_guess_is_refused(tmp_path, content):
    (tmp_path / "f").write_bytes(b"a: 1\n" + content)
    with pytest.raises(QuizgenError, match=":2: this line is not UTF-8"):
        read_source(tmp_path / "f")


def test_no_break_spaces_may_indent(tmp_path):
    (tmp_path / "f").write_text("a:\n_ b:_1_m\n__c:\n__-_x\n".replace("_", "\u00a0"), "utf-8")
    assert parse_yaml(read_source(tmp_path / "f"), "").plain() == {
        "a": {"b": "1\u00a0m", "c": ["x"]}
    }


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "f").write_bytes(b"#" * 1_000_001)
    with pytest.raises(QuizgenError, match="larger than the limit of 1 MB"):
        read_source(tmp_path / "f")
