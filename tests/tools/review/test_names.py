import pytest

from rcbeam.tools import InputError, review_calculation

# a = 4.412, c = 5.190, εt = 0.007115, Mn = 229.4, φMn = 206.5
BEAM = {"units": "US", "bw": 12, "h": 20, "d": 17.5, "As": 3, "fc": 4000, "fy": 60000}
DESIGN = {"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fy": 60000, "Mu": 200}
WEB = {"units": "US", "bw": 12, "d": 21.5, "fc": 4000, "fyt": 60000, "stirrup": "#3", "Vu": 50}
LAYOUT = {"units": "US", "bw": 14, "d": 22.5, "fc": 4000, "fy": 60000, "stirrup": "#3", "clear_span": 24, "wu": 5}
SECTION = {"units": "US", "bw": 12, "h": 24, "bottom": "4#8", "stirrups": "#3@8", "fc": 4000, "fy": 60000}


def review(claims, arguments=BEAM, tool="flexural_capacity"):
    return review_calculation(tool=tool, arguments=arguments, claims=claims, detail="summary")


def guesses(answer):
    return [each for each in answer.assumptions if each.startswith("The claim")]


@pytest.mark.parametrize(
    ("spellings", "name", "value"),
    [
        (["φMn", "phiMn", "phi Mn", "ϕMₙ", r"\phi M_n", "ØMn", "PHI_MN", "φ·Mn"], "phi_Mn", 206.5),
        (["εt", "epsilon_t", "ε_t", r"\varepsilon_{t}"], "eps_t", 0.00712),
        (["ρ", "Rho"], "rho", 0.0143),
        (["β1", "beta_1", "β₁"], "beta1", 0.85),
        (["As,min", "A_{s,min}", "Asmin"], "As_min", 0.7),
        (["ρ_bal", "rho_balanced"], "rho_b", 0.0285),
        (["f'c", "fc'", "f′c"], "fc", 4000),
    ],
)
def test_another_spelling_is_the_same_name(spellings, name, value):
    for spelling in spellings:
        answer = review({spelling: value})
        assert (answer.status, answer.results.claims[0].name, guesses(answer)) == ("pass", name, []), spelling


def test_case_tells_a_force_from_a_depth():
    assert [(claim.name, claim.ok) for claim in review({"C": 180, "c": 5.19}).results.claims] == [
        ("C", True),
        ("c", True),
    ]


def test_a_prime_is_the_compression_steel():
    doubly = BEAM | {"As": 6, "As_comp": 2, "d_comp": 2}
    answer = review({"f's": 60000, "A's": 2, "d'": 2}, doubly)
    assert {claim.name for claim in answer.results.claims if claim.ok} == {"fs_comp", "As_comp", "d_comp"}


@pytest.mark.parametrize(
    ("tool", "arguments", "spelling", "value", "name"),
    [
        ("design_flexural_steel", DESIGN, "As", 2.239, "As_required"),
        ("stirrup_spacing", WEB, "Vs", 34.03, "Vs_required"),
        ("stirrup_spacing", WEB, "s", 8.34, "s_required"),
        ("stirrup_spacing", WEB, "s", 8, "s_provided"),
        ("check_section", SECTION | {"Mu": 200}, "a", 4.647, "a_pos"),
    ],
)
def test_a_guess_is_said(tool, arguments, spelling, value, name):
    answer = review({spelling: value}, arguments, tool)
    assert (answer.status, guesses(answer)) == ("pass", [f"The claim {spelling} is read as {name} (claims)"])


