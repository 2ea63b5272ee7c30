"""What a tool returns."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

from pydantic import PrivateAttr

from rcbeam.core.checks import Check
from rcbeam.core.records import record
from rcbeam.core.steps import Step
from rcbeam.tools.answers.markdown import answer_markdown
from rcbeam.tools.answers.results import NO_VERDICT, AnswerFields


@record
class Attachment:
    """A picture or a document that goes with an answer."""

    name: str
    media_type: str
    data: bytes


class Origin(NamedTuple):
    """What an answer carries beside its data."""

    subject: object = None  # the core's own account of what was computed, for drawings
    steps: Mapping[str, Step] | None = None  # by id, for typesetting
    checks: Sequence[Check] = ()  # which know a maximum from a minimum
    is_brief: bool = False  # its text is that of `detail: summary`
    attachments: Sequence[Attachment] = ()


class Answer(AnswerFields):
    """`model_dump(mode="json")` is the structured content of the MCP result, and `markdown()` its text."""

    _origin: Origin = PrivateAttr(default_factory=Origin)  # one alone, since pydantic is slow to set up each

    @property
    def attachments(self) -> Sequence[Attachment]:
        return self._origin.attachments

    def _attach(self, attachments: Sequence[Attachment]) -> None:
        self._origin = self._origin._replace(attachments=attachments)

    @property
    def verdict_is_withheld(self) -> bool:
        return self.status == "info" and any(warning.id == NO_VERDICT for warning in self.warnings)

    def markdown(self) -> str:
        return answer_markdown(self, brief=self._origin.is_brief)

    def abridged(self) -> Self | None:
        """A shorter form, for a host that cannot show this one; None where the tool has no way of its own."""
        return None
