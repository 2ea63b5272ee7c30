import re

import pytest

from rcbeam.prompts import instructions, pages, prompts
from rcbeam.tools.answers.answer import Answer
from rcbeam.tools.framework import registry
from rcbeam.tools.reference import tables

PROMPTS = {prompt.name: prompt for prompt in prompts()}
PAGES = {page.name: page for page in pages()}
VERDICT_RULES = ("No verdict", "provided that")


def filled(prompt):
    return prompt.render({argument.name: f"<my {argument.name}>" for argument in prompt.arguments})


def test_instructions(file_snapshot):
    assert instructions() == file_snapshot("md")


def test_instructions_fit_every_host_and_put_whole_beams_first():
    text = instructions()
    assert len(text) <= 2000
    assert all(rule in text for rule in VERDICT_RULES)
    assert re.search("|".join(registry.NAMES), text)[0] == "check_beam"


def test_the_first_line_alone_routes_a_question_and_says_what_is_out_of_scope():
    """Codex shows no more at the start."""
    first = instructions().splitlines()[0]
    for words in ("ACI 318", "deep beams", "openings", "columns", "prestress", "frame_beam", *registry.ESSENTIAL):
        assert words in first


def test_a_sentence_that_names_a_lacking_tool_is_left_out():
    assert "Forces only" not in instructions(["analyze_beam"])
    assert "design_beam. Slab spans: one_way_slab." in instructions(["analyze_beam"])
    [page] = (page for page in pages(["compare_options"]) if page.name == "choosing_a_tool")
    assert "trial and error.\n- **Someone's answer" in page.template


def test_a_prompt_is_not_offered_without_the_tool_that_it_needs():
    assert [prompt.name for prompt in prompts(registry.NAMES)] == ["teach_this_calculation"]


def test_the_word_deflection_is_not_taken_for_the_tool():
    assert prompts(["deflection"]) == prompts()


@pytest.mark.parametrize("name", PROMPTS)
def test_prompt(name, file_snapshot):
    assert filled(PROMPTS[name]) == file_snapshot("md")


@pytest.mark.parametrize("name", PAGES)
def test_page(name, file_snapshot):
    assert PAGES[name].render(tables()) == file_snapshot("md")


@pytest.mark.parametrize("prompt", PROMPTS.values(), ids=PROMPTS)
def test_a_prompt_uses_each_argument_and_states_the_ground_rules(prompt):
    text = filled(prompt)
    assert all(f"> <my {argument.name}>" in text for argument in prompt.arguments)
    for rule in ("Never invent", "Do no arithmetic", "`assumptions`", "`warnings`", "`not_checked`", *VERDICT_RULES):
        assert rule in text


@pytest.mark.parametrize("omitted", [{}, {"code": " "}])
def test_an_omitted_argument_takes_its_paragraph_with_it(omitted):
    text = PROMPTS["check_a_beam"].render({"beam": "12 x 24", **omitted})
    assert "Use this edition" not in text
    assert "{{" not in text


@pytest.mark.parametrize("prompt", PROMPTS.values(), ids=PROMPTS)
@pytest.mark.parametrize("typed", ["20 ft span, 12 x 24 in", "span 14 19 ft"])
def test_words_that_a_host_split_at_spaces_are_joined_and_name_no_edition(prompt, typed):
    arguments = dict(zip((argument.name for argument in prompt.arguments), typed.split(), strict=False))
    text = prompt.render(arguments)
    assert re.findall("^> (.*)", text, re.MULTILINE) == [" ".join(arguments.values())]
    assert "only their beginning" in text
    assert "Use this edition" not in text


@pytest.mark.parametrize(("beam", "code"), [("B1", "318-14"), ("a 20 ft span", "2014"), ("B1", "NSCP 2015")])
def test_an_edition_that_was_meant_is_kept(beam, code):
    assert f"Use this edition:\n> {code}\n" in PROMPTS["check_a_beam"].render({"beam": beam, "code": code})


def test_the_users_words_stay_quoted_and_fill_no_blanks():
    text = PROMPTS["check_a_beam"].render({"beam": "a \\1\n\n# {{ground_rules}}"})
    assert "> a \\1\n>\n> # {{ground_rules}}\n" in text


def test_missing_and_unknown_arguments_are_reported_together():
    with pytest.raises(ValueError, match=r"'bean' is not one of beam, code\. beam is missing"):
        PROMPTS["check_a_beam"].render({"bean": "12 x 24"})


def test_every_name_that_the_texts_use_exists():
    known = {*registry.NAMES, *Answer.model_fields}
    for tool in registry.all_tools():
        known |= {*tool.arguments.args, *tool.output_schema["properties"]["results"]["properties"]}
    known |= {"likely_cause", "span_no"}  # of a claim, and of a load
    texts = [instructions(), *(each.template for each in (*PROMPTS.values(), *PAGES.values()))]
    used = set(re.findall(r"(?<![{\w])[a-z]+(?:_[a-z]+)+", " ".join(texts)))
    assert used - known == set()
