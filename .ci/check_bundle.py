"""Starts an unpacked bundle as a host would. Takes its command line as JSON, its folder, and the user's folder."""

import asyncio
import json
import os
import sys
from pathlib import Path

from mcp import Client, StdioServerParameters

from rcbeam.tools.framework import registry

LAUNCH = json.loads(sys.argv[1])
EXTENSION = Path(sys.argv[2])
FOLDER = Path(sys.argv[3])
# The bundle must make an environment of its own. The machine's settings for reaching packages stay.
OURS = ("VIRTUAL_ENV", "PYTHONPATH", "UV_PROJECT_ENVIRONMENT", "UV_NO_SYNC")
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in OURS}
SECTION = {"units": "US", "bw": 12, "h": 20, "d": 17.5, "As": "3#9", "fc": 4000, "fy": 60000}


def started(arguments):
    return Client(StdioServerParameters(command=LAUNCH["command"], args=arguments, env=ENVIRONMENT))


async def check_as_the_manifest_says():
    async with started(LAUNCH["args"]) as client:
        assert [tool.name for tool in (await client.list_tools()).tools] == list(registry.NAMES)
        for page in (await client.list_resources()).resources:
            assert (await client.read_resource(page.uri)).contents[0].text
        report = {"tool": "flexural_capacity", "arguments": SECTION, "output_path": "B1.pdf"}
        assert not (await client.call_tool("calculation_report", report)).is_error
    assert (FOLDER / "B1.pdf").read_bytes().startswith(b"%PDF")
    assert list(EXTENSION.glob(".venv/lib/*/site-packages/rcbeam-*.dist-info"))


async def check_the_entry_point():
    entry_point = json.loads((EXTENSION / "manifest.json").read_text(encoding="utf-8"))["server"]["entry_point"]
    async with started(["run", "--directory", str(EXTENSION), entry_point]) as client:
        assert "φMn = 206.5 kip-ft" in (await client.call_tool("flexural_capacity", SECTION)).content[0].text


asyncio.run(check_as_the_manifest_says())
asyncio.run(check_the_entry_point())
print("The bundle starts, and writes a PDF.")
