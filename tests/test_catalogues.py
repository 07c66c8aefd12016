"""The code's messages and the catalogues agree, and Italian has every one."""

import ast
import re
from functools import cache

import pytest
import yaml

from quizgen.plurals import stem_of
from tests.support.samples import ROOT

TRANSLATIONS = ROOT / "templates" / "translations"
TOPICS = sorted(path.stem for path in TRANSLATIONS.glob("en/messages/*.yaml"))
TAKE_A_KEY = ("Phrase", "Advice", "refusal")
# By the name that is called: which argument is the message.
TAKE_A_MESSAGE = {"QuizgenError": 0, ".error": 0, ".key_error": 0, "Finding": 1, "Misfit": 0}


@cache
def catalogue(code, topic):
    found = {}
    for path in TRANSLATIONS.glob(f"{code}/messages/{topic}.yaml" if topic else f"{code}/*.yaml"):
        found |= yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {f"{topic}.{key}" if topic else key: text for key, text in found.items()}


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


@cache
def sources():
    paths = (ROOT / "quizgen").rglob("*.py")
    return {p.relative_to(ROOT / "quizgen").as_posix(): p.read_text("utf-8") for p in paths}


@cache
def calls():
    """Each with its place, and the name that it calls; a method's starts with a full stop."""
    return [
        (f"{file}:{node.lineno}", getattr(node.func, "id", "") or f".{node.func.attr}", node)
        for file, source in sources().items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name | ast.Attribute)
    ]


def branches(node):
    if isinstance(node, ast.IfExp):
        return [*branches(node.body), *branches(node.orelse)]
    if isinstance(node, ast.BoolOp):
        return [each for value in node.values for each in branches(value)]
    return [node]


def is_plain_text(node):
    if isinstance(node, ast.BinOp):
        return any(map(has_words, (node.left, node.right)))
    return isinstance(node, ast.JoinedStr) or has_words(node)


def has_words(node):
    if isinstance(node, ast.JoinedStr):
        return any(map(has_words, node.values))
    if isinstance(node, ast.BinOp):
        return is_plain_text(node)
    return isinstance(node, ast.Constant) and bool(re.search("[a-z]{2}", str(node.value or "")))


def test_every_key_in_the_code_has_english_and_is_given_its_details():
    faults = []
    for place, name, call in calls():
        keys = branches(call.args[0]) if name in TAKE_A_KEY and call.args else ()
        given = {keyword.arg for keyword in call.keywords}
        for key in (each.value for each in keys if isinstance(each, ast.Constant)):
            text = catalogue("en", key.rpartition(".")[0]).get(key)
            if text is None or (None not in given and placeholders(text) - given):
                faults.append(f"{place} {key}")
    assert faults == []


def test_every_message_is_used():
    pages = (path.read_text("utf-8") for path in (ROOT / "templates").rglob("*.html"))
    written = "\n".join([*sources().values(), *pages])
    named = set(re.findall(r"""["']([\w-]+\.\w+)["']""", written))
    starts = tuple(re.findall(r"""f["']([\w-]+\.\w+_)\{""", written))
    keys = (key for topic in TOPICS for key in catalogue("en", topic))
    plain = {key: re.sub("(_on_page|_help)?(_one)?$", "", key) for key in keys}
    unused = [k for k in plain if not ({k, plain[k]} & named or k.startswith(starts))]
    assert unused == []


@pytest.mark.parametrize("topic", ["", *TOPICS])
def test_italian_has_every_message_with_its_placeholders(topic):
    def shapes(code):
        """A singular need not repeat its count, nor a translation a library's own words."""
        texts = catalogue(code, topic)
        return {
            key: placeholders(text) - {"english"}
            for key, text in texts.items()
            if stem_of(key) == key or stem_of(key) not in texts
        }

    assert shapes("it") == shapes("en")


def test_no_error_or_finding_is_given_plain_text():
    plain = [
        place
        for place, name, call in calls()
        if name in TAKE_A_MESSAGE
        if not ast.unparse(call.func).startswith("_log.")
        for message in call.args[TAKE_A_MESSAGE[name] :][:1]
        if any(map(is_plain_text, branches(message)))
    ]
    assert plain == []
