"""What a host is told of each tool. Every host asks at its start, so it is kept ready, and no tool need be loaded.

`python -m tests.tool_reference` writes `listing.json` from the tools, and a test fails when it is stale.
"""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from rcbeam.tools.framework import registry

FILE = Path(__file__).with_name("listing.json")

_WITHOUT_A_FOLDER = {
    "input_path": "Refused: this server has no folder. Give csv",
    "output_path": "Refused: this server has no folder",
}


class Entry(NamedTuple):
    name: str
    description: str
    input_schema: dict[str, Any]
    output_schema: dict[str, Any]
    writes_files: bool

    def without_a_folder(self) -> "Entry":
        """As a server with no folder has it: it writes nothing, and each path says that it would be refused."""
        properties = {
            name: schema | {"description": _WITHOUT_A_FOLDER[name]} if name in _WITHOUT_A_FOLDER else schema
            for name, schema in self.input_schema["properties"].items()
        }
        return self._replace(input_schema=self.input_schema | {"properties": properties}, writes_files=False)


def entries(names: Iterable[str]) -> list[Entry]:
    """Those of the named tools. One that is not in the file yet is loaded."""
    written = {fields["name"]: Entry(**fields) for fields in json.loads(FILE.read_text(encoding="utf-8"))}
    return [written.get(name) or entry_of(name) for name in names]


def entry_of(name: str) -> Entry:
    tool = registry.load(name)
    return Entry(name, tool.description, tool.input_schema, tool.output_schema, tool.writes_files)
