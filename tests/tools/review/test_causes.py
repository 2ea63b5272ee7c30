"""Each mistake is planted by arithmetic written out here, which shares nothing with the engine."""

from dataclasses import dataclass
from math import sqrt

import pytest

from rcbeam.tools import review_calculation

STEEL = {"units": "US", "fc": 4000, "fy": 60000}
RECTANGLE = {**STEEL, "bw": 12, "h": 20, "d": 17.5, "As": 3.0}
STRONG = {**RECTANGLE, "fc": 6000}
HEAVY = {**RECTANGLE, "As": 4.4}  # in the transition
OVER = {**RECTANGLE, "As": 8.0}  # does not yield
DOUBLY = {**RECTANGLE, "As": 4.5, "As_comp": 2.0, "d_comp": 2.5}
TEE = {**STEEL, "bw": 10, "bf": 30, "hf": 2.5, "d": 19, "As": 6.0}
WIDE_TEE = {**TEE, "bf": 60, "hf": 4, "As": 3.0}
WEB = {"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fyt": 60000, "stirrup": "#3"}
SPAN = {**WEB, "h": 24, "clear_span": 24, "w_dead": 1.5, "w_live": 2.5}
SERVICE = {"units": "US", "bw": 12, "h": 20, "d": 17, "As": 3.0, "fc": 4000, "n": 8}
DEFLECTING = {**SERVICE, "span": 20, "support": "simple", "w_dead": 0.6, "w_live": 0.3, "self_weight": "none"}
BAR = {"units": "US", "bar": "#8", "fc": 4000, "fy": 60000, "bar_cover": 2.5, "bar_spacing": 4}
EC = 57 * sqrt(4000)  # ksi
VC = 2 * sqrt(4000) * 12 * 21.5 / 1000
VS = 0.22 * 60 * 21.5 / 8
KD = (sqrt(24**2 + 2 * 12 * 24 * 17) - 24) / 12
ICR = 12 * KD**3 / 3 + 24 * (17 - KD) ** 2
LD = 3 / 40 * 60000 / sqrt(4000)  # of a #8, before its factors and confinement


def block(As, b=12, fc=4):
    return As * 60 / (0.85 * fc * b)


def moment(As, d=17.5, b=12, a=None):
    return As * 60 * (d - (a or block(As, b)) / 2) / 12


def strain(c, d=17.5):
    return 0.003 * (d - c) / c


def doubly(displaced, *, yields=False):
    """c and Mn of DOUBLY, by bisection on the balance of forces."""

    def top_force(c):
        return 2.0 * ((60 if yields else min(87 * (c - 2.5) / c, 60)) - displaced)

    low, high = 1, 17
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if 3.4 * 12 * 0.85 * c + top_force(c) < 4.5 * 60 else (low, c)
    return c, (3.4 * 12 * 0.85 * c * (17.5 - 0.85 * c / 2) + top_force(c) * 15) / 12


def steel_for(Mn_kip_in, d=17.5):
    return 3.4 * 12 * (d - sqrt(d**2 - 2 * Mn_kip_in / (3.4 * 12))) / 60


def sag(inertia):
    return 5 * 0.9 / 12 * 240**4 / (384 * EC * inertia)


@dataclass(frozen=True)
class Claim:
    """A `value` claimed for the figure `name` of the call `given`, and words that its `cause` must have."""

    cause: str
    given: dict
    name: str
    value: float


