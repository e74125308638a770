// The best start on each colour, for each first step, filled in a row at a time.

import { Activity } from "./activity.js";
import { find, html, markCurrent, swatch } from "./dom.js";
import { colors } from "./drill.js";
import { goals, methods } from "./goals.js";
import { spotlight } from "./questions.js";

/** @import { Engine } from "./engine.js" */
/** @import { Goal, Solution } from "./module/cubeweb.js" */
/** @typedef {(solution: Solution, title: string, lit: string) => void} OnChoose */

/** The first steps, in the order in which they are solved: those with the quickest tables first.
 * @type {Goal[]} */
export const starts = [
  "cross", "eo", "eoline", "first-square", "block-222", "pseudo-cross", "first-block", "eocross", "xcross",
  "xxcross", "cross+pair", "pseudo-xcross", "block-223", "pseudo-cross+pair", "eoxcross", "xcross+pair",
];

export class Starts {
  #root;
  #table;
  #activity;
  #onChoose;

  /** @param {HTMLElement} root @param {OnChoose} onChoose */
  constructor(root, onChoose) {
    this.#root = root;
    this.#table = find("table", HTMLTableElement, root);
    this.#activity = new Activity(find(".activity", HTMLElement, root), { background: true });
    this.#onChoose = onChoose;
  }

  hide() {
    this.#activity.stop();
    this.#root.hidden = true;
  }

  cancel() {
    return this.#activity.cancel();
  }

  /** @param {Engine} engine @param {string} cube as text */
  fill(engine, cube) {
    this.#root.hidden = false;
    this.#layOut();
    this.#activity.run("Finding the best starts", async (task) => {
      for (const goal of starts) {
        const found = await engine.call(task, "solve", cube, { goal, color: "all", each: true });
        const least = Math.min(...found.map((solution) => solution.length));
        const row = find(`[data-goal="${goal}"]`, HTMLTableRowElement, this.#table);
        for (const solution of found) {
          const lit = await spotlight(engine, task, cube, goal, solution);
          row.cells[colors.indexOf(`${solution.color}`) + 1].replaceChildren(
            this.#entry(goal, solution, solution.length === least, lit));
        }
      }
    });
  }

  #layOut() {
    const heading = html("tr", {}, html("th", { scope: "col" }, html("span", { class: "unseen" }, "Start")),
      ...colors.map((color) => html("th", { scope: "col" }, swatch(color), html("b", {}, color))));
    const groups = methods.map((method) => Object.entries(goals)
      .filter(([name, goal]) => goal.method === method && starts.some((start) => start === name))
      .map(([name, { title }]) => html("tr", { "data-goal": name },
        html("th", { scope: "row" }, title), ...colors.map(() => html("td", {}, "–")))));
    this.#table.replaceChildren(html("thead", {}, heading), ...groups.flatMap((rows, k) => (
      rows.length === 0 ? [] : [html("tbody", {},
        html("tr", {}, html("th", { scope: "rowgroup", colspan: 7 }, methods[k])), ...rows)])));
  }

  /** @param {Goal} goal @param {Solution} solution @param {boolean} isBest @param {string} lit */
  #entry(goal, solution, isBest, lit) {
    const { color, slots = [], length } = solution;
    const title = `${goals[goal].title} on ${[color, slots.join(" + ")].filter(Boolean).join(", ")}`;
    const entry = html("button", { type: "button", class: isBest ? "best" : "", title: solution.solution },
      html("span", { class: "unseen" }, `${isBest ? "Best " : ""}${goal} on ${color}: `),
      html("strong", {}, `${length}`));
    entry.addEventListener("click", () => {
      markCurrent(this.#table.querySelectorAll("button"), entry);
      this.#onChoose(solution, title, lit);
    });
    return entry;
  }
}
