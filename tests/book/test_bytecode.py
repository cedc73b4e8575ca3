"""The bytecode that the site ships, and what the build does when it cannot make any."""

import zipfile

import pytest

from book.tooling import bytecode
from book.tooling.bytecode import OVERLAYS, STANDARD_LIBRARY, compile_bytecode
from tests.browser.contents import FOLDER

CHECKED_HASH = (3).to_bytes(4, "little")  # the flags of PEP 552


@pytest.fixture
def broken_pyodide(tmp_path):
    folder = tmp_path / "pyodide"
    folder.mkdir()
    (folder / "pyodide.mjs").write_text("throw new Error('no WebAssembly here');")
    (folder / "pyodide-lock.json").write_text("{}")
    (folder / STANDARD_LIBRARY).write_bytes(b"the plain library")
    return folder


@pytest.mark.parametrize(("has_wheels", "cause"), [(True, "no WebAssembly"), (False, "wheels")])
def test_without_bytecode_the_site_still_gets_its_archives(
    broken_pyodide, tmp_path, capfd, has_wheels, cause
):
    for _ in range(2):  # a failure is not remembered as done
        folder = compile_bytecode(broken_pyodide, tmp_path / "bytecode", has_wheels)
        assert cause in "".join(capfd.readouterr())
    assert (folder / STANDARD_LIBRARY).read_bytes() == b"the plain library"
    assert not any(zipfile.ZipFile(folder / name).namelist() for name in OVERLAYS)


def test_it_is_compiled_again_only_for_another_release(broken_pyodide, tmp_path, monkeypatch):
    runs = []
    monkeypatch.setattr(bytecode, "_run_compiler", lambda *folders: runs.append(folders) or "")
    for lock, expected in (("{}", 1), ("{}", 1), ('{"newer": 1}', 2)):
        (broken_pyodide / "pyodide-lock.json").write_text(lock)
        compile_bytecode(broken_pyodide, tmp_path / "bytecode", True)
        assert len(runs) == expected


@pytest.fixture
def static():
    if not (FOLDER / "index.html").exists():
        pytest.skip("the site is not built: run 'python run.py build'")
    return FOLDER / "_static"


@pytest.mark.browser
def test_the_compiled_standard_library_has_every_module_of_the_plain_one(static):
    plain, compiled = (
        zipfile.ZipFile(static / folder / STANDARD_LIBRARY).namelist()
        for folder in ("pyodide", "bytecode")
    )
    assert sorted(name.replace(".pyc", ".py") for name in compiled) == sorted(plain)
    assert "json/decoder.pyc" in compiled


@pytest.mark.browser
@pytest.mark.parametrize("module", ["numpy/_core/numeric", "matplotlib/axes/_axes"])
def test_a_package_has_bytecode_that_python_checks_against_its_source(static, module):
    folder, _, name = module.rpartition("/")
    with zipfile.ZipFile(static / "bytecode" / f"{module.partition('/')[0]}.zip") as archive:
        (path,) = (path for path in archive.namelist() if f"/{folder}/__pycache__/{name}." in path)
        assert archive.read(path)[4:8] == CHECKED_HASH
