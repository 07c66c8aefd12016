"""Every example in the manual works, and every command and link in it exists."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml
from PIL import Image

from quizgen.course.model import parse_course
from quizgen.resources import BUILTIN_TEMPLATES, MANUAL
from tests.support.samples import ROOT, pdf_pages, write

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def read(text):
    return yaml.load(text, yaml.BaseLoader)


EXAMPLES = [
    pytest.param(text, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, text in enumerate(blocks(page, "yaml"), 1)
]
# What the reference's fragments take for granted.
GIVENS = read("""
{T: {range: [100, 300], unit: ft}, L: {range: [5, 9], unit: m}, F: {choose: [-3, 2, 7]},
 Z: {choose: [-3, 2]}, total: {choose: [400, 600]}, r: {range: [3, 9], unit: m},
 x: {range: [2, 9]}, s: {range: [2, 9]}, a: {range: [2, 9]}, b: {range: [2, 9]},
 alpha: {kind: angle, range: [10°, 40°]}, W: {range: [0.990, 0.999]},
 ell: {kind: ellipsoid, choose: [hayford, wgs84]},
 t: {values: [1, 2, 3]}, v: {count: 3, range: [5, 20]},
 d: {count: 3, range: [50, 90]}, E: {count: 3, range: [0, 90]}, N: {count: 3, range: [0, 90]},
 P: {range: [900, 990]}, R: {range: [50, 60]}, i: 0.05, n: 4,
 land: {rows: [{name: Italy, capital: Rome}, {name: Peru, capital: Lima}]}}
""")
MY_TRAVERSE = """
title: T
given:
  d: {count: 3, range: [50, 150], step: 0.1}
  metal: {rows: [{name: steel, k: 1}, {name: invar, k: 2}, {name: brass, k: 3}]}
statement: "{{ d }} {{ metal.name }} {{ metal.k }}"
steps:
  p: {ask: Sum, formula: sum(d) * metal.k, tolerance: 0.01}
"""
FIELD_TO_CORRECT = """\
title: A field
given: {a: 30, b: 40}
statement: "{{ a }} by {{ b }}"
steps:
  area: {ask: Area, formula: a + b, tolerance: 0.5}
  shape: {ask: Its shape, word: rectangle}
"""


def as_exercise(fragment, text):
    """A fragment holds an exercise's keys, or some steps, or some givens."""
    if not fragment.keys() & {"given", "steps", "figure", "figures"}:
        are_steps = any({"ask", "iterate"} & entry.keys() for entry in fragment.values())
        fragment = {"steps" if are_steps else "given": fragment}
    steps = fragment.get("steps", {})
    needed = set(re.findall(r"\w+", text)) - {*steps, *fragment.get("figure", {}).get("let", ())}
    given = {name: GIVENS[name] for name in GIVENS if name in needed} | fragment.get("given", {})
    if "time" in str(given.get("start")):
        given |= {"d": "120", "v": "80"}
    for step in steps.values():
        if "ask" in step and "formula" in step and "options" not in step:
            step.setdefault("tolerance", "0.01")
    shown = [
        f"{{{{ {name}{column} }}}}"
        for name, entry in given.items()
        if "hidden" not in entry
        for column in ([f".{key}" for key in entry["rows"][0]] if "rows" in entry else [""])
    ]
    return {
        "title": "T",
        "statement": " ".join([*shown, "{{ last }}"]),
        **fragment,
        "given": given | {"last": {"range": ["1", "99"]}},
        "steps": steps | {"twice": {"ask": "Twice", "formula": "2 * last", "tolerance": "0"}},
    }


