"""Calls with something to draw, of ordinary and of odd proportions."""

US = {"units": "US", "fc": 4000, "fy": 60000}
SI = {"units": "SI", "fc": 28, "fy": 420}
SLAB = {"units": "US", "bw": 12, "hf": 4}
WEB = {"units": "US", "bw": 14, "d": 22, "fc": 4000, "fyt": 60000, "stirrup": "#3", "clear_span": 24}

SECTIONS = {
    "tee": ("check_section", US | {
        "bw": 14, "h": 28, "bf": 30, "hf": 4, "bottom": "8#9", "top": "2#6", "stirrups": "#4@8", "Mu": 750, "Vu": 70,
    }),
    "area_only": ("flexural_capacity", US | {"bw": 12, "d": 17.5, "As": 3}),
    "wide_flange_tiny_block": ("flexural_capacity", US | {"bw": 10, "h": 24, "bf": 300, "hf": 3, "As": "2#5"}),
    "three_layers": ("flexural_capacity", SI | {"bw": 250, "h": 750, "As": "8Ø25", "As_comp": "4Ø20"}),
    "hogging_tee": ("flexural_capacity", SI | {
        "bw": 300, "h": 600, "bf": 1200, "hf": 120, "As": "4Ø25", "As_comp": "2Ø16", "bending": "negative",
    }),
    "over_reinforced": ("flexural_capacity", US | {"bw": 10, "d": 14, "dt": 15, "As": 12}),
    "band_beam": ("flexural_capacity", US | {"bw": 120, "h": 8, "As": "14#5"}),
    "wall_beam": ("flexural_capacity", US | {"bw": 8, "h": 150, "As": "4#8"}),
    "many_layers": ("flexural_capacity", US | {
        "bw": 16, "h": 44, "layers": [{"As": "2#5", "depth": 2 * i} for i in range(1, 21)],
    }),
    "four_legs": ("check_section", SI | {
        "bw": 700, "h": 450, "bottom": "6Ø20", "top": "2Ø25+4Ø20", "stirrups": "Ø10@150", "legs": 4, "Mu": -250,
    }),
    "designed_in_two_rows": ("design_flexural_steel", US | {"bw": 10, "h": 28, "Mu": 360, "bar_sizes": ["#8"]}),
    "cracked_tee": ("cracked_moment_of_inertia", US | {
        "bw": 12, "h": 32, "bf": 60, "hf": 5, "As": "6#9", "As_comp": "2#7",
    }),
    "cracked_hogging": ("cracked_moment_of_inertia", {
        "units": "SI", "bw": 300, "d": 500, "bf": 900, "hf": 100, "As": 1500, "n": 8, "bending": "negative",
    }),
    "interior_flange": ("effective_flange_width", SLAB | {"position": "interior", "span": 20, "beam_spacing": 10}),
    "edge_flange": ("effective_flange_width", SLAB | {"position": "edge", "clear_span": 20, "beam_spacing": 40}),
    "isolated_flange": ("effective_flange_width", {
        "units": "SI", "position": "isolated", "bw": 200, "hf": 120, "bf": 1000,
    }),
    "twisted_section": ("design_section", US | {"bw": 16, "h": 40, "Mu": -500, "Vu": 90, "Tu": 45}),
    "web": ("shear_capacity", US | {"bw": 12, "d": 21.5, "stirrup": "#3", "s": 8}),
    "web_of_a_tee": ("shear_capacity", SI | {"bw": 400, "h": 700, "bf": 900, "hf": 120, "d": 630, "Av": 300, "s": 900}),
    "bare_web": ("shear_capacity", US | {"bw": 40, "h": 10, "As": "6#5"}),
    "fit_in_two_layers": ("bar_fit", {"units": "US", "bw": 12, "bars": "4#9+2#7", "max_layers": 2}),
    "no_fit": ("bar_fit", {"units": "SI", "bw": 250, "bars": "7Ø28"}),
    "layout": ("stirrup_layout", WEB | {"wu": 9}),
    "layout_detailed": ("stirrup_layout", {
        "units": "SI", "code": "318-14", "bw": 300, "h": 600, "d": 540, "As": 2500, "fc": 28, "fyt": 420,
        "stirrup": "Ø10", "clear_span": 9, "w_dead": 35, "w_live": 40, "vc_method": "detailed",
    }),
    "layout_not_needed": ("stirrup_layout", WEB | {"wu": 0.5}),
    "layout_too_small": ("stirrup_layout", WEB | {"wu": 30}),
    "layout_third_points": ("stirrup_layout", WEB | {"wu": 2, "Pu": 30, "at": [8, 16], "clear_span": 24}),
    "layout_off_centre": ("stirrup_layout", WEB | {"wu": 3, "Pu": 60, "at": 8, "clear_span": 24}),
}  # fmt: skip

