"""The installer, with real pip and a folder of wheels built here."""

import os
import sys
import zipfile
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest
from qgis.PyQt.QtNetwork import QNetworkProxy
from sicams import dependencies
from sicams.core.errors import Cancelled, InputError
from sicams.core.machine import find_python
from sicams.core.progress import Progress
from sicams.plugin import installer
from sicams.plugin.installer import install
from sicams.plugin.pip_process import run_python
from sicams.plugin.proxy import proxy_url


def build_wheel(folder, name, version, requires=(), code=""):
    path = folder / f"{name}-{version}-py3-none-any.whl"
    record = f"{name}-{version}.dist-info"
    header = [f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"]
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", f"VERSION = {version!r}\n{code}")
        wheel.writestr(
            f"{record}/METADATA", "".join(header + [f"Requires-Dist: {one}\n" for one in requires])
        )
        wheel.writestr(f"{record}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{record}/RECORD", "")
    return path


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """The only place where pip looks. It has `shipped` 1.0 and 2.0."""
    folder = tmp_path / "wheels"
    folder.mkdir()
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(folder))
    build_wheel(folder, "shipped", "1.0")
    build_wheel(folder, "shipped", "2.0")
    return folder


@pytest.fixture
def host(tmp_path, wheels, monkeypatch):
    """The libraries of QGIS: `shipped` 1.0."""
    folder = tmp_path / "host"
    zipfile.ZipFile(wheels / "shipped-1.0-py3-none-any.whl").extractall(folder)
    monkeypatch.setattr(sys, "path", [*sys.path, str(folder)])
    return folder


@pytest.fixture
def own(tmp_path):
    return tmp_path / "Straße 1" / "libraries"


def test_takes_the_version_that_fits_and_leaves_the_host_alone(wheels, host, own):
    build_wheel(wheels, "wanted", "1.0", ["shipped>=1", "helper"])
    build_wheel(wheels, "wanted", "2.0", ["shipped>=2", "helper"])
    build_wheel(wheels, "helper", "1.0")
    before = contents(host)

    install({"wanted": "wanted"}, own)
    dependencies.add_to_path(own)

    (installation,) = own.iterdir()
    assert sys.path[-1] == str(installation)
    assert {path.name for path in installation.glob("*.dist-info")} == {
        "wanted-1.0.dist-info",
        "helper-1.0.dist-info",
    }
    assert contents(host) == before
    code = "import wanted, shipped; print(wanted.VERSION, shipped.VERSION)"
    assert run_python(["-c", code], Progress()).split() == ["1.0", "1.0"]
    dependencies.remove_from_path(own)
    assert str(installation) not in sys.path


def test_refuses_what_would_need_a_newer_host_library(wheels, host, own):
    build_wheel(wheels, "wanted", "2.0", ["shipped>=2"])
    before = contents(host)
    with pytest.raises(InputError, match="nothing was changed"):
        install({"wanted": "wanted"}, own)
    assert contents(host) == before
    assert not list(own.iterdir())


def test_wntr_is_installed_even_where_it_declares_a_newer_host_library(wheels, host, own):
    build_wheel(wheels, "wntr", "99.0", ["shipped>=2"])
    install({"wntr": "wntr>=99"}, own)
    assert [path.name for path in own.glob("installed-*/*.dist-info")] == ["wntr-99.0.dist-info"]


def test_a_library_that_does_not_import_is_not_kept(wheels, host, own):
    build_wheel(wheels, "wanted", "1.0", code="raise ImportError('built for another numpy')")
    with pytest.raises(InputError, match="built for another numpy"):
        install({"wanted": "wanted"}, own)
    assert not list(own.iterdir())


def test_a_pip_too_old_to_plan_fetches_a_newer_one_for_the_occasion(wheels, host, own, monkeypatch):
    build_wheel(wheels, "wanted", "1.0")
    with zipfile.ZipFile(build_wheel(wheels, "pip", "999.0"), "a") as wheel:
        wheel.writestr("pip/__main__.py", "raise SystemExit('ERROR: the newer pip ran')")
    monkeypatch.setattr(installer, "PIP_THAT_PLANS", (999, 0))
    with pytest.raises(InputError, match="the newer pip ran"):
        install({"wanted": "wanted"}, own)


def test_pip_goes_through_the_proxy_set_in_qgis(host, own, monkeypatch):
    logins = []

    class Proxy(BaseHTTPRequestHandler):
        def do_GET(self):
            logins.append(self.headers["Proxy-Authorization"])
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Proxy) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        monkeypatch.setenv("PIP_NO_INDEX", "0")
        for index in ("PIP_INDEX_URL", "PIP_EXTRA_INDEX_URL"):
            monkeypatch.setenv(index, f"http://127.0.0.1:{server.server_port}/simple")
        for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
            monkeypatch.delenv(name)
        proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, *server.server_address, "ann", "p@ss/word")
        with pytest.raises(InputError):
            install({"wanted": "wanted"}, own, proxy=proxy_url(proxy))
        server.shutdown()
    assert set(logins) == {f"Basic {b64encode(b'ann:p@ss/word').decode()}"}


def test_cancel_leaves_nothing(wheels, host, own):
    build_wheel(wheels, "wanted", "1.0")
    with pytest.raises(Cancelled):
        install({"wanted": "wanted"}, own, Progress(cancelled=lambda: any(own.glob("*/libraries"))))
    assert not list(own.iterdir())


@pytest.mark.parametrize(
    ("program", "prefix", "python"),
    [
        ("bin/qgis-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        (
            "QGIS.app/Contents/MacOS/QGIS",
            "QGIS.app/Contents/Resources",
            "QGIS.app/Contents/MacOS/bin/python3",
        ),
    ],
)
def test_finds_python_where_the_running_program_is_qgis(tmp_path, monkeypatch, program, prefix, python):
    for name in (program, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    monkeypatch.setattr(sys, "executable", str(tmp_path / program))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / prefix))
    assert find_python() == tmp_path / python
