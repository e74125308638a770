// The solver: takes a cube as text or as paint, says what is wrong with it or solves it.

import { Activity, sentence } from "./activity.js";
import { button, copy, counted, enable, find, html, markCurrent, submitOnEnter } from "./dom.js";
import { excerpt, faceOrderIn, likeness, spell, withoutFlags } from "./faults.js";
import { centreOf, solved } from "./geometry.js";
import { CubeError } from "./module/error.js";
import { colorName } from "./net.js";
import { Painter } from "./painter.js";
import { Player } from "./player.js";
import { setupOf } from "./questions.js";
import { Starts } from "./starts.js";
import { recall, remember } from "./storage.js";

/** @import { Engine, Task } from "./engine.js" */
/** @import { Solution } from "./module/cubeweb.js" */

/** Once it has an answer, the solver spends this long looking for a shorter one. */
const polishMilliseconds = 50;
const draftKey = "cubeweb.cube";

/** @param {string} text */
const isPaint = (text) => /^[WRGYOB?]{4,}( [WRGYOB?]{4,}){5}$/.test(text);

/** @param {string} cube */
function holding(cube) {
  if (cube.length === 24) return "Hold the cube as in the picture, with its front towards you.";
  const [top, front] = [0, 2].map((face) => colorName(centreOf(cube, face)));
  return `Hold it with ${top} on top and ${front} in front.`;
}

/** @param {unknown} error */
const isMiscount = (error) => error instanceof CubeError && error.code === "sticker-count";

export class Solver {
  #root = find("#solver", HTMLElement);
  #text = find("#cube", HTMLTextAreaElement);
  #answer = find("#answer", HTMLElement);
  #heading = find("#answer h2", HTMLElement);
  #player = new Player(find(".player", HTMLElement, this.#root));
  #activity = new Activity(find("#solving", HTMLElement));
  #painter = new Painter(find("#painter", HTMLElement), {
    onPaint: (cube) => {
      this.#replace(spell(cube));
      this.#forget();
    },
    onDone: () => this.#solve(),
  });
  #undo = button(this.#root, "undo", () => {
    const { size, text } = /** @type {{size: 2 | 3, text: string}} */ (this.#past.pop());
    this.#size = size;
    this.#text.value = text;
    this.#edited();
  });
  #whole = button(this.#root, "whole", () => this.#showWhole());
  #table = new Starts(find("#starts", HTMLElement), (solution, title, lit) => {
    this.#show(lit, solution, title);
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
  /** Moves that make the cube. */
  #setup = "";
  /** What the text was before each time that the page replaced it. @type {{size: 2 | 3, text: string}[]} */
  #past = [];
  #entered = false;

  /** @param {Engine} engine */
  constructor(engine) {
    this.#engine = engine;
    const form = find("form", HTMLFormElement, this.#root);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#solve();
    });
    submitOnEnter(this.#text);
    this.#text.addEventListener("input", () => this.#edited());
    find("#size", HTMLElement).addEventListener("change", () => {
      if (isPaint(this.#text.value)) this.#replace("", this.#size === 3 ? 2 : 3);
      this.#edited();
    });
    button(form, "random", () => this.#random());
    button(form, "reset", () => {
      this.#replace("");
      this.#edited();
    });
    button(form, "enter", () => this.#enterStickers());
    button(this.#root, "copy", () => copy(this.#moves, "Solution"));
    button(this.#root, "link", () => copy(location.href, "Link"));
    enable(this.#undo, false);
    this.#painter.show(this.#cube);
    this.#forget();
  }

  /** @param {URLSearchParams} link */
  enter(link) {
    const cube = link.get("cube");
    const isFirst = !this.#entered;
    this.#entered = true;
    if (isFirst) {
      const { size, text } = recall(draftKey);
      this.#size = size === 2 ? 2 : 3;
      this.#text.value = typeof text === "string" ? text : "";
    }
    if (cube !== null) {
      this.#replace(cube, this.#size, false);
      this.#size = link.get("size") === "2" ? 2 : 3;
      this.#solve();
    } else if (this.#solution) {
      this.#writeLink();
    } else if (isFirst && this.#text.value) {
      this.#edited().then(() => {
        if (this.#isUnfinished) this.#painter.open(this.#painter.unfinished);
      });
    }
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

  get #isUnfinished() {
    return isPaint(this.#text.value) && this.#text.value.includes("?");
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

  /** Changes the text in a way that can be undone.
   * @param {string} text @param {2 | 3} size what it was @param {boolean} isOwn not a link's */
  #replace(text, size = this.#size, isOwn = true) {
    const old = this.#text.value;
    if (old !== text && (isOwn || old)) this.#past.push({ size, text: old });
    this.#text.value = text;
    enable(this.#undo, this.#past.length > 0);
    if (isOwn) this.#keep();
  }

  /** The cube in the text survives a reload, and the address no longer names another. */
  #keep() {
    remember(draftKey, { size: this.#size, text: this.#text.value });
    if (location.hash !== "#solver") history.replaceState(null, "", "#solver");
    enable(this.#undo, this.#past.length > 0);
  }

  /** Paints the net as the text is typed. Faults wait until it is submitted. */
  async #edited() {
    const text = this.#text.value;
    this.#keep();
    this.#forget();
    const { signal } = this.#preview = new AbortController();
    const cube = isPaint(text) && text.length === 6 * this.#size ** 2 + 5 ? text.replaceAll(" ", "")
      : await this.#read({ signal }, false).catch(() => likeness(text, this.#size));
    if (!signal.aborted) this.#painter.show(cube);
  }

  /** Begins with blank stickers, unless some are still waiting to be painted. */
  #enterStickers() {
    if (!this.#isUnfinished) {
      this.#replace(spell([...solved(this.#size)]
        .map((color, k) => (this.#size === 3 && k % 9 === 4 ? color : "?")).join("")));
      this.#edited();
    }
    this.#painter.open(this.#painter.unfinished);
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
      this.#replace((await this.#engine.call(task, "scramble", { goal })).scramble);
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
      this.#setup = await setupOf(this.#engine, task, text || this.#cube, this.#size);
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
    const blanks = [...cube].filter((letter) => letter === "?").length;
    if (text === spell(cube) && blanks > 0) {
      this.#painter.show(cube);
      this.#painter.open(this.#painter.unfinished);
      this.#activity.say(`${counted(blanks, "sticker")} still to be painted.`);
    } else {
      this.#text.setAttribute("aria-invalid", "true");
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
      this.#replace(spell(colors));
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
    find(".grip", HTMLElement, this.#answer).textContent = holding(cube);
    this.#player.show(cube, { solution, setup: this.#setup });
  }
}
