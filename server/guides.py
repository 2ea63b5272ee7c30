"""The instructions, the prompts, the reference pages and the view's page over MCP."""

from functools import cache
from typing import Any

from mcp import MCPError, types
from mcp.server import ServerRequestContext

from rcbeam import prompts
from rcbeam.server.messages import unknown
from rcbeam.server.settings import Settings
from rcbeam.server.view import resource as view

_MARKDOWN = "text/markdown"


class Guides:
    """None of them sends a model to a tool that this server does not offer."""

    def __init__(self, settings: Settings) -> None:
        self._tools = tuple(settings.tools)
        self._lacking = settings.tools_left_out

    def instructions(self) -> str:
        return prompts.instructions(self._lacking)

    async def list_prompts(self, _: ServerRequestContext[Any], __: object) -> types.ListPromptsResult:
        return types.ListPromptsResult(
            prompts=[
                types.Prompt(
                    name=prompt.name,
                    title=prompt.title,
                    description=prompt.description,
                    arguments=[
                        types.PromptArgument(name=each.name, description=each.description, required=each.required)
                        for each in prompt.arguments
                    ],
                )
                for prompt in prompts.prompts(self._lacking)
            ]
        )

    async def get_prompt(
        self, _: ServerRequestContext[Any], params: types.GetPromptRequestParams
    ) -> types.GetPromptResult:
        by_name = {prompt.name: prompt for prompt in prompts.prompts(self._lacking)}
        if params.name not in by_name:
            raise MCPError(types.INVALID_PARAMS, unknown("prompt", params.name, by_name))
        prompt = by_name[params.name]
        try:
            text = prompt.render(params.arguments or {})
        except ValueError as error:
            raise MCPError(types.INVALID_PARAMS, str(error)) from None
        message = types.PromptMessage(role="user", content=types.TextContent(text=text))
        return types.GetPromptResult(description=prompt.description, messages=[message])

    async def list_resources(self, _: ServerRequestContext[Any], __: object) -> types.ListResourcesResult:
        pages = [
            types.Resource(uri=uri, name=page.name, title=page.title, description=page.description, mime_type=_MARKDOWN)
            for uri, page in self._pages().items()
        ]
        return types.ListResourcesResult(resources=[*pages, view.listed()])

    async def list_resource_templates(
        self, _: ServerRequestContext[Any], __: object
    ) -> types.ListResourceTemplatesResult:
        """There are none, but hosts ask whenever a server has resources, and show an error if it cannot say."""
        return types.ListResourceTemplatesResult(resource_templates=[])

    async def read_resource(
        self, _: ServerRequestContext[Any], params: types.ReadResourceRequestParams
    ) -> types.ReadResourceResult:
        if params.uri == view.URI:
            return types.ReadResourceResult(contents=[view.contents()])
        if params.uri not in self._pages():
            raise MCPError(types.INVALID_PARAMS, unknown("resource", params.uri, self._pages()), {"uri": params.uri})
        contents = types.TextResourceContents(
            uri=params.uri, mime_type=_MARKDOWN, text=self._pages()[params.uri].render(_tables(self._tools))
        )
        return types.ReadResourceResult(contents=[contents])

    def _pages(self) -> dict[str, prompts.Page]:
        return {f"rcbeam://reference/{page.name}": page for page in prompts.pages(self._lacking)}


@cache
def _tables(tools: tuple[str, ...]) -> dict[str, str]:
    from rcbeam.tools.reference import tables  # loads every tool

    return tables(tools)