@pytest.mark.parametrize("text", EXAMPLES)
def test_each_yaml_example(cli, text):
    example = read(text)
    shutil.copy(BUILTIN_TEMPLATES / "patterns" / "beam.svg", ".")
    for name in ("tape.png", "beam.png"):
        Image.new("RGB", (600, 300), "grey").save(name)
    for name in ("my-traverse", "my-exercise", "slope"):
        write(f"{name}.yaml", MY_TRAVERSE)
    if isinstance(example, list):
        example = {"title": "T", "exercises": example}

    if "assessments" in example:
        assert [*parse_course(Path(), text).assessments] == [*example["assessments"]]
    elif "corrected" in example:
        write("exercises/field.yaml", FIELD_TO_CORRECT)
        write("exam.yaml", f"title: T\nexercises: [field]\n{text}")
        cli("generate", "exam.yaml", "--count=1", "--out=o", "--no-pdf")
        (student,) = json.loads(Path("o/key.json").read_text("utf-8"))["students"]
        assert "1200" in json.dumps(student)
    elif "titles" in example:
        write("templates/titles/nl.yaml", text)
        write("class.csv", "Achternaam,Voornaam,Studentnummer\nProef,Ada,77\n")
        write("exam.yaml", "title: T\nexercises: [pole-radii]\n")
        cli("generate", "exam.yaml", "--roster", "class.csv", "--out", "out", "--no-pdf")
        (student,) = json.loads(Path("out/key.json").read_text("utf-8"))["students"]
        assert (student["id"], student["name"]) == ("77", "Ada Proef")
    elif "exercises" in example:
        write("exam.yaml", json.dumps(example, ensure_ascii=False))
        assert "2 student(s)" in cli("generate", "exam.yaml", "--count=2", "--out=o", "--no-pdf")
    elif "title" in example:
        write("example.yaml", text)
        assert "0 error(s), 0 warning(s)" in cli("check", "example.yaml")
    else:
        write("example.yaml", json.dumps(as_exercise(example, text), ensure_ascii=False))
        assert "0 error(s)" in cli("check", "example.yaml")


def test_the_cookbook_holds_each_pattern_of_the_editor():
    patterns = [path.read_text("utf-8") for path in BUILTIN_TEMPLATES.glob("patterns/*.yaml")]
    assert patterns
    assert set(patterns) <= set(blocks(DOCS / "cookbook.md", "yaml"))


def test_the_python_example(capsys):
    (example,) = [text for page in PAGES for text in blocks(page, "python")]
    exec(example, {})
    assert 6.33e6 < float(capsys.readouterr().out.split()[0]) < 6.41e6


def test_the_tutorial_works_as_written(cli):
    """A block after a `file name`: line is that file; a shell block is run."""
    tutorial = (DOCS / "tutorial.md").read_text("utf-8")
    found = re.findall(r"(?:`([\w.-]+)`:\n\n)?```(\w*)\n(.*?)```", tutorial, re.DOTALL)
    said = ""
    for name, language, content in found:
        if name:
            write(name, content)
        elif language == "sh":
            commands = [shlex.split(line) for line in content.splitlines()]
            said = "".join(cli(*words[1:]) for words in commands if words[1] != "preview")
        else:
            assert all(line.strip() in said for line in content.splitlines()), said
    assert "Horizontal distance" in pdf_pages("printed/print.pdf")[0]
    assert Path("printed/feedback/001.pdf").exists()


def test_every_command_and_option_exists(cli):
    text = "\n".join(page.read_text("utf-8") for page in PAGES).replace("\\\n", "")
    text = "\n".join(code.strip("`") for code in re.findall(r"```.*?```|`.*?`", text, re.DOTALL))
    command = r"^quizgen ((?:export |lti )?[a-z][a-z-]+)( [^`\n#]*)?"
    uses = re.findall(command, text, re.MULTILINE)
    assert len(uses) > 30
    helps = {command: cli(*command.split(), "--help") for command, _ in uses}
    for command, rest in uses:
        assert all(option in helps[command] for option in re.findall(r"--[a-z-]+", rest)), rest


def test_the_readme_links_to_files_that_exist():
    """`make manual` does the same for the other pages."""
    links = re.findall(r'(?:\]\(|src=")(docs/[^)"#]+)', PAGES[0].read_text("utf-8"))
    assert len(links) > 10
    assert [link for link in links if not (ROOT / link).is_file()] == []


def test_the_site_needs_no_other_host():
    pages = [*MANUAL.rglob("*.html")]
    assert len(pages) >= len(PAGES)
    for page in pages:
        assert not re.search(r'<(script|link|img)[^>]*="(https?:)?//', page.read_text("utf-8"))
