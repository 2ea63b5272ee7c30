"""Ordinary calls spoilt at random: arguments dropped, added, or pushed to the ends of their plausible ranges."""

import math
import random

from hypothesis import strategies as st

from rcbeam.tools.framework import registry
from rcbeam.tools.parsing import bar_readers, readers
from tests.verification.calls import EDITIONS, SYSTEMS, draw_call

# Hypothesis picks only the seed: its own floats favour the ends of a range, where few beams are ordinary.
CHANCES = st.integers(0, 2**32).map(random.Random)
_LEFT_ALONE = ("units", "code", "detail", "drawing")


def optional_arguments(tool):
    args = registry.load(tool).arguments.args
    return {name: arg.reader for name, arg in args.items() if not arg.required and name not in _LEFT_ALONE}


def ordinary_call(tool, chance):
    return draw_call(tool, chance, chance.choice(EDITIONS), chance.choice(SYSTEMS))


def wild_call(tool, chance):
    arguments, args = ordinary_call(tool, chance), registry.load(tool).arguments.args
    names = [name for name in args if name not in _LEFT_ALONE]
    for name in chance.sample(names, chance.randint(1, 5)):
        drop = name in arguments and not args[name].required and chance.random() < 0.3
        arguments[name] = None if drop else any_value(args[name].reader, chance, arguments["units"])
    return arguments


def any_value(reader, chance, units):
    """A value that this reader accepts, whatever the other arguments."""
    size = chance.choice(("#3", "#5", "#9", "#11", "#18US", "#57", "Ø6", "Ø20", "Ø60"))
    callout = f"{chance.choice((1, 2, 3, 7, 40, 99))}{size}{chance.choice(('', '', '+1#7'))}"
    match reader:
        case readers.Measure():
            return _within(chance, *reader.range(units))
        case bar_readers.AreaOrCallout():
            return chance.choice((callout, any_value(reader.area, chance, units)))
        case readers.WordOrNumber():
            return chance.choice((reader.word, any_value(reader.number, chance, units)))
        case bar_readers.StirrupCallout() | bar_readers.SlabCallout():
            return f"{size}@{any_value(reader.spacing, chance, units)}"
        case bar_readers.Callout():
            return callout
        case bar_readers.BarSize():
            return size
        case readers.Choice():
            return chance.choice(reader.options)
        case readers.Count():
            return chance.randint(reader.low, min(reader.high, 20))
        case readers.Flag():
            return chance.random() < 0.5
        case readers.ListOf():
            return [any_value(reader.item, chance, units) for _ in range(chance.randint(1, 3))]
        case readers.OneOrEach():
            return any_value(chance.choice((reader.each, reader.each.item)), chance, units)
    return {name: any_value(arg.reader, chance, units) for name, arg in reader.model.args.items() if arg.required}


def _within(chance, low, high):
    spread = math.exp(chance.uniform(math.log(low if low > 0 else high * 1e-7), math.log(high)))
    return chance.choice((low, high, spread, spread, spread, *([0, -spread] if low < 0 else [])))
