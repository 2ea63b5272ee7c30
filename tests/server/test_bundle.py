"""What the bundle holds, and the manual's install links. .ci/bundle installs the bundle and starts it."""

import base64
import json
import re
import tomllib
import zipfile
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

import pytest
from packaging.requirements import Requirement

from rcbeam.server.cli import main
from tests.test_packaging import FILES, PROJECT, ROOT

MANUAL = (ROOT / "docs" / "connecting.md").read_text(encoding="utf-8")
SETTING = {"command": "rcbeam", "args": ["serve", "--files", "~/beams"]}


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    path = tmp_path_factory.mktemp("bundle") / "rcbeam.mcpb"
    assert main(["bundle", str(path)]) == 0
    with zipfile.ZipFile(path) as archive:
        yield archive


def test_it_holds_the_package_and_nothing_else(bundle):
    package = {f"src/rcbeam/{path.as_posix()}" for path in FILES}
    assert set(bundle.namelist()) == {"manifest.json", "pyproject.toml", "launch.py", "LICENSE", *package}
    assert bundle.read("LICENSE").decode() == (ROOT / "LICENSE").read_text(encoding="utf-8")


def test_it_asks_for_a_folder_and_serves_that(bundle):
    manifest = json.loads(bundle.read("manifest.json"))
    folder = manifest["user_config"]["folder"]
    assert (folder["type"], folder["required"]) == ("directory", True)
    assert manifest["server"]["mcp_config"]["args"][-3:] == ["serve", "--files", "${user_config.folder}"]
    assert manifest["version"] == PROJECT["project"]["version"]


def test_it_needs_our_dependencies_and_none_of_their_groups(bundle):
    own = tomllib.loads(bundle.read("pyproject.toml").decode())
    assert "dependency-groups" not in own
    wanted = PROJECT["project"]["dependencies"]
    assert list(map(Requirement, own["project"]["dependencies"])) == list(map(Requirement, wanted))


def test_by_default_it_is_named_for_its_version_and_has_the_same_bytes_each_time(bundle, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["bundle"]) == 0
    written = tmp_path / f"rcbeam-{PROJECT['project']['version']}.mcpb"
    assert written.read_bytes() == Path(bundle.filename).read_bytes()


def test_it_replaces_no_other_kind_of_file(tmp_path, capsys):
    notes = tmp_path / "notes.txt"
    notes.write_text("Mine")
    with pytest.raises(SystemExit, match="2"):
        main(["bundle", str(notes)])
    assert "must end in .mcpb" in capsys.readouterr().err
    assert notes.read_text() == "Mine"


def test_a_missing_folder_is_named(tmp_path, capsys):
    assert main(["bundle", str(tmp_path / "absent" / "rcbeam.mcpb")]) == 2
    assert "absent" in capsys.readouterr().err


def test_the_link_for_vs_code_holds_the_setting():
    (query,) = set(re.findall(r"vscode:mcp/install\?([^\s)]+)", MANUAL))
    assert json.loads(unquote(query)) == {"name": "rcbeam", "type": "stdio", **SETTING}


def test_the_link_for_cursor_holds_the_setting():
    (link,) = set(re.findall(r"cursor://anysphere.cursor-deeplink/mcp/install[^\s)]+", MANUAL))
    query = parse_qs(urlsplit(link).query)
    assert (query["name"], json.loads(base64.b64decode(query["config"][0]))) == (["rcbeam"], SETTING)