FLEXURE = [
    Claim(cause="rectangle of width bf", given=TEE, name="a", value=block(6, 30)),
    Claim(cause="rectangle of width bf", given={**TEE, "As": 8.0}, name="Mn", value=moment(8, 19, 30)),
    Claim(
        cause="split into flange and web",
        given={**WIDE_TEE, "bf": 20, "As": 4.0},
        name="a",
        value=block(4 - 3.4 * 10 * 4 / 60, 10),
    ),
    Claim(cause="bw was used for bf", given=WIDE_TEE, name="Mn", value=moment(3, 19, 10)),
    Claim(cause="bf was used for bw", given=WIDE_TEE, name="As_min", value=200 * 60 * 19 / 60000),
    Claim(
        cause="moment puts it in tension", given={**WIDE_TEE, "bending": "negative"}, name="Mn", value=moment(3, 19, 60)
    ),
    Claim(cause="h was used for the effective depth", given=RECTANGLE, name="Mn", value=moment(3, d=20)),
    Claim(
        cause="h was used for the effective depth",
        given={**STEEL, "bw": 12, "h": 20, "As": "3#9"},
        name="Mn",
        value=moment(3, d=20),
    ),
    Claim(cause="not at the outer layer", given={**RECTANGLE, "dt": 18.5}, name="eps_t", value=strain(block(3) / 0.85)),
    Claim(cause="stirrup's diameter", given={**STEEL, "bw": 12, "h": 20, "As": "3#8"}, name="d", value=20 - 1.5 - 0.5),
    Claim(cause="tension steel was assumed to yield", given=OVER, name="Mn", value=moment(8)),
    Claim(cause="also left at 0.9", given=OVER, name="phi_Mn", value=0.9 * moment(8)),
    Claim(cause="compression steel was assumed to yield", given=DOUBLY, name="c", value=doubly(3.4, yields=True)[0]),
    Claim(
        cause="Besides, as is permitted, the concrete displaced",
        given=DOUBLY,
        name="c",
        value=doubly(0, yields=True)[0],
    ),
    Claim(cause="compression steel was left out", given=DOUBLY, name="Mn", value=moment(4.5)),
    Claim(cause="β1 was left at 0.85", given=STRONG, name="c", value=block(3, fc=6) / 0.85),
    Claim(cause="c was used for the block depth", given=RECTANGLE, name="Mn", value=moment(3, a=block(3) / 0.85)),
    Claim(cause="c was used for the block depth", given=RECTANGLE, name="a", value=block(3) / 0.85),
    Claim(cause="a was used for the neutral axis", given=RECTANGLE, name="eps_t", value=strain(block(3))),
    Claim(cause="d − a, not", given=RECTANGLE, name="Mn", value=3 * 60 * (17.5 - block(3)) / 12),
    Claim(cause="0.85 was left out", given=RECTANGLE, name="a", value=3 * 60 / (4 * 12)),
    Claim(cause="β1 was used for the 0.85", given=STRONG, name="eps_t", value=strain(3 * 60 / (0.75 * 6 * 12) / 0.75)),
    Claim(cause="φ was omitted", given=RECTANGLE, name="phi_Mn", value=moment(3)),
    Claim(cause="φ was left at 0.9", given=HEAVY, name="phi_Mn", value=0.9 * moment(4.4)),
    Claim(cause="φ was left at 0.9", given=HEAVY, name="phi", value=0.9),
    Claim(cause="φ of shear", given=RECTANGLE, name="phi_Mn", value=0.75 * moment(3)),
    Claim(cause="wrong side", given=RECTANGLE, name="phi_Mn", value=moment(3) / 0.9),
    Claim(
        cause="strain limits of another edition",
        given={**RECTANGLE, "fy": 80000, "As": 3.0},
        name="phi",
        value=0.65 + 0.25 * (strain(3 * 80 / (3.4 * 12) / 0.85) - 80 / 29000) / (0.005 - 80 / 29000),
    ),
    Claim(
        cause="another edition, ACI 318-99",
        given=RECTANGLE,
        name="As_max",
        value=0.75 * 0.85 * 0.85 * 4 / 60 * 87 / 147 * 12 * 17.5,
    ),
    Claim(cause="factor of 12: the number is right in kip-in", given=RECTANGLE, name="Mn", value=moment(3) * 12),
    Claim(cause="factor of 1,000: the number is right in lb-ft", given=RECTANGLE, name="Mn", value=moment(3) * 1000),
    Claim(cause="too small by a factor of 1,000: the number is right in ksi", given=RECTANGLE, name="fs", value=60),
    Claim(cause="write it with %", given=RECTANGLE, name="rho", value=100 * 3 / (12 * 17.5)),
    Claim(cause="sign is reversed", given=RECTANGLE, name="Mn", value=-moment(3)),
    Claim(cause="may be a slip in copying: 292.4 is 229.4 with two", given=RECTANGLE, name="Mn", value=292.4),
    Claim(cause="may be a slip in copying: 279.4 is 229.4 with one", given=RECTANGLE, name="Mn", value=279.4),
    Claim(cause="rounded to two digits", given=RECTANGLE, name="rho", value=0.014),
]
DESIGN = {**STEEL, "bw": 12, "d": 17.5}
MOMENTS = {**DESIGN, "M_dead": 55, "M_live": 70}
CAPACITY = {**WEB, "s": 8}
BARE = {"units": "US", "bw": 12, "d": 30, "fc": 4000, "As": 3.6}
ZONES = {**WEB, "clear_span": 20, "zones": [{"start": 0, "end": 5, "s": 4}, {"start": 5, "end": 10, "s": 8}]}
WU = 1.2 * 1.8 + 1.6 * 2.5
PLANTED = {
    "flexural_capacity": FLEXURE,
    "design_flexural_steel": [
        Claim(cause="unfactored", given=MOMENTS, name="As_required", value=steel_for(125 * 12 / 0.9)),
        Claim(cause="1.4D + 1.7L", given=MOMENTS, name="Mu", value=1.4 * 55 + 1.7 * 70),
        Claim(cause="changed places", given=MOMENTS, name="Mu", value=1.6 * 55 + 1.2 * 70),
        Claim(cause="φ was omitted", given={**DESIGN, "Mu": 180}, name="As_required", value=steel_for(180 * 12)),
        Claim(cause="factor of 12", given={**DESIGN, "Mu": 180}, name="As_strength", value=steel_for(180 / 0.9)),
        Claim(
            cause="rectangle of width bf",
            given={**TEE, "As": None, "Mu": 450},
            name="a",
            value=19 - sqrt(19**2 - 2 * 6000 / (3.4 * 30)),
        ),
    ],
    "shear_capacity": [
        Claim(cause="one leg", given=CAPACITY, name="Vs", value=VS / 2),
        Claim(
            cause="one leg", given={**CAPACITY, "stirrup": None, "Av": 0.22}, name="phi_Vn", value=0.75 * (VC + VS / 2)
        ),
        Claim(cause="φ = 0.85 is from another edition", given=CAPACITY, name="phi_Vn", value=0.85 * (VC + VS)),
        Claim(
            cause="φ = 0.75 is from another edition",
            given={**CAPACITY, "code": "318-99"},
            name="phi_Vc",
            value=0.75 * VC,
        ),
        Claim(cause="φ of flexure", given=CAPACITY, name="phi_Vn", value=0.9 * (VC + VS)),
        Claim(cause="φ was omitted", given=CAPACITY, name="phi_Vn", value=VC + VS),
        Claim(cause="in ksi", given=CAPACITY, name="Vc", value=2 * sqrt(4) * 12 * 21.5 / 1000),
        Claim(cause="λs was left out", given=BARE, name="Vc", value=8 * 0.01 ** (1 / 3) * sqrt(4000) * 12 * 30 / 1000),
        Claim(cause="λ was left out", given={**CAPACITY, "concrete": "all-lightweight"}, name="Vc", value=VC),
        Claim(cause="full yield strength", given={**CAPACITY, "fyt": 80000}, name="Vs", value=VS * 80 / 60),
        Claim(cause="fy was used for the stirrups", given={**CAPACITY, "fyt": 40000, "fy": 60000}, name="Vs", value=VS),
    ],
    "stirrup_spacing": [
        Claim(cause="one leg", given={**WEB, "Vu": 50}, name="s_required", value=0.11 * 60 * 21.5 / (50 / 0.75 - VC)),
        Claim(
            cause="Vc was not taken off",
            given={**WEB, "Vu": 50},
            name="s_strength",
            value=0.22 * 60 * 21.5 / (50 / 0.75),
        ),
        Claim(cause="Vu itself", given={**WEB, "Vu": 50}, name="Vs_required", value=50),
        Claim(cause="without dividing by φ", given={**WEB, "Vu": 50}, name="Vs_required", value=50 - 0.75 * VC),
        Claim(cause="not halved", given={**WEB, "Vu": 90}, name="s_max_depth", value=21.5 / 2),
        Claim(
            cause="strength alone",
            given={**WEB, "Vu": 35},
            name="s_required",
            value=0.22 * 60 * 21.5 / (35 / 0.75 - VC),
        ),
    ],
    "stirrup_layout": [
        Claim(cause="unfactored", given=SPAN, name="wu", value=1.5 + 0.3 + 2.5),
        Claim(cause="self-weight was left out", given=SPAN, name="wu", value=1.2 * 1.5 + 1.6 * 2.5),
        Claim(cause="at the face", given=SPAN, name="Vu", value=WU * 12),
        Claim(cause="zero at midspan", given=SPAN, name="Vu", value=WU * (12 - 21.5 / 12)),
        Claim(cause="between centres was used", given={**SPAN, "span": 25.5}, name="Vu_face", value=WU * 25.5 / 2),
    ],
    "max_uniform_load": [
        Claim(cause="at d inside", given=ZONES, name="zones.1.wu", value=0.75 * (VC + VS) / (10 - 5 - 21.5 / 12))
    ],
    "cracked_moment_of_inertia": [
        Claim(cause="b·kd³/12", given=SERVICE, name="Icr", value=12 * KD**3 / 12 + 24 * (17 - KD) ** 2),
        Claim(cause="d was used for the total depth", given=SERVICE, name="Ig", value=12 * 17**3 / 12),
    ],
    "deflection": [
        Claim(cause="gross inertia", given=DEFLECTING, name="delta_total", value=sag(8000)),
        Claim(cause="cracked inertia", given=DEFLECTING, name="delta_total", value=sag(ICR)),
        Claim(
            cause="factor of 1,728",
            given=DEFLECTING | {"w_dead": 0.1, "w_live": 0.1},
            name="delta_total",
            value=sag(8000) * 0.2 / 0.9 / 1728,
        ),
        Claim(
            cause="long-term multiplier",
            given={**DEFLECTING, "As_comp": 1.2, "d_comp": 2.5},
            name="lambda_delta",
            value=2,
        ),
        Claim(
            cause="clear span was used",
            given={**DEFLECTING, "clear_span": 18.5},
            name="Ma_total",
            value=0.9 * 18.5**2 / 8,
        ),
    ],
    "development_length": [
        Claim(cause="ψt", given={**BAR, "top_bar": True}, name="ld", value=LD / 2),
        Claim(cause="ψe", given={**BAR, "epoxy": True}, name="ld", value=LD / 2),
        Claim(cause="ψs", given={**BAR, "bar": "#6", "bar_spacing": 3}, name="ld", value=LD * 0.75 / 2),
        Claim(cause="capped at 2.5", given={**BAR, "bar_spacing": 8}, name="ld", value=LD / 3),
    ],
}

