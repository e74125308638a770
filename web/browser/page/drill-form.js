// The trainer's settings: goal, colours, slots and depth.

import { chip, counted, find, swatch } from "./dom.js";
import { checkDrill, colors, goals, isGoal } from "./drill.js";

/** @import { Drill } from "./drill.js" */

/** @param {string} slots */
const slotsLabel = (slots) => (slots === "any" ? "Any" : slots.replace(",", " + "));

/** The drill in a line, for when the form is folded away. @param {Drill} drill */
function summary({ goal, colors: chosen, slots, depth }) {
  return [
    goals[goal].title,
    chosen.length > 2 ? `${chosen.length} colours` : chosen.join(", "),
    goal === "cross" ? "" : slotsLabel(slots).replace("Any", "any slot"),
    depth === null ? "any depth" : counted(depth, "move"),
  ].filter(Boolean).map((part) => part.replaceAll(" ", "\u00a0")).join(" · ");
}

export class DrillForm {
  #root;
  #form;

  /** @param {HTMLDetailsElement} root @param {(drill: Drill) => void} onChange */
  constructor(root, onChange) {
    this.#root = root;
    this.#form = find("form", HTMLFormElement, root);
    this.#form.addEventListener("change", ({ target }) => {
      const drill = this.#read();
      if (drill) onChange(drill);
      else if (target instanceof HTMLInputElement) target.checked = true; // The last colour stays.
    });
    const wide = matchMedia("(min-width: 56rem)");
    wide.addEventListener("change", () => { root.open = wide.matches; });
    root.open = wide.matches;
  }

  /** @param {Drill} drill */
  show(drill) {
    const { deepest, slots } = goals[drill.goal];
    const depths = Array.from({ length: deepest }, (_, k) => k + 1);
    this.#fill("goal", Object.entries(goals).map(
      ([goal, { title }]) => chip("radio", "goal", goal, goal === drill.goal, title)));
    this.#fill("color", colors.map(
      (color) => chip("checkbox", "color", color, drill.colors.includes(color), swatch(color), color)));
    this.#fill("slots", slots.map(
      (choice) => chip("radio", "slots", choice, choice === drill.slots, slotsLabel(choice))));
    this.#fill("depth", [...depths, null].map(
      (depth) => chip("radio", "depth", `${depth ?? "any"}`, depth === drill.depth, `${depth ?? "Any"}`)));
    find("#slots", HTMLElement).hidden = drill.goal === "cross";
    find("summary span", HTMLElement, this.#root).textContent = summary(drill);
  }

  /** Replaces a group's chips, and keeps the focus on the one that had it.
   * @param {string} name @param {HTMLElement[]} chips */
  #fill(name, chips) {
    const group = find(`#${name} .chips`, HTMLElement);
    const focused = [...group.children].findIndex((old) => old.contains(document.activeElement));
    group.replaceChildren(...chips);
    chips[focused]?.querySelector("input")?.focus();
  }

  /** The drill that the form shows, with slots and depth fitted to the goal. */
  #read() {
    const data = new FormData(this.#form);
    const goal = data.get("goal");
    if (!isGoal(goal) || !data.has("color")) return undefined;
    const { deepest, slots } = goals[goal];
    const kept = find("#slots", HTMLElement).hidden ? "" : `${data.get("slots")}`;
    const depth = data.get("depth");
    return checkDrill({
      goal,
      colors: data.getAll("color"),
      slots: slots.includes(kept) ? kept : slots[0],
      depth: depth === "any" ? null : Math.min(Number(depth), deepest),
    });
  }
}
