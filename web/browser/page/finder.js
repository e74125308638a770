// The algorithm finder: the shortest ways, in chosen moves, from a case to a goal or a painted mask.

import { Activity } from "./activity.js";
import { button, chip, copy, counted, find, submitOnEnter } from "./dom.js";
import { solved } from "./geometry.js";
import { Painter } from "./painter.js";
import { Player } from "./player.js";
import { setupOf, unless } from "./questions.js";
import { listSolutions } from "./solution-list.js";

/** @import { Engine, Task } from "./engine.js" */
/** @import { Solution, SolveOptions } from "./module/cubeweb.js" */

const letters = [..."RUFLDBruflMES"];
const mostAlgorithms = 30;
/** Longer algorithms are looked for, a move at a time, until a search has taken this long. */
const patienceMilliseconds = 400;

/** The lower two layers. */
const firstMask = [...solved(3)].map(
  (letter, k) => (k < 9 || (k % 9 < 3 && Math.floor(k / 9) !== 3) ? "?" : letter)).join("");

export class Finder {
  #root = find("#finder", HTMLElement);
  #form = find("form", HTMLFormElement, this.#root);
  #text = find("#case", HTMLTextAreaElement);
  #inverse = find('[name="inverse"]', HTMLInputElement, this.#form);
  #auf = find('[name="auf"]', HTMLInputElement, this.#form);
  #aim = find('[name="aim"]', HTMLSelectElement, this.#form);
  #answer = find("#found", HTMLElement);
  #list = find("#algorithms", HTMLElement);
  #player = new Player(find(".player", HTMLElement, this.#root));
  #activity = new Activity(find("#finding", HTMLElement));
  #painter = new Painter(find("#masker", HTMLElement),
    { isMask: true, onPaint: () => this.#edited(), onDone: () => this.#find() });
  #engine;
  #moves = "";

  /** @param {Engine} engine */
  constructor(engine) {
    this.#engine = engine;
    find("#letters-allowed", HTMLElement).append(
      ...letters.map((letter) => chip("checkbox", "move", letter, "RUF".includes(letter), letter)));
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#find();
    });
    this.#form.addEventListener("input", ({ target }) => {
      if (!(target instanceof Element && target.closest(".palette"))) this.#edited();
    });
    submitOnEnter(this.#text);
    button(this.#root, "copy", () => copy(this.#moves, "Algorithm"));
    button(this.#root, "link", () => copy(location.href, "Link"));
    this.#painter.show(firstMask);
    this.#forget();
  }

  /** @param {URLSearchParams} link */
  enter(link) {
    if ([...link].length === 0) {
      if (this.#text.value) this.#writeLink();
      return;
    }
    const mask = link.get("mask");
    const goal = link.get("goal") ?? "cube";
    const moves = link.get("moves")?.split(",").filter(Boolean) ?? [..."RUF"];
    const fault = mask !== null && !/^[WRGYOB.]{54}$/.test(mask) ? "its mask is not 54 of WRGYOB and dots"
      : !["cube", "oll"].includes(goal) ? "its goal is neither cube nor oll"
        : moves.some((move) => !letters.includes(move)) ? `its moves are not among ${letters.join(" ")}` : "";
    this.#forget();
    if (fault) {
      this.#activity.fail(`This link cannot be opened: ${fault}.`);
      return;
    }
    this.#text.value = link.get("case") ?? "";
    this.#inverse.checked = link.has("inverse");
    this.#auf.checked = link.has("auf");
    this.#aim.value = mask ? "mask" : goal;
    if (mask) this.#painter.show(mask.replaceAll(".", "?"));
    for (const box of this.#form.querySelectorAll("input")) {
      if (box.name === "move") box.checked = moves.includes(box.value);
    }
    if (link.has("draft")) this.#forget();
    else this.#find();
  }

  leave() {
    this.#activity.cancel();
  }

  /** Acts on a shortcut, and says whether `key` was one. @param {string} key */
  press(key) {
    return key === "Escape" ? this.#activity.cancel() : this.#player.press(key);
  }

  /** @returns {{moves: string, auf: boolean} & ({mask: string} | {goal: "cube" | "oll"})} */
  get #question() {
    const moves = new FormData(this.#form).getAll("move").join();
    const aim = this.#aim.value;
    return {
      ...aim === "mask"
        ? { mask: this.#painter.cube.replaceAll("?", ".") } : { goal: aim === "oll" ? aim : "cube" },
      moves,
      auf: this.#auf.checked,
    };
  }

  /** The address holds the whole form, so a reload loses nothing. A `draft` has not been asked yet. */
  #writeLink(draft = this.#answer.classList.contains("empty")) {
    const fields =
      Object.entries({ case: this.#text.value, inverse: this.#inverse.checked, ...this.#question, draft });
    const link = fields.flatMap(
      ([name, value]) => (value === false ? [] : [[name, value === true ? "1" : value]]));
    history.replaceState(null, "", `#finder?${new URLSearchParams(link)}`);
  }

  #edited() {
    this.#forget();
    this.#writeLink();
  }

  #forget() {
    const masker = find("#masker", HTMLElement);
    const opening = masker.hidden && this.#aim.value === "mask";
    masker.hidden = this.#aim.value !== "mask";
    if (opening) this.#painter.open();
    this.#activity.stop();
    this.#answer.classList.add("empty");
    this.#list.replaceChildren();
    this.#player.show(solved(3).toLowerCase());
  }

  #find() {
    this.#forget();
    this.#writeLink(false);
    const text = this.#text.value;
    if (text.trim() === "" || this.#question.moves === "") {
      this.#activity.fail(text.trim() === "" ? "Enter a case first." : "Choose at least one move.");
      return;
    }
    this.#activity.run("Searching", async (task) => {
      const cube = this.#inverse.checked
        ? await this.#engine.call(task, "rewrite", text, { invert: true }) : text;
      await this.#search(task, cube);
    }, text);
  }

  /** Shows the shortest algorithms as soon as they are known, and adds longer ones while that is quick.
   * @param {Task} task @param {string} cube */
  async #search(task, cube) {
    const { colors } = await this.#engine.call(task, "check", cube, {});
    const setup = await setupOf(this.#engine, task, cube, 3);
    /** @type {SolveOptions} */
    const asked = { ...this.#question, optimal: true, sort: "ease" };
    /** @type {Solution[]} */
    let found = await this.#engine.call(task, "solve", cube, asked);
    for (let most = found[0].length, took = 0; ; most += 1) {
      const isFirst = this.#answer.classList.contains("empty");
      if (isFirst || found.length > this.#list.querySelectorAll("li").length) {
        this.#show(colors, setup, found);
      }
      if (isFirst) this.#answer.scrollIntoView({ block: "nearest" });
      const enough = found.length === mostAlgorithms || most > found[0].length + 4;
      if (enough || took > patienceMilliseconds) return;
      const began = performance.now();
      found = await unless("timeout", this.#engine.call(task, "solve", cube,
        { ...asked, maxLength: most, count: mostAlgorithms, timeout: 10 })) ?? found;
      took = performance.now() - began;
    }
  }

  /** @param {string} colors @param {string} setup @param {Solution[]} found */
  #show(colors, setup, found) {
    const chosen = this.#answer.classList.contains("empty") ? "" : this.#moves;
    this.#answer.classList.remove("empty");
    listSolutions(this.#list, `${counted(found.length, "algorithm")}, shortest and easiest first`, found,
      ({ length }) => [counted(length, "move")], ({ solution }) => {
        this.#moves = solution;
        this.#player.show(colors, { solution, setup });
      }, chosen);
  }
}
