"""Chromium for a test. Any script error, policy error or request to another host fails it."""

import shutil
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True}


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "these tests need Chromium on PATH"
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@contextmanager
def visitor(browser, address, **options):
    faults = []
    with browser.new_context(base_url=address, **{"locale": "en", **options}) as context:
        context.on("weberror", lambda fault: faults.append(fault.error))
        context.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        context.on("request", lambda r: address in r.url or faults.append(r.url))
        yield context.new_page()
    assert faults == []


def access_faults(page):
    found = Axe().run(page).response["violations"]
    return [(each["id"], [node["html"][:120] for node in each["nodes"][:3]]) for each in found]


def cut_off(page):
    """Its saves fail until it is reloaded. A route would let through the one sent as it closes."""
    page.evaluate("() => { window.fetch = () => Promise.reject(new TypeError('offline')) }")
