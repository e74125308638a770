// The solver: takes a cube as text or as paint, says what is wrong with it or solves it.

import { Activity, sentence } from "./activity.js";
import { CrossTable } from "./cross-table.js";
import { button, copy, counted, find, html, markCurrent } from "./dom.js";
import { excerpt, faceOrderIn, likeness, spell, withoutFlags } from "./faults.js";
import { solved, spotlight } from "./geometry.js";
import { CubeError } from "./module/error.js";
import { Painter } from "./painter.js";
import { Player } from "./player.js";

/** @import { Engine, Task } from "./engine.js" */
/** @import { Solution } from "./module/cubeweb.js" */

/** Once it has an answer, the solver spends this long looking for a shorter one. */
const polishMilliseconds = 50;

/** @param {unknown} error */
const isMiscount = (error) => error instanceof CubeError && error.code === "sticker-count";

export class Solver {
  #root = find("#solver", HTMLElement);
  #text = find("#cube", HTMLTextAreaElement);
  #answer = find("#answer", HTMLElement);
  #heading = find("#answer h2", HTMLElement);
  #player = new Player(find(".player", HTMLElement, this.#root));
  #activity = new Activity(find("#solving", HTMLElement));
  #painter = new Painter(find("#painter", HTMLElement), (cube) => {
    this.#text.value = spell(cube);
    this.#forget();
  });
  #whole = button(this.#root, "whole", () => this.#showWhole());
  #table = new CrossTable(find("#crosses", HTMLElement), (solution, title) => {
    this.#show(spotlight(this.#cube, solution.solution, solution.slots ?? []), solution, title);
    this.#whole.hidden = false;
    this.#answer.scrollIntoView({ block: "nearest" });
  });
  #engine;
  #preview = new AbortController();
  #cube = solved(3);
  /** The solution of the whole cube. @type {Solution | undefined} */
  #solution;
  /** The moves that the player shows. */
  #moves = "";

  /** @param {Engine} engine */
  constructor(engine) {
    this.#engine = engine;
    const form = find("form", HTMLFormElement, this.#root);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#solve();
    });
    this.#text.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      form.requestSubmit();
    });
    this.#text.addEventListener("input", () => this.#edit(this.#text.value));
    find("#size", HTMLElement).addEventListener("change", () => {
      const painted = /^[WRGYOB?]{4,}( [WRGYOB?]{4,}){5}$/.test(this.#text.value);
      this.#edit(painted ? "" : this.#text.value);
    });
    button(form, "random", () => this.#random());
    button(form, "reset", () => this.#edit(""));
    button(form, "blank", () => this.#edit(spell([...solved(this.#size)]
      .map((color, k) => (this.#size === 3 && k % 9 === 4 ? color : "?")).join(""))));
    button(this.#root, "copy", () => copy(this.#moves, "Solution"));
    button(this.#root, "link", () => copy(location.href, "Link"));
    this.#painter.show(this.#cube);
    this.#forget();
  }

  /** @param {URLSearchParams} link */
  enter(link) {
    const cube = link.get("cube");
    if (cube === null) {
      if (this.#solution) this.#writeLink();
      return;
    }
    this.#size = link.get("size") === "2" ? 2 : 3;
    this.#text.value = cube;
    this.#solve();
  }

  leave() {
    this.#activity.cancel();
    this.#table.cancel();
  }

  /** Acts on a shortcut, and says whether `key` was one. @param {string} key */
  press(key) {
    if (key === "Escape") return this.#activity.cancel() || this.#table.cancel();
    return this.#player.press(key);
  }

  get #size() {
    return find("#size :checked", HTMLInputElement).value === "2" ? 2 : 3;
  }

  /** @param {2 | 3} size */
  set #size(size) {
    find(`#size [value="${size}"]`, HTMLInputElement).checked = true;
  }

  #writeLink() {
    const link = new URLSearchParams({ size: `${this.#size}`, cube: this.#text.value });
    history.replaceState(null, "", `#solver?${link}`);
  }

  /** Takes away all that was said of the cube as it was. */
  #forget() {
    this.#preview.abort();
    this.#activity.stop();
    this.#table.hide();
    this.#solution = undefined;
    this.#text.removeAttribute("aria-invalid");
    this.#answer.classList.add("empty");
    this.#whole.hidden = true;
    this.#heading.textContent = "Solution";
    this.#player.show(solved(this.#size).toLowerCase());
  }

  /** Paints the net as the text is typed. Faults wait until it is submitted. @param {string} text */
  async #edit(text) {
    if (this.#text.value !== text) this.#text.value = text;
    this.#forget();
    const { signal } = this.#preview = new AbortController();
    const cube = await this.#read({ signal }, false).catch(() => likeness(text, this.#size));
    if (!signal.aborted) this.#painter.show(cube);
  }

  /**
   * The colours of the cube in the text. The other size's stickers switch to that size; but while
   * the text is being typed only if they are a cube, for 54 stickers begin with 24.
   * @param {Task} task @param {boolean} finished
   */
  async #read(task, finished) {
    const text = this.#text.value;
    if (text.trim() === "") return solved(this.#size);
    try {
      return (await this.#engine.call(task, "check", text, { size: this.#size })).colors;
    } catch (error) {
      if (!isMiscount(error)) throw error;
      const size = this.#size === 3 ? 2 : 3;
      const other = await this.#engine.call(task, "check", text, { size }).catch((second) => {
        if (!finished || isMiscount(second) || task.signal?.aborted) throw error;
        this.#size = size;
        throw second;
      });
      this.#size = size;
      return other.colors;
    }
  }

  #random() {
    this.#forget();
    this.#activity.run("Drawing a cube", async (task) => {
      const goal = this.#size === 2 ? "2x2" : "cube";
      this.#text.value = (await this.#engine.call(task, "scramble", { goal })).scramble;
      this.#solve();
    });
  }

  #solve() {
    this.#forget();
    this.#writeLink();
    const text = this.#text.value;
    this.#activity.run("Solving", async (task) => {
      try {
        this.#cube = await this.#read(task, true);
      } catch (error) {
        if (!(error instanceof CubeError) || task.signal?.aborted) throw error;
        this.#explain(text, error);
        return;
      }
      this.#painter.show(this.#cube);
      [this.#solution] = await this.#engine.call(task, "solve", text,
        this.#size === 2 ? { goal: "2x2" } : { time: polishMilliseconds });
      this.#showWhole();
      this.#answer.scrollIntoView({ block: "nearest" });
      if (this.#size === 3) this.#table.fill(this.#engine, text);
    });
  }

  /** @param {string} text @param {CubeError} error */
  #explain(text, { message, place, stickers }) {
    const cube = likeness(text, this.#size);
    const blanks = [...cube].flatMap((letter, k) => (letter === "?" ? [k] : []));
    this.#text.setAttribute("aria-invalid", "true");
    if (text === spell(cube) && blanks.length > 0) {
      this.#painter.show(cube, blanks);
      this.#activity.fail(`${counted(blanks.length, "sticker")} still to be painted.`);
    } else {
      this.#painter.show(cube, stickers);
      this.#activity.fail(sentence(withoutFlags(message)),
        place ? excerpt(text, place) : "", this.#offerToReorder(text, faceOrderIn(message)));
    }
  }

  /** @param {string} text @param {string | undefined} faces */
  #offerToReorder(text, faces) {
    if (!faces) return "";
    const offer = html("button", { type: "button" }, `Read the faces as ${faces}`);
    offer.addEventListener("click", () => this.#activity.run("Reading", async (task) => {
      const { colors } = await this.#engine.call(task, "check", text, { size: this.#size, faces });
      this.#text.value = spell(colors);
      this.#solve();
    }));
    return offer;
  }

  #showWhole() {
    if (!this.#solution) return;
    this.#whole.hidden = true;
    markCurrent(this.#root.querySelectorAll("td button"), undefined);
    this.#show(this.#cube, this.#solution, "Solution");
  }

  /** @param {string} cube @param {Solution} solution @param {string} title */
  #show(cube, { solution, length, optimal }, title) {
    const verdict = length === 0 ? "solved already" : counted(length, "move") + (optimal ? ", optimal" : "");
    this.#moves = solution;
    this.#answer.classList.remove("empty");
    this.#heading.replaceChildren(title, " ", html("small", {}, verdict));
    this.#player.show(cube, solution);
  }
}
