// What the trainer practises (a drill), and how a drill and one of its cases are written in a link.

import { colorNames } from "./geometry.js";

/** @typedef {"cross" | "xcross" | "xxcross"} Goal */
/**
 * @typedef {object} Drill
 * @property {Goal} goal
 * @property {string[]} colors
 * @property {string} slots as the command line takes them: "any", "FR", "BL,BR"
 * @property {number | null} depth null for a cube drawn without regard to depth
 */
/** @typedef {{drill: Drill, seed: string, start: number}} Case */

/** For each goal, its greatest depth and its choices of slots, the usual one first. */
export const goals = {
  cross: { title: "Cross", deepest: 8, slots: ["any"] },
  xcross: { title: "XCross", deepest: 10, slots: ["FR", "FL", "BL", "BR", "any"] },
  xxcross: {
    title: "XXCross",
    deepest: 12,
    slots: ["BL,BR", "FR,FL", "FR,BR", "FL,BL", "BL,FR", "FL,BR", "any"],
  },
};

export const colors = Object.values(colorNames);

/** @type {Drill} */
export const firstDrill = { goal: "cross", colors: ["white"], slots: "any", depth: 6 };

/** @param {unknown} name @returns {name is Goal} */
export const isGoal = (name) => typeof name === "string" && Object.hasOwn(goals, name);

/** @param {string} what @param {unknown} value @returns {never} */
function refuse(what, value) {
  throw new Error(`“${`${value}`.slice(0, 60)}” is not ${what}.`);
}

/**
 * A drill from outside (a link, or saved settings), checked field by field.
 * @param {Record<string, unknown>} fields
 * @returns {Drill}
 */
export function checkDrill({ goal, colors: chosen, slots, depth }) {
  if (!isGoal(goal)) refuse("a goal", goal);
  if (!Array.isArray(chosen) || chosen.length === 0) refuse("a list of colours", chosen);
  for (const color of chosen) if (!colors.includes(color)) refuse("a colour", color);
  if (typeof slots !== "string" || !goals[goal].slots.includes(slots)) {
    refuse(`a choice of slots for ${goal}`, slots);
  }
  const exists = Number.isInteger(depth) && Number(depth) >= 1 && Number(depth) <= goals[goal].deepest;
  if (depth !== null && !exists) refuse(`a depth of ${goal}`, depth);
  return {
    goal,
    colors: colors.filter((color) => chosen.includes(color)),
    slots,
    depth: depth === null ? null : Number(depth),
  };
}

/** The first case of a fresh seed. @param {Drill} drill @returns {Case} */
export const freshCase = (drill) =>
  ({ drill, seed: `${crypto.getRandomValues(new Uint32Array(1))[0]}`, start: 0 });

/** The parameters have the names of the command line's options. @param {Case} current */
export function linkTo({ drill, seed, start }) {
  const slots = drill.goal === "cross" ? "" : `&slots=${drill.slots}`;
  return `#trainer?goal=${drill.goal}&color=${drill.colors.join()}${slots}`
    + `&depth=${drill.depth ?? "any"}&seed=${seed}&start=${start}`;
}

/** The page's spelling of slots that the command line takes in other ways. @param {string} name */
function slotsNamed(name) {
  if (name === "adjacent") return "BL,BR";
  if (name === "opposite") return "BL,FR";
  return goals.xxcross.slots.find((pair) => pair.split(",").reverse().join() === name) ?? name;
}

/** What a link leaves out is as on the command line. @param {URLSearchParams} link @returns {Case} */
export function caseOf(link) {
  /** @param {string} text */
  const number = (text) => (/^\d{1,15}$/.test(text) ? Number(text) : text);
  const goal = link.get("goal") ?? firstDrill.goal;
  const color = link.get("color") ?? "white";
  const slots = link.get("slots") ?? (isGoal(goal) ? goals[goal].slots[0] : "");
  const depth = link.get("depth") ?? "any";
  const drill = checkDrill({
    goal,
    colors: color === "all" ? colors : color.split(","),
    slots: slotsNamed(slots),
    depth: depth === "any" ? null : number(depth),
  });
  const seed = link.get("seed") ?? freshCase(drill).seed;
  if (!/^\d{1,20}$/.test(seed) || BigInt(seed) >= 2n ** 64n) refuse("a seed", seed);
  const start = number(link.get("start") ?? "0");
  if (typeof start !== "number") refuse("a case number", start);
  return { drill, seed, start };
}
