import gzip
import io
import shutil
import zipfile

import pytest

from quizgen.web.practice.standalone import runtime
from tests.desk.courses import FIELD
from tests.support.hosting import hosting


def unpacked(site):
    """All that a student could read of the exercises."""
    (engine,) = site.glob("*/engine.bin")
    with zipfile.ZipFile(io.BytesIO(gzip.decompress(engine.read_bytes()))) as archive:
        inner = b"".join(archive.read(name) for name in archive.namelist())
    return inner + b"".join(p.read_bytes() for p in site.rglob("*") if p.suffix not in ("", ".bin"))


def test_an_exam_gives_its_exercises_and_nothing_of_its_own(cli, tmp_path):
    (tmp_path / "field.yaml").write_text(FIELD)
    (tmp_path / "roster.csv").write_text("id,name\n7001,Ada Provetta\n")
    (tmp_path / "exam.yaml").write_text(
        "title: Midterm\nseed: kept-from-students\n"
        "exercises: [{use: field.yaml, given: {a: 77.7321}}]\n"
    )
    result = cli.run("export", "practice", "exam.yaml", "--out", "site")
    assert "every formula" in result.stdout
    assert "anyone can solve it" in result.stderr
    content = unpacked(tmp_path / "site")
    assert b"2 * (a + b)" in content
    for private in ("kept-from-students", "77.7321", "Provetta", str(tmp_path)):
        assert private.encode() not in content


def test_a_new_export_replaces_only_its_own_files(cli, tmp_path):
    site = tmp_path / "site"
    (tmp_path / "field.yaml").write_text(FIELD)
    cli("export", "practice", "field.yaml", "--out", site)
    (site / "CNAME").write_text("mine")
    cli("export", "practice", "pole-radii", "--lang", "it", "--out", site)
    assert b"A rectangular field" not in unpacked(site)
    assert [path.parent.name for path in site.glob("*/*/index.txt")] == ["it"]
    assert (site / "CNAME").read_text() == "mine"
    (site / "index.html").write_text("My page")
    assert "another site" in cli.error("export", "practice", "pole-radii", "--out", site)
    assert (site / "index.html").read_text() == "My page"


def test_an_exercise_with_a_wrong_key_is_refused(cli, tmp_path):
    (tmp_path / "field.yaml").write_text(FIELD.replace("a * b,", "sqrt(a - b),"))
    assert "field.yaml" in cli.error("export", "practice", "field.yaml", "--out", "site")
    assert not (tmp_path / "site").exists()


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """A copy of the cache, and on loopback a mirror of it, for a computer without npm."""
    runtime.runtime_files()
    served = shutil.copytree(runtime.cache_folder(), tmp_path / "mirror")
    monkeypatch.setenv("QUIZGEN_CACHE", str(tmp_path / "cache"))
    shutil.copytree(served, runtime.cache_folder())
    monkeypatch.setattr(shutil, "which", lambda _: None)
    with hosting(served) as address:
        monkeypatch.setattr(runtime, "MIRROR", address)
        yield served


def test_a_damaged_runtime_is_fetched_again_and_only_once(mirror):
    genuine = (mirror / "pyodide.mjs").read_bytes()
    (runtime.cache_folder() / "pyodide.mjs").write_bytes(genuine[:100])
    assert runtime.runtime_files()["pyodide.mjs"] == genuine
    (mirror / "pyodide.mjs").unlink()
    assert runtime.runtime_files()["pyodide.mjs"] == genuine


def test_a_changed_or_missing_download_is_refused(mirror, cli):
    (runtime.cache_folder() / "pyodide.mjs").unlink()
    (mirror / "pyodide.mjs").write_text("something else")
    assert "checksum" in cli.error("export", "practice", "pole-radii")
    assert not (runtime.cache_folder() / "pyodide.mjs").exists()
    (mirror / "pyodide.mjs").unlink()
    assert "needs the internet" in cli.error("export", "practice", "pole-radii")
