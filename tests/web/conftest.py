import shutil

import pytest

from quizgen.exam import hand_in
from quizgen.exam.store import ExamStore
from quizgen.web.app import create_app
from tests.web.sites import make_exam


@pytest.fixture(scope="session")
def generated(tmp_path_factory):
    return make_exam(tmp_path_factory.mktemp("generated"))


@pytest.fixture
def folder(generated, tmp_path):
    return shutil.copytree(generated, tmp_path / "course")


@pytest.fixture
def store(folder):
    with ExamStore(folder / "out") as opened:
        yield opened


@pytest.fixture
def ada(store):
    return store.sheet(store.exam(), "ada")


@pytest.fixture
def link(store, ada):
    """Ada's link, with hand-in open."""
    hand_in.set_times(store, "now", "+1h")
    return f"/exam/{ada.token}"


@pytest.fixture
def app(folder, store):
    return create_app([folder / "exercises"], store)


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def instructor(app, store):
    signed_in = app.test_client()
    signed_in.get(f"/instructor/key/{store.setting('instructor_token')}")
    return signed_in
