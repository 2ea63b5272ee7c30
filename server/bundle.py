"""`rcbeam bundle`: this installation as an .mcpb file, which Claude Desktop installs with its own uv and Python."""

import io
import json
import zipfile
from collections.abc import Iterator, Sequence
from importlib.metadata import Distribution, distributions
from importlib.util import find_spec
from pathlib import Path

from rcbeam.server.console import BAD_INPUT, complain, show
from rcbeam.server.flags import Flags
from rcbeam.tools.framework import registry
from rcbeam.tools.framework.files import write_whole

_ROOMS = ("core", "prompts", "server", "tools")
_SUFFIX = ".mcpb"
_NO_DATE = (1980, 1, 1, 0, 0, 0)  # the earliest that a zip holds, so that the same code makes the same bytes
_READABLE_BY_ALL = 0o100644 << 16  # a regular file's mode, where a zip keeps it

# For a host that runs the entry point itself. server/__main__.py would not do: its neighbour http.py hides Python's.
_LAUNCHER_NAME = "launch.py"
_LAUNCHER = """\
import sys

from rcbeam.server.cli import main

sys.exit(main(sys.argv[1:] or ["serve"]))
"""

# Without our dependency groups, which uv would install and resolve too.
_PYPROJECT = """\
[build-system]
requires = ["setuptools>=77"]
build-backend = "setuptools.build_meta"

[project]
name = "rcbeam"
version = "{version}"
requires-python = "{python}"
dependencies = {dependencies}

[project.scripts]
rcbeam = "rcbeam.server.cli:main"

[tool.setuptools.package-data]
"*" = ["*"]
"""


def write_bundle(words: Sequence[str]) -> int:
    """Runs the command, and returns its exit status."""
    # A checkout also has an egg-info, which lacks the licence.
    installed = next(each for each in distributions(name="rcbeam") if each.read_text("METADATA"))
    flags = Flags(prog="rcbeam bundle", description="Write a bundle that Claude Desktop installs with one click.")
    usual_name = f"rcbeam-{installed.version}{_SUFFIX}"
    flags.add_argument("file", nargs="?", type=Path, default=Path(usual_name), help=f"default {usual_name}")
    path: Path = flags.parse_args(words).file
    if path.suffix != _SUFFIX:  # an older bundle is replaced without asking, so nothing else may be
        flags.error(f"file must end in {_SUFFIX}, as {usual_name} does")
    try:
        write_whole(path.expanduser(), _zipped(dict(_contents(installed))), overwrite=True)
    except OSError as error:
        return complain(f"{path} could not be written: {error.strerror}. Name another file.", BAD_INPUT)
    show(f"Wrote {path}. Open it with Claude Desktop, which will ask for a folder.")
    return 0


def _contents(installed: Distribution) -> Iterator[tuple[str, str | bytes]]:
    """Each file's name in the bundle, and what it holds."""
    yield "manifest.json", json.dumps(_manifest(installed), indent=2)
    yield "pyproject.toml", _pyproject(installed)
    yield _LAUNCHER_NAME, _LAUNCHER
    yield "LICENSE", installed.read_text("licenses/LICENSE") or ""
    for room in _ROOMS:
        spec = find_spec(f"rcbeam.{room}")
        assert spec
        assert spec.origin
        folder = Path(spec.origin).parent
        for path in folder.rglob("*"):
            inside = path.relative_to(folder)
            is_litter = any(part.startswith(".") or part == "__pycache__" for part in inside.parts)
            if path.is_file() and not is_litter:
                yield f"src/rcbeam/{room}/{inside.as_posix()}", path.read_bytes()


def _manifest(installed: Distribution) -> dict[str, object]:
    """It names no Python version, since Claude Desktop is reported to test that against the system's Python."""
    serve = ["rcbeam", "serve", "--files", "${user_config.folder}"]
    return {
        "manifest_version": "0.4",
        "name": "rcbeam",
        "version": installed.version,
        "description": "Check and design reinforced-concrete beams and one-way slabs to ACI 318, step by step.",
        "author": {"name": "The rcbeam project"},
        "license": installed.metadata["License-Expression"],
        "server": {
            "type": "uv",
            "entry_point": _LAUNCHER_NAME,
            "mcp_config": {"command": "uv", "args": ["run", "--directory", "${__dirname}", "--no-dev", *serve]},
        },
        "user_config": {
            "folder": {
                "type": "directory",
                "title": "Folder for beams",
                "description": "rcbeam saves calculation sheets here and reads your schedules. It reaches no other.",
                "required": True,  # one that is left unset would arrive as the text of its variable
            }
        },
        "tools": [{"name": tool.name, "description": tool.question} for tool in registry.all_tools()],
        "prompts_generated": True,
        "compatibility": {"platforms": ["darwin", "win32", "linux"]},
    }


def _pyproject(installed: Distribution) -> str:
    return _PYPROJECT.format(
        version=installed.version,
        python=installed.metadata["Requires-Python"],
        dependencies=json.dumps(installed.requires, indent=4),  # a JSON list of strings is TOML too
    )


def _zipped(files: dict[str, str | bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name, _NO_DATE)
            entry.external_attr = _READABLE_BY_ALL
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