@pytest.mark.parametrize(
    ("tool", "arguments", "claims", "status"),
    [
        ("design_flexural_steel", DESIGN, {"As": 2.4}, "info"),  # 4 #7, or a miscalculated 2.239
        ("design_flexural_steel", DESIGN, {"As": 2.37, "Rn": 480.7}, "info"),
        ("design_flexural_steel", DESIGN, {"As": 2.4, "As_required": 2.239}, "pass"),
        ("design_flexural_steel", DESIGN, {"As": 2.4, "bars": "4#7"}, "pass"),
        ("design_flexural_steel", DESIGN, {"As": 2.4, "bars": "3#9"}, "fail"),
        ("design_flexural_steel", DESIGN, {"As_provided": 2.8, "bars": "3#9"}, "fail"),
        ("design_flexural_steel", DESIGN, {"As": 2}, "fail"),  # wrong in either sense
        ("stirrup_spacing", WEB, {"s": 7.25}, "info"),
        ("stirrup_spacing", WEB, {"spacing": 7.25}, "info"),
        ("stirrup_spacing", WEB, {"s": 7.25, "s_required": 8.34}, "pass"),
        ("stirrup_spacing", WEB, {"s": 9}, "fail"),
        ("design_flexural_steel", DESIGN, {"As": 2.37, "φMn": 210.7}, "pass"),
        ("design_flexural_steel", DESIGN, {"As": 2.4, "φMn": 213.1}, "pass"),
        ("stirrup_spacing", WEB, {"s": 8.34, "spacing": 7.25}, "pass"),
        ("stirrup_spacing", WEB, {"s": 8.6, "spacing": 8}, "fail"),
        ("stirrup_spacing", WEB, {"s": 7.25, "stirrups": "#3@7.25"}, "pass"),
        ("stirrup_spacing", WEB, {"s": 10, "stirrups": "#4@10"}, "pass"),
        ("stirrup_spacing", WEB, {"s": 7, "stirrups": "#3@8"}, "fail"),
        ("stirrup_spacing", WEB, {"s": "#3@7"}, "pass"),
        ("stirrup_spacing", WEB, {"s": "#3@9"}, "fail"),
    ],
)
def test_a_bare_name_passes_as_a_choice_only_where_the_paper_shows_it_to_be_one(tool, arguments, claims, status):
    assert review(claims, arguments, tool).status == status


@pytest.mark.parametrize(
    ("tool", "arguments", "claims"),
    [
        (
            "flexural_capacity",
            BEAM | {"Mu": 180},
            {"jd": 15.29, "j": 0.874, "c/d": 0.2966, "a/d": 0.2521, "ω": 0.2143, "m": 17.65, "Mn,req": 200, "T": 180},
        ),
        ("flexural_capacity", BEAM | {"code": "318-14"}, {"ρmax": 0.02064, "ρmin": 0.003333, "d - a/2": 15.29}),
        (
            "design_flexural_steel",
            DESIGN | {"code": "318-14"},
            {"jd": 19.85, "T": 134.3, "C": 134.3, "Mu/φ": 222.2, "rho_min": 0.003333, "rho_max": 0.02064},
        ),
        ("stirrup_spacing", WEB, {"φVs": 25.52, "Av/s": 0.02638, "Vu/φ": 66.67, "φVc/2": 12.24}),
        ("stirrup_spacing", WEB, {"Vn": 66.67}),
        ("stirrup_layout", LAYOUT, {"φVs": 20.74, "Av/s": 0.02049}),  # Vu = 50.63 and φVc = 29.88
        ("flexural_capacity", BEAM | {"bf": 40, "hf": 4}, {"jd": 16.84}),  # a = 1.324, within the flange
        ("design_flexural_steel", DESIGN | {"bf": 40, "hf": 4}, {"jd": 21.03, "T": 126.8}),
        ("shear_capacity", WEB | {"s": 8}, {"φVs": 26.61, "0.5φVc": 12.24}),
        ("check_section", SECTION | {"Mu": 200, "Vu": 40}, {"jd": 19.30, "φVs": 26.76, "ρmin": 0.003333}),
    ],
)
def test_a_textbooks_own_steps_are_marked(tool, arguments, claims):
    assert review(claims, arguments, tool).status == "pass"
    for name, value in claims.items():
        assert review({name: 1.07 * value}, arguments, tool).status == "fail", name


