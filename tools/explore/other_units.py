"""Arguments that keep their meaning under the other system of units, since each bare number is given its unit."""

import re
from collections.abc import Mapping
from contextlib import suppress

from rcbeam.core.bars import AMBIGUOUS_IN_SI, Bars
from rcbeam.core.engine.kinds import AREA, LENGTH, RATIO, System
from rcbeam.tools.explore.paths import SPACING, Arguments, Slot, inside, items_of, reader_of
from rcbeam.tools.parsing.bar_readers import AreaOrCallout, BarSize, Callout, SlabCallout, StirrupCallout
from rcbeam.tools.parsing.by_place import ByPlace
from rcbeam.tools.parsing.call import Call, Item
from rcbeam.tools.parsing.column_reader import ColumnSize
from rcbeam.tools.parsing.placeholders import is_omitted
from rcbeam.tools.parsing.problems import InputError, Refusal
from rcbeam.tools.parsing.readers import ListOf, Measure, OneOrEach, Reader, WordOrNumber, decoded
from rcbeam.tools.parsing.stirrup_callouts import legs_in


def with_their_units(call: type[Call], arguments: Mapping[str, object], system: System) -> Arguments:
    """`system` is the one that they were written in. What cannot be read is left for the calculation to refuse."""
    return {
        name: _with_unit(call.args[name].reader, written, system) if name in call.args else written
        for name, written in arguments.items()
    }


def _with_unit(reader: Reader, written: object, system: System) -> object:
    if not is_omitted(written):
        with suppress(Refusal, InputError):
            return _rewritten(Slot("", reader, written, lambda value: {"": value}), system)
    return written


def _rewritten(slot: Slot, system: System) -> object:
    written = slot.written
    match reader := reader_of(slot):
        case Measure() if reader.kind is not RATIO:
            return f"{reader.bare(reader.read(written, system, ''), system)} {reader.kind.unit.of(system)}"
        case WordOrNumber(number=number):
            return _with_unit(number, written, system)
        case AreaOrCallout() | Callout():
            steel = reader.read(written, system, "")
            return _of_inch_bars(steel.callout) if isinstance(steel, Bars) else f"{steel} {AREA.unit.of(system)}"
        case BarSize():
            legs = legs_in(written)
            return _of_inch_bars(reader.read(written, system, "").name) + (f" ({legs} legs)" if legs else "")
        case StirrupCallout() | SlabCallout():
            spacing = inside(slot, SPACING, system)
            return _of_inch_bars(str(spacing.filled(_rewritten(spacing, system))[""]))
        case ColumnSize() if (column := reader.read(written, system, "")) != "none":
            return f"{reader.echo(column, system)} {LENGTH.unit.of(system)}"
        case ListOf() | OneOrEach() | ByPlace():
            item_reader, items = items_of(reader, written)
            rewritten = [_with_unit(item_reader, item, system) for item in items]
            is_one_for_all = len(items) == 1 and not isinstance(decoded(written), list | tuple)
            return rewritten[0] if is_one_for_all else rewritten
        case Item() if isinstance(members := decoded(written), Mapping):
            return with_their_units(reader.model, members, system)
    return written


def _of_inch_bars(callout: str) -> str:
    """In SI, #10 could be a bar of 10 mm unless it says otherwise."""
    return re.sub(r"#(\d+)\b", lambda bar: f"{bar[0]}US" if int(bar[1]) in AMBIGUOUS_IN_SI else bar[0], callout)
