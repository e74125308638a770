// The trainer: draws cases, and gives away as much of the answer as it is asked to.

import { Activity } from "./activity.js";
import { button, copy, counted, enable, find, html, markCurrent, swatch } from "./dom.js";
import { DrillForm } from "./drill-form.js";
import { caseOf, freshCase, linkTo } from "./drill.js";
import { movesOf, solved, spotlight, turnOf } from "./geometry.js";
import { Player } from "./player.js";
import { loadSettings, saveSettings } from "./settings.js";

/** @import { Case, Drill } from "./drill.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Solution } from "./module/cubeweb.js" */

/** More optimal solutions than this are not listed, and the list says so. */
const mostSolutions = 500;

/** @param {Drill} drill */
const goalOf = ({ goal, colors, slots }) =>
  ({ goal, color: colors.join(), slots: goal === "cross" ? undefined : slots });

/** @param {Case} wanted */
const optionsOf = ({ drill, seed, start }) =>
  ({ ...goalOf(drill), depth: drill.depth ?? undefined, seed, start });

/** The colour and slots that a solution solves. @param {Solution} solution */
const targetOf = ({ color = "", slots = [] }) => [swatch(color), [color, ...slots].join(" ")];

export class Trainer {
  #root = find("#trainer", HTMLElement);
  #scramble = find("#scramble", HTMLElement);
  #verdict = find("#verdict", HTMLElement);
  #solutions = find("#solutions", HTMLElement);
  #player = new Player(find(".player", HTMLElement, this.#root));
  #activity = new Activity(find("#drawing", HTMLElement));
  #listing = new Activity(find("#listing", HTMLElement));
  #form = new DrillForm(find("#drill", HTMLDetailsElement), (drill) => {
    saveSettings({ drill });
    this.#draw(freshCase(drill));
  });
  #buttons = {
    next: button(this.#root, "next", () => this.#advance(1)),
    previous: button(this.#root, "previous", () => this.#advance(-1)),
    copy: button(this.#root, "copy", () => copy(`${this.#drawn?.scramble}`, "Scramble")),
    link: button(this.#root, "link", () => copy(location.href, "Link")),
    length: button(this.#root, "length", () => this.#revealLength()),
    hint: button(this.#root, "hint", () => this.#revealMove()),
    all: button(this.#root, "all", () => this.#revealAll()),
  };
  #engine;
  #case = freshCase(loadSettings().drill);
  /** @type {{scramble: string, cube: string, best: Solution} | undefined} */
  #drawn;
  /** How many moves of the best solution are given away. */
  #revealed = 0;
  /** The goal whose tables are being built. */
  #preparing = "";

  /** @param {Engine} engine */
  constructor(engine) {
    this.#engine = engine;
  }

  /** @param {URLSearchParams} link */
  enter(link) {
    if ([...link].length === 0) {
      if (this.#drawn) history.replaceState(null, "", linkTo(this.#case));
      else this.#draw(this.#case);
      return;
    }
    try {
      this.#draw(caseOf(link));
    } catch (error) {
      this.#clear();
      this.#activity.fail(`This link names no case: ${/** @type {Error} */ (error).message}`);
    }
  }

  leave() {
    this.#activity.stop();
    this.#listing.stop();
  }

  /** Acts on a shortcut, and says whether `key` was one. @param {string} key */
  press(key) {
    if (key === "Escape") return this.#activity.cancel() || this.#listing.cancel();
    const { next, previous, length, hint, all } = this.#buttons;
    const control = { " ": next, b: previous, l: length, n: hint, a: all }[key];
    control?.click();
    return control !== undefined || this.#player.press(key);
  }

  /** @param {number} step */
  #advance(step) {
    this.#draw({ ...this.#case, start: this.#case.start + step });
  }

  #clear() {
    this.#drawn = undefined;
    this.#revealed = 0;
    this.#listing.stop();
    this.#form.show(this.#case.drill);
    for (const part of [this.#scramble, this.#verdict, this.#solutions]) part.replaceChildren();
    this.#player.show(solved(3).toLowerCase());
    this.#enableButtons();
  }

  #enableButtons() {
    const { previous, copy: copyButton, link, length, hint, all } = this.#buttons;
    enable(previous, this.#case.start > 0);
    for (const control of [copyButton, link, length, all]) enable(control, Boolean(this.#drawn));
    enable(hint, this.#revealed < movesOf(this.#drawn?.best.solution ?? "").length);
  }

  /** @param {Case} wanted */
  #draw(wanted) {
    this.#case = wanted;
    history.replaceState(null, "", linkTo(wanted));
    this.#clear();
    // Tables that are half built are not thrown away: that work goes on to draw the latest case.
    if (this.#activity.busy && this.#preparing === wanted.drill.goal) return;
    this.#activity.run("Drawing a case", async (task) => {
      this.#preparing = wanted.drill.goal;
      await this.#engine.call(task, "prepare", optionsOf(wanted));
      this.#preparing = "";
      const drawn = await this.#engine.call(task, "scramble", optionsOf(this.#case));
      const { colors: cube } = await this.#engine.call(task, "check", drawn.scramble, {});
      this.#drawn = { scramble: drawn.scramble, cube, best: drawn };
      this.#scramble.textContent = drawn.scramble;
      this.#player.show(cube);
      this.#enableButtons();
    });
  }

  #revealLength() {
    if (!this.#drawn) return;
    const { best } = this.#drawn;
    this.#verdict.replaceChildren(html("strong", {}, counted(best.length, "move")), ...targetOf(best));
  }

  /** A rotation is no move, so it comes together with the turn after it. */
  #revealMove() {
    if (!this.#drawn) return;
    const { cube, best } = this.#drawn;
    const moves = movesOf(best.solution);
    const next = moves.findIndex((move, k) => k >= this.#revealed && !turnOf(move).whole);
    this.#revealed = next < 0 ? moves.length : next + 1;
    const lit = spotlight(cube, best.solution, best.slots ?? []);
    this.#player.show(lit, moves.slice(0, this.#revealed).join(" "), this.#revealed - 1);
    this.#player.go(this.#revealed);
    if (this.#revealed === moves.length) this.#revealLength();
    this.#enableButtons();
  }

  #revealAll() {
    if (!this.#drawn) return;
    const { scramble, cube, best } = this.#drawn;
    this.#listing.run("Finding every optimal solution", async (task) => {
      const found = await this.#engine.call(task, "solve", scramble,
        { ...goalOf(this.#case.drill), maxLength: best.length, count: mostSolutions + 1 });
      const rows = found.slice(0, mostSolutions).map((solution) => {
        const row = html("button", { type: "button" },
          html("code", {}, solution.solution || "Solved already"), html("small", {}, ...targetOf(solution)));
        row.addEventListener("click", () => {
          markCurrent(rows, row);
          this.#player.show(spotlight(cube, solution.solution, solution.slots ?? []), solution.solution);
        });
        return row;
      });
      const heading = counted(rows.length, "optimal solution");
      this.#solutions.replaceChildren(
        html("h3", {}, found.length > rows.length ? `The first ${heading}` : heading),
        html("ol", {}, ...rows.map((row) => html("li", {}, row))));
      this.#revealed = Infinity;
      this.#revealLength();
      this.#enableButtons();
      rows[0].click();
    });
  }
}