@pytest.mark.parametrize(
    ("tool", "arguments", "claims"),
    [
        ("flexural_capacity", BEAM, {"jd": 14.44, "Mn": 216.6, "φMn": 194.9}),
        ("flexural_capacity", BEAM, {"jd": 13.09, "Mn": 196.3}),
        ("stirrup_spacing", WEB, {"φVs": 29.3, "Av/s": 0.03028, "s_strength": 7.265}),
        ("stirrup_spacing", WEB, {"Av/s": 0.0291, "s_strength": 7.56}),
        ("stirrup_spacing", WEB, {"φVs": 17.37, "Av/s": 0.01795}),  # Vu − Vc, and that over φ·fyt·d
        ("design_flexural_steel", DESIGN, {"m": 15, "ρ": 0.008561}),  # fy / f'c, in (1 − √(1 − 2·m·Rn/fy)) / m
    ],
)
def test_an_error_in_a_textbooks_step_is_carried_forward(tool, arguments, claims):
    first, *later = [claim.verdict for claim in review(claims, arguments, tool).results.claims]
    assert (first, set(later)) == ("wrong", {"carried_forward"})


def test_a_size_or_a_ratio_that_may_be_miscalculated_does_not_pass():
    sizing = {"units": "US", "bw": 12, "fc": 4000, "fy": 60000, "Mu": 200}
    assert review({"d": 23.37}, sizing | {"rho": 0.01}, "size_section").status == "info"  # 20.16 in is needed
    assert review({"d": 20.16}, sizing | {"rho": 0.01}, "size_section").status == "pass"
    assert review({"rho": 0.0105}, sizing | {"h": 24, "d": 21.5}, "size_section").status == "info"  # and 0.00868


def test_an_estimated_depth_clears_a_claim_only_if_the_paper_shows_it():
    design = {"units": "US", "bw": 12, "h": 24, "fc": 4000, "fy": 60000, "Mu": 200}
    assert review({"As_required": 2.372}, design, "design_flexural_steel").status == "info"
    shown = review({"d": 20.5, "As_required": 2.372}, design, "design_flexural_steel")
    assert (shown.status, {claim.verdict for claim in shown.results.claims}) == ("pass", {"alternative"})
    assert "d is estimated as h − 3.5 in" in shown.results.claims[1].likely_cause


def test_the_lever_arm_of_a_T_is_not_taken_for_a_rectangles():
    assert review({"fc": 4000, "jd": 15.29}, BEAM | {"bf": 14, "hf": 2}).status == "info"


def test_a_slabs_bare_spacing_asks_for_its_bars():
    slab = {"units": "US", "fc": 4000, "fy": 60000, "spans": [12], "h": 7, "q_dead": 0, "q_live": 100}
    answer = review({"h_min": 7.2, "s": 15.87}, slab, "one_way_slab")
    assert (answer.status, "#4@10" in answer.results.unmarked[0].reason) == ("info", True)


@pytest.mark.parametrize(
    ("tool", "arguments", "spelling", "value"),
    [
        ("stirrup_spacing", WEB, "φVn", 24.48),  # φVc
        ("stirrup_layout", LAYOUT, "φVn", 29.88),
        ("stirrup_layout", LAYOUT, "Vmax", 50.63),  # at d, where the face has 60
        ("shear_capacity", WEB | {"s": 8}, "φVs,req", 26.61),  # provided, where 25.52 is required
        ("shear_capacity", WEB | {"s": 8}, "Av/s req", 0.0275),
        ("flexural_capacity", BEAM | {"Mu": 150}, "ρreq", 0.01429),  # provided
        ("flexural_capacity", BEAM | {"bf": 40, "hf": 4}, "b", 12),
        ("flexural_capacity", BEAM | {"bf": 40, "hf": 4}, "t", 20),
        ("check_section", SECTION | {"Mu": 200, "Vu": 40}, "s", 2.417),  # of the main bars
    ],
)
def test_a_synonym_does_not_pass_one_quantity_for_another(tool, arguments, spelling, value):
    answer = review({"fc": 4000, spelling: value}, arguments, tool)
    assert (answer.status, answer.results.unmarked[0].name) == ("info", spelling)


