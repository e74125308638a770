// What the trainer practises (a drill), and how a drill and one of its cases are written in a link.

import { counted } from "./dom.js";
import { colorNames } from "./geometry.js";
import { deepestOf, goals, isGoal, slotsOf } from "./goals.js";

/**
 * @typedef {object} Drill
 * @property {import("./module/cubeweb.js").Goal} goal
 * @property {string[]} colors
 * @property {string} slots as the command line takes them: "any", "FR", "BL,BR"
 * @property {number | null} depth null for a cube drawn without regard to depth
 * @property {string} [moves] the only ones allowed, such as "R,U,F"
 * @property {"all"} [facing] if any side may be in front
 */
/** @typedef {{drill: Drill, seed: string, start: number}} Case */

export const colors = Object.values(colorNames);

/** @type {Drill} */
export const firstDrill = { goal: "cross", colors: ["white"], slots: "any", depth: 6 };

/** @param {string} slots */
export const slotsLabel = (slots) => (slots === "any" ? "Any" : slots.replaceAll(",", " + "));

/** The name under which a drill is on the menu. @param {Drill} drill */
export const titleOf = ({ goal, depth }) => (depth === 0 && goals[goal].after) || goals[goal].title;

/** The drill in words. @param {Drill} drill */
export function partsOf(drill) {
  const { goal, colors: chosen, slots, depth, moves, facing } = drill;
  const title = titleOf(drill);
  return [
    title,
    goals[goal].colorless ? "" : chosen.length > 2 ? `${chosen.length} colours` : chosen.join(", "),
    slotsOf(goal).length > 1 ? slotsLabel(slots).replace("Any", "any slot") : "",
    facing ? "any side" : "",
    moves?.replaceAll(",", " ") ?? "",
    title !== goals[goal].title ? "" : depth === null ? "any depth" : counted(depth, "move"),
  ].filter(Boolean);
}

/** @param {string} what @param {unknown} value @returns {never} */
function refuse(what, value) {
  throw new Error(`“${`${value}`.slice(0, 60)}” is not ${what}.`);
}

/**
 * A drill from outside (a link, or saved settings), checked field by field.
 * @param {Record<string, unknown>} fields
 * @returns {Drill}
 */
export function checkDrill({ goal, colors: chosen, slots, depth, moves, facing }) {
  if (!isGoal(goal)) refuse("a goal", goal);
  if (!Array.isArray(chosen) || chosen.length === 0) refuse("a list of colours", chosen);
  for (const color of chosen) if (!colors.includes(color)) refuse("a colour", color);
  if (typeof slots !== "string" || !slotsOf(goal).includes(slots)) {
    refuse(`a choice of slots for ${goal}`, slots);
  }
  const isList = typeof moves === "string" && /^([URFDLBurfdlbMES]2?(,|$)){1,15}(?<!,)$/.test(moves);
  if (moves !== undefined && (!isList || goal === "2x2")) refuse(`a list of moves for ${goal}`, moves);
  if (facing !== undefined && (facing !== "all" || !goals[goal].facing)) {
    refuse(`a facing for ${goal}`, facing);
  }
  const exists = Number.isInteger(depth) && Number(depth) >= 0 && Number(depth) <= deepestOf(goal, moves);
  if (depth !== null && !exists) refuse(`a depth of ${goal}`, depth);
  return {
    goal,
    colors: colors.filter((color) => chosen.includes(color)),
    slots,
    depth: depth === null ? null : Number(depth),
    ...isList && { moves },
    ...facing === "all" && { facing },
  };
}

/** The first case of a fresh seed. @param {Drill} drill @returns {Case} */
export const freshCase = (drill) =>
  ({ drill, seed: `${crypto.getRandomValues(new Uint32Array(1))[0]}`, start: 0 });

/** The parameters have the names of the command line's options. @param {Case} current */
export function linkTo({ drill: { goal, colors: chosen, slots, depth, moves, facing }, seed, start }) {
  const parameters = Object.entries({
    goal: encodeURIComponent(goal),
    color: goals[goal].colorless ? undefined : chosen.join(),
    slots: slotsOf(goal).length > 1 ? slots : undefined,
    facing, moves, depth: depth ?? "any", seed, start,
  }).filter(([, value]) => value !== undefined);
  return `#trainer?${parameters.map((pair) => pair.join("=")).join("&")}`;
}

/** The page's spelling of slots that the command line takes in other ways.
 * @param {string} name @param {string[]} known */
function slotsNamed(name, known) {
  /** @param {string} slots */
  const sorted = (slots) => slots.split(",").sort().join();
  const meant = { adjacent: "BL,BR", opposite: "BL,FR" }[name] ?? name;
  return known.find((slots) => sorted(slots) === sorted(`${meant}`)) ?? name;
}

/** What a link leaves out is as on the command line. @param {URLSearchParams} link @returns {Case} */
export function caseOf(link) {
  /** @param {string} text */
  const number = (text) => (/^\d{1,15}$/.test(text) ? Number(text) : text);
  const goal = link.get("goal")?.replace(" pair", "+pair") ?? firstDrill.goal; // A bare + reads as a space.
  const color = link.get("color") ?? "white";
  const known = isGoal(goal) ? slotsOf(goal) : [""];
  const depth = link.get("depth") ?? "any";
  const drill = checkDrill({
    goal,
    colors: color === "all" ? colors : color.split(","),
    slots: slotsNamed(link.get("slots") ?? known[0], known),
    depth: depth === "any" ? null : number(depth),
    moves: link.get("moves") ?? undefined,
    facing: link.get("facing") ?? undefined,
  });
  const seed = link.get("seed") ?? freshCase(drill).seed;
  if (!/^\d{1,20}$/.test(seed) || BigInt(seed) >= 2n ** 64n) refuse("a seed", seed);
  const start = number(link.get("start") ?? "0");
  if (typeof start !== "number") refuse("a case number", start);
  return { drill, seed, start };
}
