// A list of solutions, one of which is in the player.

import { html, markCurrent } from "./dom.js";

/** @import { Solution } from "./module/cubeweb.js" */

/**
 * Fills `root` with the list, and chooses the solution that is `wanted`, or else the first.
 * @param {HTMLElement} root @param {string} heading @param {Solution[]} solutions
 * @param {(solution: Solution) => (Node | string)[]} remark
 * @param {(solution: Solution) => unknown} onChoose
 */
export function listSolutions(root, heading, solutions, remark, onChoose, wanted = "") {
  const rows = solutions.map((solution) => {
    const row = html("button", { type: "button" },
      html("code", {}, solution.solution || "Solved already"), html("small", {}, ...remark(solution)));
    row.addEventListener("click", () => {
      markCurrent(rows, row);
      onChoose(solution);
    });
    return row;
  });
  root.replaceChildren(html("h3", {}, heading), html("ol", {}, ...rows.map((row) => html("li", {}, row))));
  rows[Math.max(solutions.findIndex(({ solution }) => solution === wanted), 0)].click();
}