BEAMS = {
    "two_spans": ("check_beam", US | {
        "spans": [24, 20], "support_width": 16, "bw": 14, "h": 26, "w_dead": 1.6, "w_live": 1.4,
        "loads": [{"case": "live", "span_no": 1, "P": 12, "at": 10}],
        "bars": [
            {"face": "bottom", "callout": "3#7", "hooks": "both"},
            {"face": "bottom", "callout": "2#8", "start": 0.5, "end": 22},
            {"face": "top", "callout": "2#6", "hooks": "both"},
            {"face": "top", "callout": "3#9", "start": 12, "end": 38},
        ],
        "stirrups": [
            {"stirrup": "#3", "s": 10, "end": 16},
            {"stirrup": "#3", "s": 6, "start": 16, "end": 35},
            {"stirrup": "#3", "s": 10, "start": 35},
        ],
    }),
    "failing": ("check_beam", SI | {
        "spans": [7, 2.2], "left": "fixed", "right": "free", "bw": 300, "h": 550, "w_dead": 30, "w_live": 25,
        "bottom": "3Ø20", "top": "3Ø25", "stirrups": "Ø10@240",
    }),
    "cantilever": ("check_beam", US | {
        "span": 10, "left": "free", "right": "fixed", "bw": 12, "h": 22, "wu": 3, "top": "3#8", "stirrups": "#3@9",
    }),
    "twenty_spans": ("check_beam", SI | {
        "spans": [6, 7.5, 3, 8] * 5, "bw": 300, "h": 600, "w_dead": 20, "w_live": 15,
        "bottom": "3Ø20", "top": "3Ø22", "stirrups": "Ø10@200",
    }),
    "many_loads": ("analyze_beam", {
        "units": "US", "spans": [4, 30, 22], "left": "free", "right": "fixed", "self_weight": "none",
        "loads": [
            *({"case": "dead", "P": 1 + i % 4, "at": 1.4 * i} for i in range(40)),
            {"case": "live", "w": 0.5, "w_end": 2, "span_no": 2},
            {"case": "live", "w": 1, "start": 20, "end": 45},
            {"case": "snow", "w": 0.4},
            {"case": "wind", "w": -0.9, "w_end": 0.5},
            {"case": "wind", "P": -6, "at": 19},
        ],
    }),
    "unreinforced_stretch": ("check_beam", US | {
        "span": 20, "bw": 12, "h": 20, "w_dead": 1, "w_live": 1,
        "bars": [{"face": "bottom", "callout": "3#8", "start": 3, "end": 17}],
    }),
    "three_tees": ("design_beam", US | {
        "spans": [26, 30, 26], "support_width": 17, "bw": 14, "h": 26, "hf": 5, "position": "interior",
        "beam_spacing": 12, "w_dead": 2.2, "w_live": 1.6, "use": "damageable", "sustained_live": 0.25,
    }),
    "six_deep_spans": ("design_beam", SI | {
        "spans": [2, 9, 10, 4, 10, 9], "left": "free", "bw": 400, "h": 1000, "w_dead": 60, "w_live": 45, "legs": 4,
        "loads": [{"case": "snow", "w": 8}],
    }),
    "sagging_edge_beam": ("check_beam", US | {
        "spans": [8, 30], "left": "free", "right": "fixed", "support_width": 18, "bw": 12, "h": 16, "bf": 40, "hf": 4,
        "position": "edge", "w_dead": 1.5, "w_live": 2, "stirrups": "#3@12",
        "bars": [
            {"face": "bottom", "callout": "2#7+1#5", "start": 7, "end": 24.1},
            {"face": "bottom", "callout": "3#7", "start": 20.3},
            {"face": "top", "callout": "5#9", "end": 15.37},
            {"face": "top", "callout": "2#6", "start": 33},
        ],
    }),
    "designed": ("design_beam", SI | {
        "spans": [6, 8, 6, 2], "right": "free", "support_width": 400, "w_dead": 25, "w_live": 20,
    }),
}  # fmt: skip

FRAMES = {
    "special_frame": ("frame_beam", SI | {
        "frame": "special", "clear_span": 7, "bw": 400, "h": 650, "wu": 38, "column_depth": 600,
        "Mu_neg": [520, 60, 430], "Mu_pos": [170, 230, 190], "Vu": [250, 130, 240],
    }),
    "short_flanged_frame": ("frame_beam", US | {
        "frame": "intermediate", "clear_span": 14, "bw": 14, "h": 38, "bf": 54, "hf": 6, "wu": 4, "side": "3#4",
        "top": ["7#9", "2#7", "4#9"], "bottom": ["2#7", "3#8", "none"], "stirrups": ["#4@5 (3 legs)", "none", "#3@9"],
        "Mu_neg": 500, "Mu_pos": 200, "Vu": 80,
    }),
    "band_frame": ("frame_beam", SI | {
        "frame": "gravity", "clear_span": 8, "bw": 1500, "h": 350, "Mu_neg": [400, 0, 400], "Mu_pos": 250, "Vu": 300,
    }),
}  # fmt: skip

FLOORS = {
    "on_columns": ("design_beam", US | {
        "spans": [28, 24, 7], "right": "free", "bw": 16, "h": 28, "w_dead": 2, "w_live": 1.2, "redistribution": 10,
        "columns": ["24x24", "20x20", "none"], "support_width": 12, "column_height": 12, "column_height_above": 0,
    }),
    "twisted_and_turned": ("analyze_beam", {
        "units": "SI", "spans": [6, 6], "left": "spandrel", "wu": 20, "loads": [
            {"case": "factored", "M": 90, "at": 2}, {"case": "factored", "T": 15, "at": 9},
            {"case": "factored", "w": 10, "e": 400, "span_no": 2},
        ],
    }),
    "thin_slab": ("one_way_slab", US | {
        "spans": [14, 14, 14], "support_width": 12, "h": 4, "q_dead": 20, "q_live": 100,
        "bottom": "#4@12", "top": "#4@8",
    }),
    "slab": ("one_way_slab", SI | {
        "spans": [3.6, 4, 1.2], "left": "spandrel", "right": "free", "support_width": 300, "q_dead": 1.5, "q_live": 4,
    }),
}  # fmt: skip

SPECIMENS = SECTIONS | BEAMS | FRAMES | FLOORS
