"""Calorifuge as a user installs it, from a wheel or a git URL, and runs it among files of their own."""

import json
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from hatch_build import MOVED
from tests.core.render.readers import read_quiz
from tests.support import EXERCISES, ROOT, free_port, running, serving

pytestmark = pytest.mark.slow

FUTURE_FILE = "exercises/_data/.tables/steel.dat"
USERS_SCRIPT = """
import core, calorifuge, dashboard, exercises
print(core.OWNER, dashboard.OWNER, exercises.OWNER, round(calorifuge.solve("critical-radius")["loss_bare"], 2))
"""


def run(*command, cwd):
    done = subprocess.run([*map(str, command)], cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def environment_with(folder, *requirements):
    """The scripts of a new environment. It borrows this one's libraries, but cannot see the checkout."""
    venv.create(folder)
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    scripts = Path(paths["scripts"])
    pip = [sys.executable, "-m", "pip", "--python", folder, "install", "--no-deps", "--no-build-isolation"]
    # Python does not read the .pth files of a folder named here, and so misses an editable Calorifuge.
    Path(paths["purelib"], "libraries.pth").write_text("\n".join(site.getsitepackages()))
    run(*pip, "--no-index", "--ignore-installed", *requirements, cwd=folder)
    find = f"from importlib.util import find_spec as f; print(f('calorifuge').origin, *map(f, {MOVED}))"
    assert run(scripts / "python", "-c", find, cwd=folder).strip() == (
        f"{Path(paths['purelib'], 'calorifuge', '__init__.py')} None None None"
    )
    return scripts


@pytest.fixture(scope="module", autouse=True)
def no_inherited_path():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PYTHONPATH", raising=False)
        yield


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copy")
    for name in ("calorifuge", *MOVED, "docs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__", "build"))
    for name in ("pyproject.toml", "hatch_build.py", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    (folder / FUTURE_FILE).parent.mkdir(parents=True)
    (folder / FUTURE_FILE).write_text("50")
    return folder


@pytest.fixture(scope="module")
def wheel(copy, tmp_path_factory):
    """`build` makes the sdist, then the wheel from it."""
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, cwd=copy)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module", params=["wheel", "git"])
def scripts(request, copy, tmp_path_factory):
    """With the tutorial's package beside it."""
    if request.param == "wheel":
        source = request.getfixturevalue("wheel")
    else:
        if not shutil.which("git"):
            pytest.skip("git is not on PATH")
        settings = ("user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false")
        for arguments in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
            run("git", *(word for each in settings for word in ("-c", each)), *arguments, cwd=copy)
        source = f"git+{copy.as_uri()}"
    return environment_with(tmp_path_factory.mktemp("env"), source, copy / "docs/cooling-ball")


@pytest.fixture
def home(tmp_path):
    """A user's folder, with modules named like the checkout's."""
    (tmp_path / "exercises").mkdir()
    for name in ("core.py", "dashboard.py", "exercises/__init__.py"):
        (tmp_path / name).write_text("OWNER = 'mine'")
    return tmp_path


@pytest.fixture(params=["script", "module"])
def program(request, scripts):
    return [scripts / "calorifuge"] if request.param == "script" else [scripts / "python", "-m", "calorifuge"]


def test_the_wheel_holds_one_package_with_every_file(wheel, copy):
    names = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    files = (path for name in ("calorifuge", *MOVED) for path in (copy / name).rglob("*") if path.is_file())
    sources = (path.relative_to(copy).as_posix().removeprefix("calorifuge/") for path in files)
    assert names == {f"calorifuge/{each}" for each in sources}
    assert {f"calorifuge/{FUTURE_FILE}", "calorifuge/dashboard/.streamlit/config.toml"} <= names
    assert "calorifuge/core/page/assets/page.js" in names


def test_a_script_imports_both_its_own_modules_and_calorifuge(scripts, home):
    (home / "script.py").write_text(USERS_SCRIPT)
    assert run(scripts / "python", "script.py", cwd=home).split() == ["mine", "mine", "mine", "14.66"]


def test_it_solves_batches_and_exports(program, home):
    origins = {row["id"]: row["origin"] for row in json.loads(run(*program, "list", "--json", cwd=home))}
    assert list(origins) == [*EXERCISES, "cooling-ball"]
    assert origins["cooling-ball"].startswith("calorifuge-cooling-ball 1.0")
    assert "= 14.66 W" in run(*program, "solve", "critical-radius", cwd=home)
    assert "3 match" in run(*program, "check", "cooling-ball", cwd=home)
    (home / "cases.csv").write_text("tag,r_pipe\na,8\n")
    row = json.loads(run(*program, "batch", "critical-radius", "cases.csv", "--json", cwd=home))
    assert row["results"]["loss_bare"]["value"] == pytest.approx(19.54, abs=0.005)
    run(*program, "export", "cooling-ball", "--format", "pdf", "-o", "ball.pdf", cwd=home)
    assert (home / "ball.pdf").read_bytes().startswith(b"%PDF")
    run(*program, "export", "tube-resistance", "--format", "moodle", "--variants", 2, "-o", "q.xml", cwd=home)
    assert len(read_quiz((home / "q.xml").read_bytes())[1]) == 2
    run(*program, "new", "wall", cwd=home)
    assert (home / "wall.py").exists()


def test_it_serves_an_installed_plugin_and_exports_from_the_page(program, home, visit):
    with serving(program=program, cwd=home) as server:
        visitor = visit(at=server, locale="fr")
        expect(visitor.page.locator("#card-cooling-ball")).to_contain_text("3 conformes")
        visitor.open("cooling-ball?question=2")
        expect(visitor.main.locator(".plot").last).to_contain_text("Time, t (h)")
        visitor.type("diameter", "2,5")
        expect(visitor.answer("duration")).to_contain_text("48,49")  # minutes: half of 1.616 h
        # The theme comes from the same file that turns usage statistics off.
        expect(visitor.page.locator("#side")).to_have_css("background-color", "rgb(246, 243, 239)")
        visitor.click("Exporter")
        visitor.click("Préparer le fichier")  # in a child process
        assert visitor.download("Télécharger")[1].startswith(b"%PDF")


def test_an_editable_install_runs_the_checkout(copy, tmp_path, home):
    venv.create(folder := tmp_path / "env")
    libraries = next(folder.rglob("site-packages"))
    (libraries / "libraries.pth").write_text("\n".join(site.getsitepackages()))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed"]
    run(sys.executable, "-m", "pip", "--python", folder, "install", *options, "--editable", copy, cwd=folder)
    python = folder / ("Scripts" if os.name == "nt" else "bin") / "python"
    assert run(python, "-P", "-c", "import core; print(core.__file__)", cwd=home).startswith(str(copy))
    assert "= 14.66 W" in run(python, "-P", "-m", "calorifuge", "solve", "critical-radius", cwd=home)


def test_streamlit_run_works_and_listens_on_this_computer_only(visit):
    port = free_port()
    command = [sys.executable, "-m", "streamlit", "run", "dashboard/app.py", f"--server.port={port}"]
    with running([*command, "--server.headless=true"], port, env={"PYTHONUNBUFFERED": "1"}) as server:
        expect(visit("critical-radius", at=server).answer("loss_bare")).to_contain_text("14.66")
        assert f"URL: http://127.0.0.1:{port}" in server.log()
        assert "Network URL" not in server.log()
