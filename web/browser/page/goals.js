// The goals on the trainer's menu, and which of their depths are hard to find.

/** @import { Goal } from "./module/cubeweb.js" */
/**
 * @typedef {object} Offer
 * @property {string} title
 * @property {string} method
 * @property {number | null} usual the depth to begin with
 * @property {number} deepest the greatest depth on offer
 * @property {number} [pairs] how many slots it fills
 * @property {boolean} [facing] it matters which side is in front
 * @property {boolean} [oneCentre] it is built round one centre, and the others may be anywhere
 * @property {boolean} [colorless] it is judged as the cube is held
 * @property {string} [after] what its cases of depth 0 practise
 * @property {boolean} [lastLayer] and that is a last layer
 * @property {number[]} [tail] for the four greatest depths, the share of cubes that are so deep or
 *   deeper, with one colour and one choice of slots; from `cubeweb census`
 * @property {boolean} [blind] its deepest cases cannot be listed, and must be met by chance
 * @property {number} [slow] from this depth on, a case takes more than a few seconds to find
 * @property {boolean} [slowAtRandom] so does the solution of a random cube
 */

export const methods = ["CFOP", "ZZ", "Roux", "Petrus", "Other"];

/** @type {Record<Goal, Offer>} */
export const goals = {
  "cross": { title: "Cross", method: "CFOP", usual: 6, deepest: 8, tail: [0.94, 0.7, 0.18, 0.00054] },
  "xcross": {
    title: "XCross", method: "CFOP", usual: 8, deepest: 10,
    pairs: 1, tail: [0.969, 0.79, 0.22, 0.00049],
  },
  "xxcross": {
    title: "XXCross", method: "CFOP", usual: 9, deepest: 12,
    pairs: 2, blind: true, tail: [0.975, 0.79, 0.2, 9.7e-5],
  },
  "xxxcross": { title: "XXXCross", method: "CFOP", usual: 9, deepest: 13, pairs: 3, slow: 13 },
  "f2l": {
    title: "F2L", method: "CFOP", usual: 9, deepest: 15,
    pairs: 4, slow: 15, after: "Last layer", lastLayer: true,
  },
  "cross+pair": {
    title: "Cross + free pair", method: "CFOP", usual: 7, deepest: 9,
    pairs: 1, tail: [0.951, 0.7, 0.13, 5.3e-5],
  },
  "xcross+pair": { title: "XCross + free pair", method: "CFOP", usual: 8, deepest: 11, pairs: 2, slow: 11 },
  "xxcross+pair": { title: "XXCross + free pair", method: "CFOP", usual: 8, deepest: 12, pairs: 3, slow: 12 },
  "xxxcross+pair": {
    title: "XXXCross + free pair", method: "CFOP", usual: 8, deepest: 14,
    pairs: 4, slow: 13,
  },
  "pseudo-cross": {
    title: "Pseudo cross", method: "CFOP", usual: 5, deepest: 8,
    tail: [0.87, 0.47, 0.043, 8.4e-5],
  },
  "pseudo-xcross": {
    title: "Pseudo XCross", method: "CFOP", usual: 7, deepest: 10,
    pairs: 1, tail: [0.912, 0.53, 0.03, 1.5e-7],
  },
  "pseudo-xxcross": { title: "Pseudo XXCross", method: "CFOP", usual: 8, deepest: 11, pairs: 2, slow: 12 },
  "pseudo-xxxcross": { title: "Pseudo XXXCross", method: "CFOP", usual: 8, deepest: 13, pairs: 3, slow: 12 },
  "pseudo-cross+pair": {
    title: "Pseudo free pair", method: "CFOP", usual: 6, deepest: 8,
    pairs: 1, tail: [0.985, 0.88, 0.44, 0.017],
  },
  "oll": {
    title: "F2L and OLL at once", method: "CFOP", usual: 8, deepest: 14,
    facing: true, slow: 14, slowAtRandom: true, after: "PLL", lastLayer: true,
  },
  "eo": { title: "EO", method: "ZZ", usual: 5, deepest: 7, facing: true, tail: [0.89, 0.58, 0.15, 0.0063] },
  "eoline": {
    title: "EOLine", method: "ZZ", usual: 6, deepest: 9,
    facing: true, tail: [0.82, 0.34, 0.0071, 3.7e-6],
  },
  "eocross": {
    title: "EOCross", method: "ZZ", usual: 7, deepest: 10,
    facing: true, tail: [0.923, 0.57, 0.044, 5.8e-6],
  },
  "eoxcross": {
    title: "EOXCross", method: "ZZ", usual: 8, deepest: 11,
    facing: true, pairs: 1, blind: true, tail: [0.99, 0.911, 0.48, 0.01],
  },
  "eoxxcross": { title: "EOXXCross", method: "ZZ", usual: 9, deepest: 13, facing: true, pairs: 2, slow: 13 },
  "eoxxxcross": {
    title: "EOXXXCross", method: "ZZ", usual: 9, deepest: 14,
    facing: true, pairs: 3, slow: 14,
  },
  "eof2l": {
    title: "EOF2L", method: "ZZ", usual: 9, deepest: 15,
    facing: true, pairs: 4, slow: 14, slowAtRandom: true, after: "ZBLL", lastLayer: true,
  },
  "first-square": {
    title: "First square", method: "Roux", usual: 4, deepest: 6,
    facing: true, oneCentre: true, tail: [0.981, 0.87, 0.47, 0.04],
  },
  "first-block": {
    title: "First block", method: "Roux", usual: 7, deepest: 9,
    facing: true, oneCentre: true, tail: [0.938, 0.66, 0.11, 0.00017],
  },
  "block-122": {
    title: "1×2×2 block, centres fixed", method: "Other", usual: 4, deepest: 7,
    facing: true, oneCentre: true, tail: [0.946, 0.72, 0.2, 0.0019],
  },
  "block-123": {
    title: "1×2×3 block, centres fixed", method: "Other", usual: 7, deepest: 9,
    facing: true, oneCentre: true, tail: [0.974, 0.82, 0.33, 0.0063],
  },
  "block-222": {
    title: "2×2×2 block", method: "Petrus", usual: 6, deepest: 8,
    facing: true, tail: [0.968, 0.79, 0.27, 0.0022],
  },
  "block-223": {
    title: "2×2×3 block", method: "Petrus", usual: 8, deepest: 11,
    facing: true, blind: true, tail: [0.98, 0.84, 0.3, 0.0012],
  },
  "corners": {
    title: "Corners", method: "Other", usual: 8, deepest: 11,
    colorless: true, after: "Edges only",
  },
  "domino": { title: "Domino reduction", method: "Other", usual: 8, deepest: 11, colorless: true, slow: 11 },
  "cube": { title: "Whole cube", method: "Other", usual: null, deepest: 14, colorless: true, slow: 14 },
  "2x2": { title: "2×2×2", method: "Other", usual: 9, deepest: 11, colorless: true },
};

