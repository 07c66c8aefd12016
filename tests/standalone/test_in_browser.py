"""The exported site in Chromium, on a host that only serves files."""

import random
import re
import shutil
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

import quizgen
from quizgen.exercise.bank import exercise_files
from quizgen.exercise.solve import solved_columns
from quizgen.marking.scenarios import carried_on, with_mistake
from quizgen.resources import BUILTIN_EXERCISES
from quizgen.web.app import create_app
from quizgen.web.practice.codes import Dealer
from quizgen.web.practice.standalone.export import FIRST_CODE
from tests.desk.courses import FIELD
from tests.support.hosting import hosting
from tests.support.running import Quizgen

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}
PATH = "pluginfile.php/27/mod resource/content/3"
KEY = re.compile(r'<span class="value key">.*?</span>|<dd>.*?</dd>')
FIGURE = re.compile(r"<svg.*?</svg>", re.DOTALL)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "these tests need Chromium on PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@contextmanager
def visiting(browser, host):
    """Any script error fails the test, and so does a request to another host."""
    faults, context = [], browser.new_context(**PHONE)
    context.set_default_timeout(120_000)
    expect.set_options(timeout=120_000)
    context.on("request", lambda r: r.url.startswith((host, "data:")) or faults.append(r.url))
    page = context.new_page()
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Error" in line.text and faults.append(line.text))
    yield page
    context.close()
    assert not faults


def students(variant, language, rng):
    """Typed answers: all right; a named mistake and a slip, each carried on; and careless ones."""
    exercise, keys = variant.exercise, solved_columns([variant])
    measured = [step for step in exercise.asked if step.formula]
    slipped = rng.choice(measured[:3])
    works = [keys, carried_on(exercise, keys, slipped, keys[slipped.name] * 1.013)]
    if named := [(step, each) for step in measured for each in step.mistakes]:
        works.append(with_mistake(exercise, keys, *rng.choice(named)))

    def typed(values):
        found = {part.name: (part, float(part.key(values)[0])) for part in exercise.questions}
        return {
            name: part.kind.show(part, value, language)
            for name, (part, value) in found.items()
            if value == value and not part.kind.by_hand
        }

    habits = [
        lambda text: re.sub(r"(\d)[.,]\d+", r"\1", text),
        lambda text: re.sub(r" m$", " furlong", text).replace("°", " "),
        lambda text: f"-{text}",
        lambda text: f"{text} ??",
    ]
    return [*map(typed, works), {n: rng.choice(habits)(t) for n, t in typed(keys).items()}]


def test_the_whole_bank_is_marked_as_the_installed_marker_does(browser, tmp_path):
    Quizgen()("export", "practice", BUILTIN_EXERCISES, "--out", tmp_path / PATH)
    served, rng, verdicts = create_app([BUILTIN_EXERCISES]).test_client(), random.Random(1), []
    with hosting(tmp_path) as host, visiting(browser, host) as page:
        page.goto(f"{host}/{PATH}/index.html")
        assets = tmp_path / PATH / page.evaluate("settings.assets")
        listed = page.evaluate("settings.exercises")
        assert set(listed) == set(exercise_files([BUILTIN_EXERCISES]))

        def ask(method, **values):
            return page.evaluate("([method, values]) => ask(method, values)", [method, values])

        for number, name in enumerate(listed):
            language = quizgen.get_language(("en", "it", "es", "fr", "de", "pt")[number % 6])
            where = {"language": language.code, "name": name, "code": FIRST_CODE}
            prepared = (assets / language.code / f"{number}.txt").read_text("utf-8")
            assert FIGURE.sub("", ask("variant", **where)["html"]) == FIGURE.sub("", prepared), name
            where["code"] = code = "".join(rng.choices("bcdfghjkm", k=8))
            variant = Dealer(None).variant(quizgen.load(name), code)
            for index, typed in enumerate(students(variant, language, rng)):
                form = {f"answer-{field}": text for field, text in typed.items()}
                form |= {} if index else {"solution": "asked"}
                regions = ask("check", **where, form=form, progress="")["regions"]
                for field, mark in quizgen.mark(variant, typed, language).items():
                    if typed.get(field):
                        assert f'"verdict {mark.verdict}"' in regions[f"verdict-{field}"], name
                        verdicts.append(str(mark.verdict))
                address = f"/practice/{name}/{code}?lang={language.code}"
                expected = served.post(address, data=form, headers={"Accept": "application/json"})
                # The working may differ in its noise, such as an iteration's last residual.
                solutions = regions.pop("solution"), expected.json["solution"]
                assert KEY.findall(solutions[0]) == KEY.findall(solutions[1]), name
                assert regions == {key: expected.json[key] for key in regions}, (name, typed)
    print(len(verdicts), "answers:", {each: verdicts.count(each) for each in set(verdicts)})
    assert {"correct", "follow_through", "wrong", "unreadable"} <= set(verdicts)