def test_a_slab_has_only_its_concrete_in_shear():
    slab = {"units": "US", "fc": 4000, "fy": 60000, "spans": [12], "h": 7.5, "q_dead": 0, "q_live": 100}
    slab |= {"code": "318-14", "bottom": "#4@10"}
    assert review({"φVn": 0.75 * 2 * 4000**0.5 * 12 * 6.5 / 1000}, slab, "one_way_slab").status == "pass"


@pytest.mark.parametrize(
    ("tool", "arguments", "claims"),
    [
        ("check_section", SECTION | {"Mu": 200, "Vu": 40}, {"s_max": 21.625 / 2}),
        ("design_section", DESIGN | {"d": None, "h": 24, "Vu": 40}, {"bottom": "3#9", "stirrups": "#3@8"}),
        ("check_beam", SECTION | {"spans": [20], "w_dead": 1, "w_live": 1}, {"fc": 4000}),
    ],
)
def test_a_bare_spacing_beside_main_bars_is_the_stirrups_or_is_unmarked(tool, arguments, claims):
    assert review(claims | {"s": 8}, arguments, tool).status == "pass"
    other = review(claims | {"s": 9.3}, arguments, tool)
    assert (other.status, other.results.unmarked[0].name) == ("info", "s")


@pytest.mark.parametrize(
    ("Vu", "Av_s", "status"),
    [(26, 0.001577, "pass"), (26, 0.01, "pass"), (20, 0.01, "pass"), (26, 0.013, "fail"), (50, 0.01, "fail")],
)
def test_the_stirrups_required_are_those_for_strength_or_those_that_govern(Vu, Av_s, status):
    """φVc = 24.48 kip, and the minimum is 50 × 12 / 60,000."""
    assert review({"Av/s": Av_s, "s": 10.5 if Vu < 50 else 8}, WEB | {"Vu": Vu}, "stirrup_spacing").status == status


def test_a_name_of_several_figures_is_not_guessed():
    both = SECTION | {"top": "3#7", "Mu_pos": 200, "Mu_neg": 100, "Vu": 40}
    answer = review({"Mn": 300, "φ": 0.75, "Vc": 32.8}, both, "check_section")
    assert (answer.status, [claim.name for claim in answer.results.claims]) == ("info", ["Vc"])
    assert "Mn could be any of Mn_pos, Mn_neg" in answer.results.unmarked[0].reason
    assert answer.results.unmarked[1].name == "φ"


def test_an_unknown_name_withholds_the_pass_and_the_rest_are_marked():
    answer = review({"a": 4.41, "lever": 15.3})
    assert (answer.status, answer.results.first_wrong, answer.results.claims[0].verdict) == ("info", None, "right")
    assert answer.summary.startswith("The paper cannot be passed while a claim is unmarked: lever is not a value")
    assert "The valid names are phi_Mn, Mn," in next(each.message for each in answer.warnings if each.id == "unmarked")
    assert "claims NOT ALL MARKED" in answer.markdown().splitlines()[0]

    answer = review({"a": 5.55, "lever": 15.3})
    assert (answer.status, answer.results.first_wrong, answer.results.unmarked[0].name) == ("fail", "a", "lever")


def test_with_nothing_to_mark_the_call_is_refused():
    with pytest.raises(InputError, match="The valid names are"):
        review({"lever": 15.3})


def test_two_spellings_of_one_name_are_refused():
    with pytest.raises(InputError, match="second claim of phi_Mn"):
        review({"φMn": 206.5, "phi_Mn": 300})


def test_an_alternative_that_a_later_claim_belies_does_not_pass():
    beam = BEAM | {"support": "simple", "span": 20, "w_dead": 1, "w_live": 1}
    by_weight = 33 * 150**1.5 * 4000**0.5
    assert review({"Ec": round(by_weight, -3), "n": 7.563}, beam, "deflection").status == "pass"
    answer = review({"Ec": round(by_weight, -3), "n": 8.044}, beam, "deflection")  # n is from 57,000√f'c
    assert (answer.status, "n was not worked that way" in answer.results.unmarked[0].reason) == ("info", True)
