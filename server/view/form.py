"""The view's form, from a tool's own arguments: what each field is called, and which are worth showing at first."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from rcbeam.server.view.requests import ToolCall
from rcbeam.tools.framework import registry
from rcbeam.tools.parsing.argument import Arg
from rcbeam.tools.parsing.by_place import ByPlace
from rcbeam.tools.parsing.call import Item
from rcbeam.tools.parsing.readers import Flag, Json, ListOf
from rcbeam.tools.report.labels import choice_in_words, label
from rcbeam.tools.report.markup import symbol_html

_GROUPS = {
    "Size": "spans spans_are_clear span clear_span bw h d dt d_comp bf hf h_max support_width cover",
    "Strengths": "fc fy fyt",
    "Steel": "bottom top As As_comp side stirrup s Av bars layers stirrups legs zones",
    "Loads": "w_dead w_live q_dead q_live tributary_width wu qu P_dead P_live Pu at "
    "Mu Mu_pos Mu_neg M_dead M_live Ma Vu Tu Nu Vg Vu_2E SDS loads",
}
_OTHERS = "Other"
_WITHOUT_A_FIELD = ("units", "code", "detail", "drawing", "show_span", "prices")

# Each line holds ways to say one thing. The way that the call took has fields; or else the first that the tool takes.
_EVERYDAY = (
    ("bw",),
    ("h", "d"),
    ("bottom top", "bars", "As", "layers"),
    ("stirrups", "Av s", "stirrup s"),
    ("fc",),
    ("fy", "fyt"),
    ("w_dead w_live", "q_dead q_live", "wu", "qu", "Vg"),
    ("Mu", "Mu_pos Mu_neg", "M_dead M_live", "Ma"),
    ("Vu",),
    ("loads",),
)
_MAIN_STEEL = ("bottom", "top", "bars", "stirrups")
_LESSER_STEEL = ("side", "legs")  # a design takes these as its conditions, unless it has chosen them itself
_SIZE = ("bw", "h")
_SHORT_TEXT = 8  # characters, which fit the usual field

# For each list that is a table: what a row is called, its everyday columns in order, and how a new row begins.
_TABLES: Mapping[str, tuple[str, str, Json]] = {
    "bars": ("bars", "face callout start end", {"face": "bottom"}),
    "stirrups": ("zone", "span_no stirrup s legs start end", {}),
    "loads": ("load", "case P at w", {"case": "live"}),
    "layers": ("layer", "As depth", {}),
    "zones": ("zone", "start end s", {}),
}


class Form:
    """The fields of a call. `found` checks what its tool found, and is a `design` if the tool chose any main steel."""

    def __init__(self, call: ToolCall, found: ToolCall | None) -> None:
        self._given = call.arguments
        self._args = dict(registry.load(call.tool).arguments.args)
        added = {name: value for name, value in found.arguments.items() if name not in self._given} if found else {}
        self.design = found if any(name in added for name in _MAIN_STEEL) else None
        self._steel: list[str] = []
        if self.design:
            checked = registry.load(self.design.tool).arguments.args
            lesser = [name for name in _LESSER_STEEL if name in added]
            self._steel = [name for name in (*_MAIN_STEEL, *lesser) if name in checked]
            self._args |= {name: checked[name] for name in self._steel}
        self._chosen = {name: added[name] for name in (*self._steel, *_SIZE) if name in added}

    def values(self) -> Json:
        """A size that was chosen is not among them: its field stays empty, so that it is chosen again."""
        return {**self._given, **{name: value for name, value in self._chosen.items() if name not in _SIZE}}

    def groups(self) -> list[Json]:
        grouped = {title: names.split() for title, names in _GROUPS.items()}
        placed = {*_WITHOUT_A_FIELD, *(name for names in grouped.values() for name in names)}
        grouped[_OTHERS] = [name for name in self._args if name not in placed]
        everyday = set(_everyday(self._args, self.values()))
        return [
            {"title": title, "fields": [self._field(name, name in everyday) for name in names if name in self._args]}
            for title, names in grouped.items()
        ]

    def _field(self, name: str, everyday: bool) -> Json:
        arg = self._args[name].in_call(self._given)
        system = self._given["units"]
        field = _control(arg, system) | {
            "everyday": everyday,
            "is_designed_steel": name in self._steel,
            "chosen": name in self._chosen,
            "is_long": _is_long(self.values().get(name)),
        }
        if name in _SIZE and name in self._chosen:
            field["placeholder"] = f"{self._chosen[name]:g}"
        if isinstance(arg.reader, ByPlace):
            field["places"] = arg.reader.places
        return field | _table(arg, system)


def _everyday(taken: Collection[str], given: Collection[str]) -> Iterator[str]:
    for line in _EVERYDAY:
        ways = [way.split() for way in line]
        used = [way for way in ways if way[0] in given]
        possible = [way for way in ways if all(name in taken for name in way)]
        yield from next(iter(used + possible), [])


def _is_long(value: object) -> bool:
    items = value if isinstance(value, list) else [value]
    return len("; ".join(f"{item:g}" if isinstance(item, float) else str(item) for item in items)) > _SHORT_TEXT


def _control(arg: Arg, system: str, within: str = "") -> Json:
    """What a field and a table's column both have."""
    words, symbol = label(arg.name, within)
    defaults = arg.written_defaults()
    return {
        "name": arg.name,
        "label": words,
        "symbol": symbol_html(symbol) if symbol else None,
        "unit": _in_system(arg.reader.unit_note().split("|"), system),
        "help": arg.help.replace("`", ""),
        "placeholder": _choice_words(arg, _in_system(defaults, system)) if defaults else None,
        "options": [(option, _choice_words(arg, option)) for option in _options(arg)] or None,
    }


def _in_system(us_and_si: list[str], system: str) -> str:
    return us_and_si[0 if system == "US" else -1]


def _options(arg: Arg) -> list[str]:
    return ["true", "false"] if isinstance(arg.reader, Flag) else list(arg.reader.schema().get("enum", ()))


def _choice_words(arg: Arg, choice: str) -> str:
    return {"true": "yes", "false": "no"}.get(choice) or choice_in_words(arg.name, choice)


def _table(arg: Arg, system: str) -> Json:
    """What a list of objects adds to its field. Stirrups may be such a list, or one callout."""
    rows: Any = getattr(arg.reader, "zones", arg.reader)
    if not isinstance(rows, ListOf) or not isinstance(rows.item, Item):
        return {}
    item, usual, new_row = _TABLES[arg.name]
    everyday = usual.split()
    args = rows.item.model.args
    columns = [
        _control(args[name], system, arg.name) | {"everyday": name in everyday}
        for name in dict.fromkeys([*everyday, *args])
        if name in args
    ]
    return {"columns": columns, "item": item, "new_row": new_row, "may_be_text": rows is not arg.reader}