PERMITTED = {
    "flexural_capacity": [
        Claim(cause="displaced", given=DOUBLY, name="c", value=doubly(0)[0]),
        Claim(
            cause="is deducted", given={**DOUBLY, "deduct_displaced_concrete": False}, name="c", value=doubly(3.4)[0]
        ),
        Claim(
            cause="εty is taken as 0.002",
            given=HEAVY,
            name="phi",
            value=0.65 + (strain(block(4.4) / 0.85) - 0.002) * 250 / 3,
        ),
    ],
    "shear_capacity": [
        Claim(cause="detailed", given={**CAPACITY, "As": 6}, name="Vc", value=4 * (6 / (12 * 21.5)) ** (1 / 3) * VC),
        Claim(cause="simple", given={**CAPACITY, "As": 6, "vc_method": "detailed"}, name="Vc", value=VC),
    ],
    "cracked_moment_of_inertia": [
        Claim(cause="n is rounded to 9", given={**SERVICE, "n": None, "fc": 3000}, name="n", value=9),
        Claim(cause="150 pcf", given={**SERVICE, "n": None}, name="Ec", value=33 * 150**1.5 * sqrt(4000)),
    ],
    "development_length": [
        Claim(cause="simplified table", given=BAR, name="ld", value=60000 / (20 * sqrt(4000))),
    ],
}


