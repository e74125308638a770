// The best cross, xcross and xxcross on each colour, filled in a column at a time.

import { Activity } from "./activity.js";
import { find, html, markCurrent, swatch } from "./dom.js";
import { colors, goals } from "./drill.js";

/** @import { Goal } from "./drill.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Solution } from "./module/cubeweb.js" */

const columns = /** @type {Goal[]} */ (Object.keys(goals));

export class CrossTable {
  #root;
  #body;
  #activity;
  #onChoose;

  /** @param {HTMLElement} root @param {(solution: Solution, title: string) => void} onChoose */
  constructor(root, onChoose) {
    this.#root = root;
    this.#body = find("tbody", HTMLTableSectionElement, root);
    this.#activity = new Activity(find(".activity", HTMLElement, root));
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
    this.#body.replaceChildren(...colors.map((color) => html("tr", {},
      html("th", { scope: "row" }, swatch(color), color), ...columns.map(() => html("td", {}, "–")))));
    this.#activity.run("Finding the best starts", async (task) => {
      for (const [column, goal] of columns.entries()) {
        const found = await engine.call(task, "solve", cube, { goal, color: "all", each: true });
        const least = Math.min(...found.map((solution) => solution.length));
        for (const solution of found) {
          const row = this.#body.rows[colors.indexOf(`${solution.color}`)];
          row.cells[column + 1].replaceChildren(this.#entry(goal, solution, solution.length === least));
        }
      }
    });
  }

  /** @param {Goal} goal @param {Solution} solution @param {boolean} isBest */
  #entry(goal, solution, isBest) {
    const { color, slots = [], length } = solution;
    const title = `${goals[goal].title} on ${[color, slots.join(" + ")].filter(Boolean).join(", ")}`;
    const entry = html("button", { type: "button", class: isBest ? "best" : "" },
      html("span", { class: "unseen" }, `${isBest ? "Best " : ""}${goal} on ${color}: `),
      html("strong", {}, `${length}`), html("small", {}, slots.join(" ")),
      html("code", {}, solution.solution));
    entry.addEventListener("click", () => {
      markCurrent(this.#body.querySelectorAll("button"), entry);
      this.#onChoose(solution, title);
    });
    return entry;
  }
}
