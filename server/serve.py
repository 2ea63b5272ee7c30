"""`rcbeam serve`: its flags, and the start of a transport."""

import argparse
import gc
import re
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path

from rcbeam.server.flags import Flags
from rcbeam.server.messages import unknown
from rcbeam.server.settings import TOKEN_VARIABLE, Settings, is_loopback, token
from rcbeam.tools.framework import registry

_HTTP_ONLY = ("host", "port", "workers", "grace", "allow_host", "allow_origin")
_TOOL_SETS = {"essential": registry.ESSENTIAL}
_LAST_PORT = 65535
_MOST_WORKERS = 256
_LONGEST_GRACE = 24 * 60 * 60  # seconds
_ALLOCATIONS_BETWEEN_COLLECTIONS = 10_000  # by default the collector runs several times a call, and finds nothing


def _tools(text: str) -> tuple[str, ...]:
    names: set[str] = set()
    for name in map(str.strip, text.split(",")):
        if name not in (*registry.NAMES, *_TOOL_SETS):
            raise argparse.ArgumentTypeError(unknown("tool", name, [*registry.NAMES, *_TOOL_SETS]))
        names.update(_TOOL_SETS.get(name, [name]))
    return tuple(name for name in registry.NAMES if name in names)


def _folder(text: str) -> str:
    folder = Path(text).expanduser()  # a host's configuration file has no shell to do it
    if not text or not folder.is_dir():
        raise argparse.ArgumentTypeError(f"{text!r} is not a folder")
    return str(folder.resolve())


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not text.isdecimal() or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from {least} to {most}")
        return int(text)

    return read


def _shaped(pattern: str, example: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise argparse.ArgumentTypeError(f"{text!r} would match no request: write it like {example}")
        return text

    return read


def parser() -> argparse.ArgumentParser:
    flags = Flags(
        prog="rcbeam serve",
        description="Serve the tools over MCP: on standard input and output, or with --http at /mcp.",
        epilog=f"With {TOKEN_VARIABLE} set, HTTP requests must carry it as a bearer token.",
        allow_abbrev=False,
        argument_default=argparse.SUPPRESS,
    )
    flags.add_argument("--files", type=_folder, metavar="DIR", help="the one folder that tools may read and write")
    flags.add_argument(
        "--tools", type=_tools, metavar="A,B", help="offer only these tools; essential stands for the everyday ones"
    )
    flags.add_argument("--http", action="store_true", default=False, help="use Streamable HTTP")
    http = flags.add_argument_group("with --http")
    http.add_argument("--host", help=f"default {Settings.host}; any but loopback needs {TOKEN_VARIABLE}")
    http.add_argument("--port", type=_whole_number(1, _LAST_PORT), help=f"default {Settings.port}")
    http.add_argument(
        "--workers", type=_whole_number(1, _MOST_WORKERS), metavar="N", help=f"processes, default {Settings.workers}"
    )
    http.add_argument(
        "--grace",
        type=_whole_number(0, _LONGEST_GRACE),
        metavar="SECONDS",
        help="how long running calls get after SIGTERM; by default they finish, unless a second SIGTERM comes",
    )
    name = r"([\w.-]+|\[[0-9a-fA-F:.]+\])(:\d+)?"
    http.add_argument(
        "--allow-host",
        type=_shaped(name, "beams.example.com"),
        action="append",
        metavar="NAME",
        help="a name by which callers reach this server; may be repeated",
    )
    http.add_argument(
        "--allow-origin",
        type=_shaped(rf"[a-z][a-z0-9+.-]*://{name}", "https://app.example.com"),
        action="append",
        metavar="ORIGIN",
        help="an Origin header to accept; may be repeated",
    )
    return flags


def read_flags(words: Sequence[str]) -> tuple[str, Settings]:
    """The transport and its settings. Exits with status 2 if they are wrong or unsafe."""
    flags = parser()
    given = vars(flags.parse_args(words))
    transport = "http" if given.pop("http") else "stdio"
    for name in _HTTP_ONLY:
        if name in given and transport != "http":
            flags.error(f"--{name.replace('_', '-')} has no effect without --http")
    settings = Settings(**given)
    if not is_loopback(settings.host) and not token():
        flags.error(f"--host {settings.host} is open to other machines: set {TOKEN_VARIABLE} to a long random secret")
    return transport, settings


def serve(words: Sequence[str]) -> int:
    transport, settings = read_flags(words)
    # Importing the SDK makes a great many objects and no garbage, so the collector would only slow the start.
    gc.disable()
    module = import_module(f"rcbeam.server.{transport}")
    gc.freeze()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    gc.enable()
    status: int = module.serve(settings)
    return status