def marked(tool, arguments, name, value):
    answer = review_calculation(tool=tool, arguments=arguments, claims={name: float(f"{value:.4g}")})
    return answer, answer.results.claims[0]


def each_of(table):
    rows = [pytest.param(tool, each, id=f"{tool}: {each.cause}") for tool, claims in table.items() for each in claims]
    return pytest.mark.parametrize(("tool", "planted"), rows)


@each_of(PLANTED)
def test_a_planted_mistake_is_named(tool, planted):
    answer, claim = marked(tool, planted.given, planted.name, planted.value)
    assert (answer.status, answer.results.first_wrong, claim.verdict) == ("fail", planted.name, "wrong")
    assert planted.cause in claim.likely_cause


@each_of(PERMITTED)
def test_a_permitted_alternative_is_named_as_one(tool, planted):
    answer, claim = marked(tool, planted.given, planted.name, planted.value)
    assert (answer.status, claim.ok, claim.verdict) == ("pass", True, "alternative")
    assert "permitted alternative" in claim.likely_cause
    assert planted.cause in claim.likely_cause


def test_a_mistake_in_si_and_in_another_unit():
    arguments = {"units": "SI", "bw": 300, "h": 550, "d": 490, "As": 1500, "fc": 28, "fy": 420}
    a = 1500 * 420 / (0.85 * 28 * 300)
    answer = review_calculation(
        tool="flexural_capacity", arguments=arguments, claims={"Mn": f"{1500 * 420 * (550 - a / 2):.3e} N·mm"}
    )
    assert "h was used" in answer.results.claims[0].likely_cause


def test_a_cause_that_is_only_near_is_not_named():
    _, claim = marked("flexural_capacity", RECTANGLE, "Mn", moment(3, d=20) * 1.005)
    assert claim.likely_cause == "No known cause fits."


def test_one_depth_used_for_both_a_and_c():
    c = block(3) / 0.85
    claims = {"a": round(c, 3), "c": round(c, 3), "Mn": round(moment(3, a=c), 1)}
    answer = review_calculation(tool="flexural_capacity", arguments=RECTANGLE, claims=claims)
    assert [claim.verdict for claim in answer.results.claims] == ["wrong", "right", "carried_forward"]
    assert "c was used for the block depth" in answer.results.claims[0].likely_cause
