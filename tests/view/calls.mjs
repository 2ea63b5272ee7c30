// The calls that the tests open.

const US = { units: "US", fc: 4000, fy: 60000 };
const SI = { units: "SI", fc: 28, fy: 420 };

// φMn = 0.9 × 3 × 60 × (17.5 − 4.412 / 2) / 12 = 206.5 kip-ft
export const SECTION = { ...US, bw: 12, d: 17.5, As: "3#9", Mu: 180 };
// wu = 4 kip/ft on 20 ft, so Mu = 200 kip-ft at midspan and 150 at a quarter of the span
export const BEAM = { ...US, spans: [20], bw: 14, h: 24, wu: 4, bottom: "3#9", top: "2#5", stirrups: "#3@9" };
export const FLOOR_BEAM = { ...SI, spans: [6, 7], bw: 300, h: 600, w_dead: 18, w_live: 20, support_width: 400 };
export const SECTION_TO_DESIGN = { ...SI, bw: 300, h: 550, Mu: 220, Vu: 180 };
export const SLAB = { ...US, spans: [12, 12], q_dead: 20, q_live: 100 };
export const FRAME = {
  ...SI, frame: "special", clear_span: 6, bw: 400, h: 600, Mu_neg: [320, 40, 300], Mu_pos: 140, Vu: [190, 90, 180], wu: 35,
};
