"""The names of claims. A textbook's spelling is read as ours, and a name with two meanings is never read silently."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from rcbeam.tools.answers.symbols import symbol
from rcbeam.tools.parsing.problems import listed, nearest
from rcbeam.tools.review.working import STIRRUP_SPACING, Working, stem

_LONGEST_NAME = 80
_MOST_MEANINGS_LISTED = 6
_LETTERS = str.maketrans({
    "φ": "phi", "Φ": "phi", "Ø": "phi", "ø": "phi", "∅": "phi", "ρ": "rho", "ε": "eps", "β": "beta", "λ": "lambda",
    "ψ": "psi", "Ψ": "psi", "Δ": "delta", "∆": "delta", "δ": "delta", "ξ": "xi", "ω": "omega",
    "√": "root", "’": "'", "′": "'",
})  # fmt: skip
_WORDS = {
    r"(var)?epsilon": "eps", "varphi": "phi", "sqrt": "root", "prime": "'", r"req(uired|'?d)?$|needed$": "required",
    r"prov(ided|'?d)?$": "provided", "bal(anced)?$": "b", "minimum$": "min", "maximum$": "max", "^lambda$": "lam",
}  # fmt: skip
_PUNCTUATION = re.compile(r"[\s_,.*·×{}()\\$^/-]")

# What else a textbook's name may stand for, where the calculation has nothing of that very name.
_SYNONYMS = {
    "Vs": "Vs_required", "et": "eps_t", "epss": "eps_t", "epsty": "eps_y", "R": "Rn", "Mnrequired": "Mn_required",
    "Mn": "Mn_required", "Vn": "Vn_required", "Ascomp": "As_comp_required", "Cc": "C", "be": "bf", "beff": "bf",
    "Ast": "As_shrinkage", "Astemp": "As_shrinkage", "Ash": "As_shrinkage", "deltaL": "delta_live",
    "deltaLL": "delta_live", "deltaD": "delta_dead", "deltaDL": "delta_dead", "deltaD+L": "delta_total",
    "deltaLT": "delta_long_term", "deltaallow": "delta_limit", "wsw": "w_self", "selfweight": "w_self",
    "Mu+": "Mu_pos", "Ldh": "ldh", "Avmins": "Av_s_min", "z": "jd", "leverarm": "jd", "da2": "jd", "cd": "c_over_d",
    "ad": "a_over_d", "Vuphi": "Vn_required", "Muphi": "Mn_required", "phiVc2": "half_phi_Vc",
    "05phiVc": "half_phi_Vc", "12phiVc": "half_phi_Vc", "Ts": "T", "ey": "eps_y",
}  # fmt: skip
# Names that one calculation may use in two senses. The first is taken, unless only the second agrees with the claim.
_TWO_SENSES = {
    "As": ("As_required", "As"), "fc": ("fc_service", "fc"), "s": ("s_required", "s"), "spacing": ("s_required", "s"),
    "wu": ("wu", "qu"),
}  # fmt: skip
_SPACE_STIRRUPS = ("stirrup_spacing", "stirrup_layout")
_STIRRUPS_REQUIRED = ("Av_s", "Av_s_required")  # by strength; or by the minimum, where that is more
# Where there are both main bars and stirrups, what these would mean of the stirrups.
_OF_STIRRUPS = {"s": STIRRUP_SPACING, "spacing": STIRRUP_SPACING, "smax": "s_max_depth"}


def _is_a_slab(working: Working) -> bool:
    return working.calculation.name == "one_way_slab" or working.given.has("slab_bars")


def _has_no_flange(working: Working) -> bool:
    return not working.given.has("bf", "hf")


def _has_no_compression_steel(working: Working) -> bool:
    return not any(step.value for step in working.with_symbol("As_comp", "As_comp_required", "Cs"))


def _finds_the_ratio(working: Working) -> bool:
    return all("Rn" in (step.arguments or ()) for step in working.with_symbol("rho"))


def _finds_the_stirrups(working: Working) -> bool:
    return not working.with_symbol("Vs")


def _is_not_cut_at_d(working: Working) -> bool:
    return not working.with_symbol("Vu_face")


# Synonyms that hold only in some calculations. In the others they would pass one quantity for another.
_SYNONYMS_WHERE: dict[Callable[[Working], bool], dict[str, str]] = {
    _is_a_slab: {"phiVn": "phi_Vc", "Vn": "Vc"},
    _has_no_flange: {"b": "bw", "t": "h"},
    _has_no_compression_steel: {"C": "Cc"},
    _finds_the_ratio: {"rhorequired": "rho"},
    _finds_the_stirrups: {"phiVsrequired": "phi_Vs", "Avsrequired": "Av_s"},
    _is_not_cut_at_d: {"Mmax": "Mu", "Vmax": "Vu"},
}


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """What all the spellings of a name have in common: φMn, phiMn and `\\phi M_n` give the same."""
    text = unicodedata.normalize("NFKC", name[:_LONGEST_NAME]).translate(_LETTERS)
    text = _PUNCTUATION.sub("", text)
    for pattern, word in _WORDS.items():
        text = re.sub(pattern, word, text, flags=re.IGNORECASE)
    if re.fullmatch(r"(root)?f('c|c')", text, flags=re.IGNORECASE):
        return text.replace("'", "")
    is_primed = "'" in text or "comp" in text
    return text.replace("'", "").replace("comp", "") + ("comp" if is_primed else "")


def as_path(spelling: str) -> str:
    """`zones[0].s` as `zones.0.s`."""
    return re.sub(r"\[(\d+)\]", r".\1", spelling)


class Meaning(NamedTuple):
    """A figure that a name may stand for. It `is_a_guess` where the name is more than another spelling of ours.

    One that `is_tentative` is taken only if the claim agrees with it.
    """

    name: str
    is_a_guess: bool
    is_tentative: bool = False


class Names:
    """The names of one working's figures."""

    def __init__(self, working: Working) -> None:
        self.working = working

    @cached_property
    def valid(self) -> list[str]:
        """Those of its results and its steps."""
        working = self.working
        return [name for name in dict.fromkeys([*working.results, *working.steps]) if working.figure(name)]

    def meanings(self, spelling: str) -> list[Meaning]:
        """What a name stands for, the likelier first. None where it is unknown, or could be any of several figures."""
        path = as_path(spelling)
        if self._is_a_slabs_spacing(path):
            return []
        if self._is_of_bars_or_stirrups(path):
            return [Meaning(each.name, True, is_tentative=True) for each in self._one(_OF_STIRRUPS[key(path)])]
        if senses := self._senses(path):
            found = [meaning.name for sense in senses for meaning in self._one(sense)]
            return [Meaning(name, key(name) != key(path)) for name in found]
        if self.working.figure(path):
            return [Meaning(path, False)]
        if self._has_namesakes(path):
            return []
        if self._spelt_like(path) or self._in_parts(path):
            return self._one(path)
        if synonym := self._synonym(path):
            return [Meaning(each.name, True) for each in self._one(synonym)]
        return [Meaning(name, True) for name in self._same_figure(self._by_the_book(path))]

    def why_unread(self, spelling: str, *, guess: bool) -> str:
        """The rest of a sentence about a name without a meaning."""
        path = as_path(spelling)
        tool = self.working.calculation
        if self._is_a_slabs_spacing(path):
            return 'does not say of which bars. Claim them with their size: "bottom": "#4@10", or shrinkage_bars.'
        if self._is_of_bars_or_stirrups(path):
            of_bars = "".join(f", or {id}" for id in self._in_parts(path)[:1])
            return f'could be of the stirrups or of the main bars. Claim "stirrups": "#3@8" or s_max_depth{of_bars}.'
        if key(path) == "phiVn" and tool.name in _SPACE_STIRRUPS:
            return "depends on the spacing that was chosen. Claim s_provided too; or phi_Vc, for the concrete alone."
        several = self._in_parts(path) or self._spelt_like(path) or self._by_the_book(path) or self._of_kind(path)
        if several:
            return f"could be any of {listed(several, _MOST_MEANINGS_LISTED)}. Claim it by one of those names."
        is_a_result = any(key(name) == key(path) for name in tool.results_model.model_fields)
        if is_a_result and not any(each.startswith(f"{path}.") for each in self.valid):
            return "has no value here: it does not apply to this beam, or needs an argument that was not given."
        closest = nearest(path, self.valid) if guess else None
        return f"is not a value that {tool.name} gives here." + (f" Did you mean {closest}?" if closest else "")

    def _is_a_slabs_spacing(self, name: str) -> bool:
        """Whether it is a bare s, which cannot be judged without the bar's size and its place."""
        return self.working.calculation.name == "one_way_slab" and key(name) in ("s", "spacing")

    def _is_of_bars_or_stirrups(self, name: str) -> bool:
        """Whether it is a bare spacing, where there are both."""
        working = self.working
        has_both = "stirrups" in working.given.args or "stirrups" in working.designed or "beam" in working.designed
        return has_both and key(name) in _OF_STIRRUPS and not self._spelt_like(name)

    def _senses(self, name: str) -> tuple[str, ...]:
        if key(name) in ("Avs", "Avsrequired") and self.working.calculation.name in _SPACE_STIRRUPS:
            return _STIRRUPS_REQUIRED
        return _TWO_SENSES.get(key(name), ())

    def _synonym(self, name: str) -> str | None:
        plain = key(name)
        here = (names[plain] for holds, names in _SYNONYMS_WHERE.items() if plain in names and holds(self.working))
        return next(here, _SYNONYMS.get(plain))

    def _has_namesakes(self, name: str) -> bool:
        """Whether a symbol is a step's id, but no result's, and has other values elsewhere, as φ may."""
        alike = self._spelt_like(name)
        if not alike or any(each in self.working.results for each in alike):
            return False
        in_parts = self._in_parts(name)
        return len(in_parts) > 1 and not self._same_figure(in_parts)

    def _one(self, name: str) -> list[Meaning]:
        """The figure of that name, or else the only one of that symbol in the calculation's parts."""
        if alike := self._spelt_like(name):
            return [Meaning(each, False) for each in self._same_figure(alike)]
        in_parts = self._in_parts(name)
        worked_out = [id for id in in_parts if self.working.steps[id].trace]
        return [Meaning(each, True) for each in self._same_figure(in_parts) or self._same_figure(worked_out)]

    def _same_figure(self, names: list[str]) -> list[str]:
        """The first of the names, if they all have one value."""
        return names[:1] if len({self.working.figure(name) for name in names}) == 1 else []

    def _spelt_like(self, name: str) -> list[str]:
        if self.working.figure(name):
            return [name]
        given = [each for each in self.working.given.values if self.working.figure(each)]
        return _matching(name, ((each, each) for each in dict.fromkeys([*self.valid, *given])))

    def _in_parts(self, name: str) -> list[str]:
        return _matching(name, ((step.symbol, id) for id, step in self.working.steps.items() if not step.trial))

    def _of_kind(self, name: str) -> list[str]:
        """Those that add a subscript to the name, as Ie_dead and Ie_total do."""
        alike = _matching(name, ((stem(each), each) for each in self.valid))
        return alike if len(alike) > 1 else []

    def _by_the_book(self, name: str) -> list[str]:
        """By the symbols that the explanation prints."""
        steps = self.working.steps.items()
        return _matching(name, ((symbol(step.symbol), id) for id, step in steps if not step.trial))


def _matching(name: str, spellings: Iterable[tuple[str, str]]) -> list[str]:
    """The figures that are spelt like the name. Case counts where it tells two apart, as it does C from c."""
    wanted = key(name)
    alike = [(key(spelt), figure) for spelt, figure in spellings if key(spelt).lower() == wanted.lower()]
    exact = [figure for spelt, figure in alike if spelt == wanted]
    return exact if exact or len(wanted) == 1 else [figure for _, figure in alike]
