"""A tool's answer, or its refusal, as the blocks of an MCP result."""

import base64
from collections.abc import Iterator
from urllib.parse import quote

from mcp import types

from rcbeam.tools.answers.answer import Answer, Attachment
from rcbeam.tools.answers.trimming import HOST_LIMIT, Shown, shown_to_host

_MORE_PROBLEMS = "\n- and more. Mend these first."


def answered(answer: Answer) -> types.CallToolResult:
    shown = shown_to_host(answer)
    return types.CallToolResult(
        content=[types.TextContent(text=shown.text), *_attachments(shown)], structured_content=shown.data
    )


def refused(message: str) -> types.CallToolResult:
    """An error, in text only: some clients check structured content against the schema even on an error."""
    if len(message) > HOST_LIMIT:
        message = message[: HOST_LIMIT - len(_MORE_PROBLEMS)] + _MORE_PROBLEMS
    return types.CallToolResult(content=[types.TextContent(text=message)], is_error=True)


def _attachments(shown: Shown) -> Iterator[types.ImageContent | types.EmbeddedResource]:
    """A block for each. Hosts count a text document as part of the answer, so one that overflows it is a blob."""
    in_line = 0
    for attachment in shown.attachments:
        text = _text_of(attachment)
        if text is not None and in_line + len(text) <= shown.room_left:
            in_line += len(text)
            contents = types.TextResourceContents(uri=_uri(attachment), mime_type=attachment.media_type, text=text)
            yield types.EmbeddedResource(resource=contents)
        else:
            yield binary_block(attachment)


def _text_of(attachment: Attachment) -> str | None:
    is_text = attachment.media_type.startswith("text/") or attachment.media_type.endswith("+xml")
    return attachment.data.decode() if is_text else None


def binary_block(attachment: Attachment) -> types.ImageContent | types.EmbeddedResource:
    data = base64.b64encode(attachment.data).decode()
    if attachment.media_type == "image/png":
        return types.ImageContent(data=data, mime_type=attachment.media_type)
    contents = types.BlobResourceContents(uri=_uri(attachment), mime_type=attachment.media_type, blob=data)
    return types.EmbeddedResource(resource=contents)


def _uri(attachment: Attachment) -> str:
    return f"rcbeam://attachment/{quote(attachment.name)}"
