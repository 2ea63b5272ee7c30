"""The `rcbeam` command. Each subcommand loads only what it needs."""

import io
import signal
import sys
from collections.abc import Sequence

from rcbeam.server.console import BAD_INPUT, SIGNALLED, Unwritable, complain, show
from rcbeam.server.messages import unknown
from rcbeam.tools.framework import registry

USAGE = """\
Check and design reinforced-concrete beams to ACI 318, step by step.

usage: rcbeam TOOL name=value ... [--json]   run a calculation
       rcbeam TOOL --input FILE [--json]     with its arguments as JSON; - is standard input
       rcbeam TOOL --help                    its arguments and an example
       rcbeam tools                          list the tools
       rcbeam serve [--http]                 serve them over MCP; see rcbeam serve --help
       rcbeam bundle [FILE]                  write a bundle that Claude Desktop installs
       rcbeam --version

example: rcbeam flexural_capacity units=US bw=12 d=17.5 As=3#9 fc=4000 fy=60000

exit status: 0 pass, or info where no demand was given
             1 fail, or "No verdict"
             2 bad input, or output that cannot be written
             3 a fault in rcbeam"""


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # φ and ≤ are in no Windows code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return _run(sys.argv[1:] if argv is None else argv)
    except Unwritable as error:
        return complain(str(error), BAD_INPUT)
    except KeyboardInterrupt as interruption:
        return SIGNALLED + int(getattr(interruption, "number", signal.SIGINT))


def _run(words: Sequence[str]) -> int:
    match words:
        case []:
            return complain(USAGE, BAD_INPUT)
        case ["-h" | "--help" | "help"]:
            show(USAGE)
        case ["--version"]:
            from importlib.metadata import version

            show(f"rcbeam {version('rcbeam')}")
        case ["tools"] | ["tools", "-h" | "--help"]:
            from rcbeam.server.manual import tool_list

            show(tool_list(registry.all_tools()))
        case ["serve", *flags]:
            from rcbeam.server.serve import serve

            return serve(flags)
        case ["bundle", *flags]:
            from rcbeam.server.bundle import write_bundle

            return write_bundle(flags)
        case [name, *arguments] if name in registry.NAMES:
            from rcbeam.server.shell import run_tool

            return run_tool(registry.load(name), arguments)
        case [first, *_] if first.startswith("-") or first in ("tools", "help"):
            return complain(f"rcbeam does not take {' '.join(words)}.\n\n{USAGE}", BAD_INPUT)
        case _:
            return complain(unknown("command", words[0], [*registry.NAMES, "tools", "serve", "bundle"]), BAD_INPUT)
    return 0