def test_a_student_starts_at_once_and_comes_back_offline(browser, tmp_path):
    (tmp_path / "campo è #1.yaml").write_text(FIELD, "utf-8")
    Quizgen()("export", "practice", tmp_path, "pole-radii", "--out", tmp_path / "www" / PATH)

    def area(page):
        a, b = map(int, re.findall(r"\d+", page.inner_text(".statement")))
        return a * b, 2 * (a + b)

    with hosting(tmp_path / "www") as host, visiting(browser, host) as page:
        held = []
        page.route("**/python.bin", lambda route: held.append(route))
        page.goto(f"{host}/{PATH}/")
        page.click("li >> text=A field")
        expect(page.locator("#engine")).to_contain_text("You can start now")
        first = area(page)
        page.fill("#answer-area", f"{first[0] / 10_000} ha")
        page.keyboard.press("Enter")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.unroute("**/python.bin")
        expect(page.locator("#said-area .verdict.correct")).to_be_visible()
        expect(page.locator("#engine")).to_be_hidden()
        page.fill("#answer-fence", str(first[1]))
        expect(page.locator(".outcome.done")).to_be_visible()
        assert not Axe().run(page).response["violations"]
        page.click(".languages >> text=IT")
        expect(page.locator("#said-area")).to_contain_text("Corrett")
        assert area(page) == first
        page.wait_for_function("() => navigator.serviceWorker.controller?.scriptURL.endsWith('it')")
        page.click(".languages >> text=EN")
        page.wait_for_function("() => navigator.serviceWorker.controller.scriptURL.endsWith('en')")

        # The same browser, once the host has gone.
        shutil.rmtree(tmp_path / "www")
        page.context.set_offline(True)
        page.goto(f"{host}/{PATH}/index.html")
        expect(page.locator("a.solved")).to_contain_text("A field")
        page.click("a.solved")
        expect(page).not_to_have_url(re.compile(f"({FIRST_CODE}|%231)$"))
        page.fill("#answer-area", str(area(page)[0] + 7))
        page.keyboard.press("Enter")
        expect(page.locator("#said-area .verdict.wrong")).to_be_visible()
        expect(page.locator("a:visible", has_text="New numbers")).to_have_count(1)
        page.click("text=Show the whole solution")
        expect(page.locator("#solution ~ * a", has_text="New numbers")).to_be_visible()

        # With an engine that never starts, each visit still shows something.
        page.add_init_script("window.Worker = class { postMessage() {} }")
        shown = area(page)
        page.reload()
        assert area(page) == shown
        page.goto(f"{host}/{PATH}/index.html#/pole-radii/{FIRST_CODE}")
        expect(page.locator("h1")).not_to_have_text("A field")
        page.goto(f"{host}/{PATH}/index.html#/pole-radii/33333333")
        page.reload()
        expect(page.locator("#engine.alone")).to_have_text("Loading…")
