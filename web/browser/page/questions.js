// Questions that every view puts to the module, about a solution that it is going to show.

import { goals } from "./goals.js";
import { faded, movesOf } from "./geometry.js";
import { CubeError } from "./module/error.js";

/** @import { Engine, Task } from "./engine.js" */
/** @import { Goal, Solution } from "./module/cubeweb.js" */

/** What `asking` gives, or undefined if the module refuses with this code.
 * @template T @param {string} code @param {Promise<T>} asking */
export const unless = (code, asking) => asking.catch((error) => {
  if (error instanceof CubeError && error.code === code) return undefined;
  throw error;
});

/** The colours of a cube, with all faded but the pieces that `solution` is about.
 * @param {Engine} engine @param {Task} task @param {string} cube @param {Goal} goal
 * @param {Solution} solution */
export async function spotlight(engine, task, cube, goal, { color, facing, slots = [], corners = [] }) {
  return faded(await engine.call(task, "check", cube, {
    size: goal === "2x2" ? 2 : 3,
    goal,
    color,
    facing: goals[goal].facing ? facing : undefined,
    slots: [...slots, ...corners].join() || undefined,
  }));
}

/** Moves that make a cube: its own, if it is given as a few moves.
 * @param {Engine} engine @param {Task} task @param {string} cube @param {2 | 3} size */
export async function setupOf(engine, task, cube, size) {
  const isMoves = await engine.call(task, "check", cube, { size, format: "moves" }).then(
    async ({ colors }) => colors === (await engine.call(task, "check", cube, { size })).colors, () => false);
  const own = isMoves ? await unless("syntax", engine.call(task, "rewrite", cube, {})) : undefined;
  if (own !== undefined && movesOf(own).length <= 30) return own;
  const start = [..."URFDLB"].map((face) => face.repeat(size * size)).join("");
  const { facelets, colors } = await engine.call(task, "check", cube, { size });
  const goal = size === 2 ? "2x2" : "cube";
  /** @param {string} to */
  const reach = (to) => engine.call(task, "solve", start, { goal, to });
  return (await reach(colors).catch(() => reach(facelets)))[0].solution;
}
