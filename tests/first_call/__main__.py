"""Tries the tool list on a reader who sees nothing else.

python -m tests.first_call show FOLDER    writes server.md and requests.md there, for the reader
python -m tests.first_call score FILE     marks the reader's calls, a line of JSON for each request
"""

import asyncio
import json
import sys
from pathlib import Path

from mcp import Client

from rcbeam.server.app import build_server
from rcbeam.server.settings import Settings
from tests.first_call.scoring import EXAMPLES, Score, requests, score

TASK = """\
# Requests

You are an assistant with the tools in server.md. Take each request by itself, and write the one call that you would
make first, as a line of JSON: {"request": 1, "tool": "NAME", "arguments": {...}}
Where you would make no call, write: {"request": 1, "tool": null, "reply": "what you would say"}"""


async def as_a_model_sees_it():
    async with Client(build_server(Settings(files=str(EXAMPLES)))) as client:
        blocks = ["# Instructions", client.instructions, "# Tools"]
        for tool in (await client.list_tools()).tools:
            schema = json.dumps(tool.input_schema, ensure_ascii=False, separators=(",", ":"))
            in_lines = schema.replace('"},"', '"},\n"')  # some file viewers cut a long line
            blocks += [f"## {tool.name}", tool.description, in_lines]
    return blocks


def show(folder):
    folder.mkdir(parents=True, exist_ok=True)
    asked = [f"{number}. {request.words}" for number, request in requests().items()]
    for name, blocks in (("server.md", asyncio.run(as_a_model_sees_it())), ("requests.md", [TASK, *asked])):
        (folder / name).write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
        print(folder / name)


def mark(file):
    lines = [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines() if line.strip()]
    first_calls = {int(call["request"]): call for call in reversed(lines)}
    scores = []
    for number, request in requests().items():
        call = first_calls.get(number)
        found = score(request, call["tool"], call.get("arguments", {})) if call else Score(False, ["It has no line."])
        scores.append(found)
        if found.faults:
            print(f"{number} ({request.name}), {'accepted' if found.accepted else 'refused'}: {' '.join(found.faults)}")
    accepted = sum(each.accepted for each in scores)
    answered = sum(each.answers for each in scores)
    print(f"Of {len(scores)} requests: {accepted} accepted, {answered} answered.")


match sys.argv[1:]:
    case ["show", folder]:
        show(Path(folder))
    case ["score", file]:
        mark(Path(file))
    case _:
        sys.exit(__doc__)