/** @type {Record<string, string>} */
export const moveSets = {
  "U,R,F,D,L": "No B",
  "U,R,F,D,L,B,r,M": "All faces, r and M",
  "R,U,F,D": "R U F D",
  "R,U,F": "R U F",
  "R,U,L": "R U L",
  "R,U": "R U",
  "R,r,U,M": "R r U M",
  "M,U": "M U",
};

/** By the number of pairs, with the usual choice first. */
const slotChoices = [
  ["any"],
  ["FR", "FL", "BL", "BR", "any"],
  ["BL,BR", "FR,FL", "FR,BR", "FL,BL", "BL,FR", "FL,BR", "any"],
  ["any", "FL,BL,BR", "FR,BL,BR", "FR,FL,BR", "FR,FL,BL"],
  ["any"],
];

/** @param {unknown} name @returns {name is Goal} */
export const isGoal = (name) => typeof name === "string" && Object.hasOwn(goals, name);

/** @param {Goal} goal */
export const slotsOf = (goal) => slotChoices[goals[goal].pairs ?? 0];

/** With fewer moves, solutions are longer. @param {Goal} goal @param {unknown} moves */
export const deepestOf = (goal, moves) => (moves ? 20 : goals[goal].deepest);

/** In how many ways a cube may meet the drill's goal. @param {import("./drill.js").Drill} drill */
function waysOf({ goal, colors, slots, facing }) {
  const { pairs = 0, colorless } = goals[goal];
  const choices = (slots === "any" ? [1, 4, 6, 4, 1][pairs] : 1) ** (goal.startsWith("pseudo") ? 2 : 1);
  return (colorless ? 1 : colors.length) * choices * (facing ? 4 : 1);
}

/**
 * A cube has the depth only if none of the ways is shorter. We take the ways as independent, and warn if
 * fewer than one cube in a thousand will do. Where no census is to be had, more ways make the depths
 * that were measured to be slow come a move or two sooner.
 * @param {import("./drill.js").Drill} drill
 */
export function warningFor(drill) {
  const { deepest, tail = [], blind, slow = Infinity, slowAtRandom } = goals[drill.goal];
  const { depth, moves } = drill;
  const risk = "The search may take a minute, and may find none.";
  if (depth === null) return slowAtRandom ? "A random cube takes long to solve for this goal." : "";
  if (moves && depth > deepest) return `These moves may have no case so deep. ${risk}`;
  const ways = waysOf(drill);
  if (depth >= slow - Number(ways >= 4) - Number(ways >= 24)) return `This depth is slow to find. ${risk}`;
  const share = tail[depth - deepest + 3] ?? 1;
  return share ** (ways - (blind ? 0 : 1)) < 1e-3 ? `This depth is very rare. ${risk}` : "";
}
